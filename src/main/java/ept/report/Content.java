package ept.report;

import ept.Internal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The bytes of a file, made only when they are asked for. */
@FunctionalInterface
public interface Content {
  /** Writes the whole file and leaves the stream open. */
  void writeTo(OutputStream out) throws IOException;

  /** The whole file, in memory. */
  @Internal
  default byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      writeTo(out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toByteArray();
  }
}
