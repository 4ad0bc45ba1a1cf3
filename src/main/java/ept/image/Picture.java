package ept.image;

import ept.Internal;
import ept.Progress;
import ept.RefusedException;
import ept.drawing.Arrangement;
import ept.drawing.Drawing;
import ept.drawing.StoredDrawing;
import ept.drawing.WallPush;
import ept.geometry.Mask;
import ept.image.io.Bitmap;
import ept.image.io.DrawingFile;
import ept.image.io.ImageFiles;
import ept.image.io.ImageSource;
import ept.image.io.PixelSize;
import ept.image.io.SizeLimits;
import ept.image.io.StlFile;
import ept.image.mask.MaskReader;
import ept.image.mask.SelectionMask;
import ept.image.mask.StackReader;
import ept.image.trace.TraceRequest;
import ept.image.trace.Tracing;
import ept.solid.stl.TriangleMesh;
import ept.solid.voxel.Volume;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * An image file or an open image, as it looks on screen: the one way in to a {@link Mask}. Or a
 * drawing, which has no pixels of its own, and which options turn into a cavity. Input that cannot
 * be read is refused with a {@link RefusedException}. Safe to use from several threads.
 */
public final class Picture {
  /** The most pixels in one slice. */
  public static final long PIXEL_LIMIT = SizeLimits.PIXELS;

  /** The most slices in a stack. */
  public static final int SLICE_LIMIT = SizeLimits.SLICES;

  private final String title;
  private final ImageSource source;
  private final boolean transposed;

  private Picture(String title, ImageSource source) {
    this.title = title;
    this.source = source;
    transposed = source.orientation >= 5 && source.orientation <= 8;
  }

  /**
   * Opens a PNG, TIFF, JPEG, GIF or BMP file, whose pixels are decoded when a mask is asked for; or
   * a shape, Superfish input, DXF or a point list. The content decides, not the name.
   */
  public static Picture open(Path file) {
    String name = String.valueOf(file.getFileName());
    return new Picture(name, ImageFiles.open(file, name));
  }

  /**
   * Takes an open image. A single slice is copied, so the image may be painted on afterwards. If
   * the pixels are still those of its file, the file's transparency and EXIF orientation apply.
   */
  public static Picture of(ImagePlus image) {
    return new Picture(image.getTitle(), ImageSource.of(image));
  }

  /** A shape, from text such as "shape=pillbox radius=50mm length=40mm", with any options. */
  public static Picture ofShape(String text) {
    DrawingFile file = DrawingFile.ofShape("The line", text);
    return new Picture(file.shape.replaceFirst("(?i)(.* )?shape=\\[?([\\w-]*).*", "$2"), file);
  }

  /** Whether this is a shape or a file of exact geometry, and no image. */
  public boolean isDrawing() {
    return source instanceof DrawingFile;
  }

  /** The text of a drawing that is no shape; else an empty string. */
  @Internal
  public String drawingText() {
    return isDrawing() ? ((DrawingFile) source).text : "";
  }

  /** This drawing, with the size of the grid that it will be shown on. */
  @Internal
  public Picture onGrid(int columns, int rows, int steps) {
    return new Picture(title, ((DrawingFile) source).onGrid(columns, rows, steps));
  }

  /** The options line of a shape, or of an image of one that is unchanged; else an empty string. */
  @Internal
  public String shapeLine() {
    boolean holds =
        isDrawing()
            || (!source.shape.isEmpty() && carried(note -> {}).filter(this::isToScale).isPresent());
    return holds ? source.shape : "";
  }

  /** The options that go with an image that was made from a drawing; else an empty string. */
  @Internal
  public String impliedOptions() {
    return source.implied;
  }

  /** The drawing that the image carries, if its pixels still show it. */
  @Internal
  public Optional<Drawing> outline(Palette palette, Consumer<String> notes) {
    Optional<Drawing> stored = carried(notes);
    Optional<Drawing> read = stored.flatMap(drawing -> DrawnMask.readBy(palette, drawing));
    if (stored.isPresent() && !read.isPresent()) {
      notes.accept(
          "air and materials do not name just the colours that the mask was drawn in, with black for metal. So it is solved from its pixels, and not from its exact outline.");
    }
    return read;
  }

  /** The area selection as a drawing, on pixels of a width in metres, if it is made of curves. */
  @Internal
  public Optional<Drawing> selectionOutline(double pixel, Consumer<String> notes) {

    try {
      Optional<Drawing> drawing =
          Optional.ofNullable(source.selection)
              .filter(roi -> !isTurned())
              .map(roi -> (Roi) roi.clone())
              .flatMap(
                  roi -> SelectionMask.drawing(roi, width(), height(), pixel, pixel * aspect()));
      drawing.ifPresent(Arrangement::new); // Refuses a selection that crosses itself.
      return drawing;
    } catch (RefusedException crossed) {
      notes.accept("The selection is solved from its pixels. " + crossed.getMessage());
      return Optional.empty();
    }
  }

  /** The area selection, as a test of points. */
  @Internal
  public Optional<WallPush.Selection> selection() {
    // A rectangle or an oval with bounds between pixels denies holding any point, unlike its shape.
    return Optional.ofNullable(source.selection)
        .map(ShapeRoi::new)
        .map(area -> area::containsPoint);
  }

  public String title() {
    return title;
  }

  /** In pixels, when upright. */
  public int width() {
    return transposed ? source.height : source.width;
  }

