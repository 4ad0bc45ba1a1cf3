package ept.image;

import ept.Internal;
import ept.drawing.Bounds;
import ept.drawing.Drawing;
import ept.drawing.Fill;
import ept.drawing.StoredDrawing;
import ept.geometry.Cavity;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.image.io.Bitmap;
import ept.image.io.Colours;
import ept.image.io.ImageSource;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A drawing as an ordinary calibrated mask, which carries the drawing in its properties. */
@Internal
public final class DrawnMask {
  /** Steps through the colours that have no name. It is odd, so none comes twice. */
  private static final int COLOUR_STEP = 0x4f1bbd;

  /** TIFF rounds a calibration. One that is this close to its drawing's is taken for that. */
  private static final double SAME_SCALE = 2e-5;

  private DrawnMask() {}

  /** Whether an image of a size in metres still has the scale of the frame that it shows. */
  public static boolean isToScale(Bounds frame, double width, double height) {
    return Math.abs(frame.width() / width - 1) < SAME_SCALE
        && Math.abs(frame.height() / height - 1) < SAME_SCALE;
  }

  /**
   * Paints a cavity whose outline is the drawing's.
   *
   * @param implied the options that go with the mask, to which its materials are added
   * @param shape the line of the shape that was drawn, or an empty string
   */
  public static ImagePlus of(
      String title, Drawing drawing, Cavity cavity, String implied, String shape) {
    Map<Material, Integer> colours = colours(drawing);
    Mask mask = cavity.mask();
    int[] table = mask.materials().stream().mapToInt(m -> colours.getOrDefault(m, 0)).toArray();
    int width = mask.width();
    int[] pixels = new int[width * mask.height()];
    for (int y = 0; y < mask.height(); y++) {
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] =
            Colours.blend(table[mask.main(x, y)], table[mask.other(x, y)], mask.share(x, y));
      }
    }
    String print = StoredDrawing.fingerprint(width, mask.height(), (x, y) -> pixels[y * width + x]);
    ColorProcessor painted = new ColorProcessor(width, mask.height(), pixels);
    String materials = materials(colours);
    ImageProcessor shown = materials.isEmpty() ? painted.getChannel(1, null) : painted;
    ImagePlus image = new ImagePlus(title, shown);
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 1e3 * cavity.pixelWidth();
    image.getCalibration().pixelHeight = 1e3 * cavity.pixelHeight();
    image.setProp(ImageSource.OUTLINE, StoredDrawing.text(drawing, print));
    image.setProp(
        ImageSource.IMPLIED,
        materials.isEmpty() ? implied : implied + " materials=[" + materials + "]");
    if (!shape.isEmpty()) {
      image.setProp(ImageSource.SHAPE, shape);
    }
    return image;
  }

  /** That of the pixels as they look, which stays until they are painted on. */
  static String fingerprint(Bitmap bitmap) {
    return StoredDrawing.fingerprint(
        bitmap.width, bitmap.height, (x, y) -> bitmap.colour(y * bitmap.width + x) & Colours.WHITE);
  }

  /**
   * The drawing with the materials that a palette gives its colours. There is none if the palette
   * names other colours or pixel values, or takes the metal for something else.
   */
  static Optional<Drawing> readBy(Palette palette, Drawing drawing) {
    Map<Material, Integer> colours = colours(drawing);
    Map<Integer, Material> meanings = palette.scheme.byColour();
    if (!meanings.keySet().equals(new HashSet<>(colours.values()))
        || !Material.METAL.equals(meanings.get(Colours.BLACK))) {
      return Optional.empty();
    }
    return Optional.of(
        drawing.repainted(
            fill -> meanings.getOrDefault(colours.get(fill.material), fill.material)));
  }

  /** Stored masks depend on this order: the named colours from red on, as the media are painted. */
  private static Map<Material, Integer> colours(Drawing drawing) {
    List<Colours.Name> names = new ArrayList<>(EnumSet.range(Colours.Name.RED, Colours.Name.BROWN));
    Map<Material, Integer> colours = new LinkedHashMap<>();
    colours.put(Material.METAL, Colours.BLACK);
    colours.put(Material.AIR, Colours.WHITE);
    for (Fill fill : drawing.fills()) {
      if (!colours.containsKey(fill.material)) {
        int unnamed = (COLOUR_STEP * colours.size()) & Colours.WHITE;
        colours.put(fill.material, names.isEmpty() ? unnamed : names.remove(0).colour());
      }
    }
    return colours;
  }

  private static String materials(Map<Material, Integer> colours) {
    List<String> entries = new ArrayList<>();
    colours.forEach(
        (material, colour) -> {
          String key = Colours.hex(colour);
          for (Colours.Name name : Colours.Name.values()) {
            key = name.colour() == colour ? name.toString() : key;
          }
          entries.add(key + ": " + material);
        });
    return String.join("; ", entries.subList(2, entries.size()));
  }
}
