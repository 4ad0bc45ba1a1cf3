package ept.image.io;

import ij.ImagePlus;
import ij.gui.Roi;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a file's header or an open image says, and a way to its pixels as they are stored. The
 * fields are set while the image is opened, and never after.
 */
public abstract class ImageSource {
  /** The names of the image properties that hold the three texts below. */
  public static final String OUTLINE = "EPT_outline";

  public static final String IMPLIED = "EPT_implied";
  public static final String SHAPE = "EPT_shape";

  /** The stored drawing that the image was painted from, or an empty string. */
  public String outline = "";

  /** The options that go with that drawing. */
  public String implied = "";

  /** The options line of the shape that was drawn, or an empty string. */
  public String shape = "";

  public int width;
  public int height;
  public int slices = 1;
  public PixelSize scale = PixelSize.NONE;

  /** Whether the slices run along more than one of channel, depth and time. */
  public boolean hyperstack;

  /** As in EXIF: 1 is upright, 2 to 4 are flipped, and 5 to 8 are transposed too. */
  public int orientation = 1;

  /** Whether compression has changed the pixels. */
  public boolean lossy;

  /** Whether the file can hold transparent pixels. */
  boolean alpha;

  /** A copy of the area selection. */
  public @Nullable Roi selection;

  /** An open image, with what ImageJ dropped from its file. */
  public static ImageSource of(ImagePlus image) {
    OpenImage open = new OpenImage(image);
    OriginalFile.restore(image, open);
    return open;
  }

  /** Decodes a slice, counted from 1. It may be called from several threads at once. */
  public abstract Bitmap read(int slice, Consumer<String> notes) throws IOException;
}
