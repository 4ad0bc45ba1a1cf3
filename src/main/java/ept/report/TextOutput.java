package ept.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Buffers UTF-8 text and full-precision numbers on their way to a stream. */
public final class TextOutput {
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  public TextOutput(OutputStream out) {
    this.out = out;
  }

  public TextOutput number(double value) throws IOException {
    if (used + Decimal.LONGEST > buffer.length) {
      flush();
    }
    used = Decimal.write(value, buffer, used);
    return this;
  }

  /** Adds one ASCII character. */
  public TextOutput put(char separator) throws IOException {
    if (used == buffer.length) {
      flush();
    }
    buffer[used++] = (byte) separator;
    return this;
  }

  public TextOutput text(String text) throws IOException {
    for (byte part : text.getBytes(StandardCharsets.UTF_8)) {
      put((char) part);
    }
    return this;
  }

  public void flush() throws IOException {
    out.write(buffer, 0, used);
    used = 0;
  }
}