  /** In pixels, when upright. */
  public int height() {
    return transposed ? source.width : source.height;
  }

  public int slices() {
    return source.slices;
  }

  /** Whether the image has a calibration in a unit of length that is more than a printer's dpi. */
  public boolean hasScale() {
    return scale().isKnown();
  }

  /** In metres. Without a scale this refuses, and says why there is none. */
  public double pixelWidth() {
    return scale().width(title);
  }

  /** In metres. Without a scale this refuses, and says why there is none. */
  public double pixelHeight() {
    return pixelWidth() * aspect();
  }

  /** A pixel's height over its width, which a fax states though it has no scale. */
  public double aspect() {
    return scale().aspect();
  }

  /** The distance between slices over a pixel's width; 1 without a calibration. */
  @Internal
  public double sliceAspect() {
    return source.scale.sliceAspect();
  }

  /** The surface, if this is an STL file. */
  @Internal
  public Optional<TriangleMesh> triangles() {
    return source instanceof StlFile ? Optional.of(((StlFile) source).mesh) : Optional.empty();
  }

  /** Reads all slices as one volume, with a voxel's three sizes in metres. */
  @Internal
  public Volume volume(Palette palette, double[] voxel, Progress progress, Consumer<String> notes) {
    if (source.hyperstack) {
      throw new RefusedException(
          "A volume has three axes, and " + title + " has more. Give one frame of one channel.");
    }
    IntFunction<Bitmap> slices =
        z -> {
          progress.report((double) z / slices(), "Reading the stack");
          return stored(z + 1, notes).upright(source.orientation);
        };
    StackReader reader = new StackReader(slices(), slices, palette.scheme);
    Volume volume = Volume.of(slices(), reader::read, voxel[0], voxel[1], voxel[2]);
    reader.noteUnused(notes);
    return volume;
  }

  /**
   * Reads one slice as materials.
   *
   * @param slice counted from 1
   * @param notes hears of each choice that the user may not expect, such as an inverted LUT
   */
  public Mask mask(int slice, Palette palette, Consumer<String> notes) {
    try {
      Bitmap bitmap = stored(slice, notes).upright(source.orientation);
      if (isTurned()) {
        notes.accept(
            "The picture is turned upright as its EXIF tag asks; ImageJ shows it unturned. The"
                + " edges are named as in the upright picture.");
      }
      return MaskReader.read(bitmap, palette.scheme, source.lossy, notes);
    } catch (OutOfMemoryError full) {
      throw SizeLimits.tooLarge(title, "more memory than is free");
    }
  }

  /**
   * The area selection as the cavity, on the pixels as ImageJ shows them. Inside is the material of
   * the colour that {@code air} names, and outside is metal.
   */
  public Mask selectionMask(Palette palette) {
    Roi selection = source.selection;
    if (selection == null) {
      throw new RefusedException(
          title + " has no area selection. Outline the cavity with a selection tool first.");
    }
    return SelectionMask.mask((Roi) selection.clone(), source.width, source.height, palette.scheme);
  }

  /**
   * Turns a scan or photo of a cavity's drawing into a calibrated mask, of the region around a
   * point in the first slice. The wall is the middle of a line, or the edge of a filled region.
   *
   * @param notes hears what was taken for what
   */
  @Internal
  public Tracing trace(TraceRequest request, Consumer<String> notes, Progress progress) {
    try {
      progress.report(0, "Reading the drawing");
      if (slices() > 1) {
        notes.accept("Only the first slice is traced.");
      }
      Tracing tracing =
          new Tracing(stored(1, notes), source.scale.aspect(), request, notes, progress);
      tracing.mask().setTitle(title.replaceFirst("\\.\\w{3,4}$", "") + "-mask");
      return tracing;
    } catch (OutOfMemoryError full) {
      throw SizeLimits.tooLarge(title, "more memory than is free");
    }
  }

  private Optional<Drawing> carried(Consumer<String> notes) {
    if (source.outline.isEmpty()) {
      return Optional.empty();
    }
    try {
      String print = slices() == 1 ? DrawnMask.fingerprint(stored(1, note -> {})) : "";
      Optional<Drawing> drawing = StoredDrawing.read(source.outline, print);
      if (drawing.isPresent()) {
        return drawing;
      }
      notes.accept(
          "The mask has changed since it was drawn, so it is solved from its pixels, and not from its exact outline. Walls of no thickness and slanted symmetry planes are not in the pixels.");
    } catch (RefusedException damaged) {
      notes.accept("The mask is solved from its pixels. " + damaged.getMessage());
    }
    return Optional.empty();
  }

  private boolean isToScale(Drawing drawing) {
    return hasScale()
        && DrawnMask.isToScale(
            new Arrangement(drawing).frame(), width() * pixelWidth(), height() * pixelHeight());
  }

  private boolean isTurned() {
    return source.orientation >= 2 && source.orientation <= 8;
  }

  /** A slice in ImageJ's pixel coordinates, which ignore the orientation. */
  private Bitmap stored(int slice, Consumer<String> notes) {
    if (slice < 1 || slice > slices()) {
      throw new RefusedException(
          title + " has no slice " + slice + ". Choose one from 1 to " + slices() + ".");
    }
    try {
      return source.read(slice, notes);
    } catch (IOException | RuntimeException fault) {
      throw ImageFiles.refusal(title, fault);
    }
  }

  private PixelSize scale() {
    return transposed ? source.scale.transposed() : source.scale;
  }
}
