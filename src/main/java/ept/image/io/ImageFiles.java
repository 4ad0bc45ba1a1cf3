package ept.image.io;

import ept.RefusedException;
import ept.drawing.format.DrawingFormat;
import ept.solid.stl.StlReader;
import ept.solid.stl.TriangleMesh;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Picks a file's reader by its first bytes, whatever its name says. */
public final class ImageFiles {
  /** The bytes by which a file is recognised: a drawing's head, in the widest encoding. */
  private static final int START = Integer.BYTES * DrawingFormat.HEAD;

  private ImageFiles() {}

  /** Reads the header. */
  public static ImageSource open(Path path, String name) {
    if (!Files.isRegularFile(path)) {
      throw new RefusedException(
          Files.isDirectory(path)
              ? path + " is a folder. Name an image file."
              : "There is no file " + path + ". Check its name and folder.");
    }
    try {
      return byFormat(path, name);
    } catch (IOException | RuntimeException fault) {
      throw refusal(name, fault);
    }
  }

  /** Decoders report damage with any kind of exception, so each kind is a refusal. */
  public static RefusedException refusal(String name, Exception fault) {
    if (fault instanceof RefusedException) {
      return (RefusedException) fault;
    }
    if (fault instanceof AccessDeniedException) {
      return new RefusedException("You may not read " + name + ". Check its permissions.", fault);
    }
    String cause =
        fault instanceof EOFException || fault.getCause() instanceof EOFException
            ? "it is cut short"
            : "it is damaged or of a kind that is not supported"
                + (fault instanceof IOException ? " (" + fault.getMessage() + ")" : "");
    return new RefusedException(
        "Cannot read " + name + ": " + cause + ". Copy it again, or save it again as PNG.", fault);
  }

  private static ImageSource byFormat(Path path, String name) throws IOException {
    byte[] start = new byte[(int) Math.min(START, Files.size(path))];
    try (DataInputStream in = new DataInputStream(Files.newInputStream(path))) {
      in.readFully(start);
    }
    if (start.length == 0) {
      throw DrawingFile.empty(name);
    }
    String magic = new String(Arrays.copyOf(start, 4), StandardCharsets.ISO_8859_1);
    if (magic.endsWith("PNG")) {
      return new PngFile(path, name);
    }
    if (magic.matches("II[*+]\0|MM\0[*+]")) {
      return TiffFile.open(path, name);
    }
    if (magic.startsWith("\u00ff\u00d8")) {
      return new ImageIoFile(path, name, "jpeg");
    }
    Optional<TriangleMesh> mesh = StlReader.read(path, name, start);
    if (mesh.isPresent()) {
      return new StlFile(name, mesh.get());
    }
    Optional<DrawingFile> drawing = DrawingFile.open(path, name, start);
    if (drawing.isPresent()) {
      return drawing.get();
    }
    if (magic.startsWith("GIF") || magic.startsWith("BM")) {
      return new ImageIoFile(path, name, magic.startsWith("GIF") ? "gif" : "bmp");
    }
    throw new RefusedException(
        name
            + " is not a PNG, TIFF, JPEG, GIF or BMP image, nor a shape, Superfish input, DXF, STL or a"
            + " point list. Save it as PNG, or open it in Fiji and use the menu.");
  }
}
