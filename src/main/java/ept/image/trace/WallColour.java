package ept.image.trace;

import ept.RefusedException;
import ept.image.io.Bitmap;
import ept.image.io.Colours;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The colour of the wall's line, and how much of it a pixel holds. Colours are steps from the
 * paper's in RGB. A pale or blurred line lies along the ink's own step; any other ink leaves it.
 */
public final class WallColour {
  private static final String POINT = "\\d+(\\.\\d*)?,\\d+(\\.\\d*)?";

  /** How far from a click the line is looked for, in pixels. */
  private static final int CLICK_REACH = 3;

  /** A pixel nearer to the click wins unless the other has this much more contrast, per pixel. */
  private static final int CLICK_COST = 30;

  /** The least difference from the paper, in one channel, that makes a line. */
  private static final int FAINTEST = 40;

  /** A picture with fewer pixels that are half ink has no wall of that colour. */
  private static final int FEWEST_PIXELS = 30;

  /** The cosine of the widest angle between two shades of one ink, which is 23°. */
  private static final double SAME_HUE = 0.92;

  private final int colour;
  private final int paper;
  private final double norm;

  /** The share that is lost for each unit off the ink's step: enough to leave grey with none. */
  private final double strictness;

  private WallColour(int colour, int paper) {
    this.colour = colour;
    this.paper = paper;
    norm = overlap(colour, colour);
    int grey = Colours.luma(paper) > 127 ? Colours.BLACK : Colours.WHITE;
    double along = overlap(grey, colour);
    double cotangent = along / Math.sqrt(Math.max(1, overlap(grey, grey) * norm - along * along));
    // An ink that is nearly grey itself cannot be told from grey, only from strong colours.
    strictness = cotangent > 5 ? 2 : Math.max(2, cotangent);
  }

  /** Checks a name, a #rrggbb or a point x,y, and gives it its one spelling. */
  public static String canonical(String key, String typed) {
    String text = typed.toLowerCase(Locale.ROOT).replace(" ", "");
    Colours.Name name = Colours.Name.find(text);
    if (name == null && !text.matches("#[0-9a-f]{6}|" + POINT)) {
      throw RefusedException.of(
          "%s=%s is no colour. Give a name such as blue, a code such as #0000d0, or a point"
              + " x,y on the wall.",
          key, typed);
    }
    return name == null ? text : name.toString();
  }

  /** Finds the colour that a canonical spelling stands for in a picture. */
  static WallColour in(Bitmap picture, int paper, String text, Consumer<String> notes) {
    Colours.Name name = Colours.Name.find(text);
    int colour =
        name != null
            ? commonest(picture, paper, name)
            : text.startsWith("#")
                ? Integer.parseInt(text.substring(1), 16)
                : clicked(picture, paper, text);
    if (Colours.distance(colour, paper) < FAINTEST) {
      throw new RefusedException(
          "ink="
              + text
              + " is the paper's colour. Give that of the wall's line, or a point on it.");
    }
    WallColour ink = new WallColour(colour, paper);
    int count = 0;
    for (int at = 0; at < picture.width * picture.height && count < FEWEST_PIXELS; at++) {
      count += ink.share(picture.colour(at)) > 0.5 ? 1 : 0;
    }
    if (count < FEWEST_PIXELS) {
      throw new RefusedException(
          "No line has the colour ink=" + text + ". Give a point on the wall, as ink=x,y.");
    }
    notes.accept("Only lines of the colour " + Colours.hex(colour) + " were read.");
    return ink;
  }

  /** Whether two pixels can be parts of one line, at whatever strength. */
  static boolean isSameInk(int one, int other, int paper) {
    WallColour ink = new WallColour(one, paper);
    return ink.overlap(one, other) > SAME_HUE * Math.sqrt(ink.norm * ink.overlap(other, other));
  }

  /** From 0 for the paper and for other inks, to 1 for this ink. */
  double share(int pixel) {
    double along = overlap(pixel, colour) / norm;
    double off = Math.sqrt(Math.max(0, overlap(pixel, pixel) / norm - along * along));
    return Math.max(0, Math.min(1, along - strictness * off));
  }

  private double overlap(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int ground = paper >> shift & 0xff;
      sum += ((one >> shift & 0xff) - ground) * ((other >> shift & 0xff) - ground);
    }
    return sum;
  }

  /** The shade of that name which lays down the most ink. */
  private static int commonest(Bitmap picture, int paper, Colours.Name name) {
    Map<Integer, Long> amounts = new HashMap<>();
    for (int at = 0; at < picture.width * picture.height; at++) {
      int pixel = picture.colour(at) & Colours.WHITE;
      long contrast = Colours.distance(pixel, paper);
      if (contrast >= FAINTEST && name.distance(pixel) <= 85) {
        amounts.merge(pixel, contrast * contrast, Long::sum);
      }
    }
    return amounts.entrySet().stream()
        .filter(shade -> name.describes(shade.getKey()))
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(name.colour());
  }

  private static int clicked(Bitmap picture, int paper, String text) {
    String[] parts = text.split(",", -1);
    int x = (int) Double.parseDouble(parts[0]);
    int y = (int) Double.parseDouble(parts[1]);
    if (x >= picture.width || y >= picture.height) {
      throw new RefusedException("ink is not in the picture. Give a point on the wall.");
    }
    int best = paper;
    double most = 0;
    for (int row = Math.max(0, y - CLICK_REACH); row <= y + CLICK_REACH; row++) {
      for (int column = Math.max(0, x - CLICK_REACH); column <= x + CLICK_REACH; column++) {
        if (row < picture.height && column < picture.width) {
          int pixel = picture.colour(row * picture.width + column) & Colours.WHITE;
          double contrast = Math.sqrt(new WallColour(pixel, paper).norm);
          double score = contrast - CLICK_COST * Math.hypot(column - x, row - y);
          best = score > most ? pixel : best;
          most = Math.max(most, score);
        }
      }
    }
    return best;
  }
}
