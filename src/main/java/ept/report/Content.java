package ept.report;

import java.io.IOException;
import java.io.OutputStream;

/** The bytes of a file, made only when they are asked for. */
@FunctionalInterface
public interface Content {
  /** Writes the whole file and leaves the stream open. */
  void writeTo(OutputStream out) throws IOException;
}
