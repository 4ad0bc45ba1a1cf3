package ept.image;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a file's header or an open image says, and a way to its pixels as they are stored. */
abstract class Source {
  int width;
  int height;
  int slices = 1;
  Scale scale = Scale.NONE;

  /** As in EXIF: 1 is upright. */
  int orientation = 1;

  /** Whether compression has changed the pixels. */
  boolean lossy;

  /** Whether the file can hold transparent pixels. */
  boolean alpha;

  @Nullable Selection selection;

  /** Decodes a slice, counted from 1. It may be called from several threads at once. */
  abstract Raster read(int slice, Consumer<String> notes) throws IOException;
}
