package ept.image.io;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Colours packed as 0xRRGGBB, whose top byte is ignored, and what people call them. */
public final class Colours {
  public static final int BLACK = 0;
  public static final int WHITE = 0xffffff;

  /** Each name, with the shades that ImageJ, web pages and paint programs give it. */
  public enum Name {
    BLACK(0x000000),
    WHITE(0xffffff),
    GREY(0x808080, 0x606060, 0xa0a0a0, 0xc0c0c0),
    RED(0xff0000, 0xed1c24, 0xb00000),
    GREEN(0x00ff00, 0x008000, 0x22b14c),
    BLUE(0x0000ff, 0x3f48cc, 0x0070c0, 0x000090),
    CYAN(0x00ffff, 0x00b7ef),
    MAGENTA(0xff00ff),
    YELLOW(0xffff00),
    ORANGE(0xffa500, 0xff7f27, 0xffc800),
    PURPLE(0x800080, 0xa349a4),
    PINK(0xffafaf, 0xffc0cb),
    BROWN(0x8b4513, 0xb97a57, 0xa52a2a);

    @SuppressWarnings("ImmutableEnumChecker") // The array never leaves this enum.
    private final int[] shades;

    Name(int... shades) {

      this.shades = shades;
    }

    public int colour() {
      return shades[0];
    }

    /** The distance to the nearest shade of this name. */
    public int distance(int colour) {
      int least = 255;
      for (int shade : shades) {
        least = Math.min(least, Colours.distance(colour, shade));
      }
      return least;
    }

    /** Whether a person would call the colour so: paper is white, and faded ink black. */
    public boolean describes(int colour) {
      int least = Math.min(red(colour), Math.min(green(colour), blue(colour)));
      int most = Colours.distance(colour, Colours.BLACK);
      if (this == WHITE || this == BLACK) {
        return this == WHITE ? least >= 176 && most - least <= 48 : most <= 85 && most - least < 48;
      }
      for (Name other : values()) {
        if (other.distance(colour) < distance(colour)) {
          return false;
        }
      }
      return distance(colour) <= (this == GREY ? 24 : 72);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }

    public static @Nullable Name find(String word) {
      for (Name name : values()) {
        if (name.toString().equals(word.equals("gray") ? "grey" : word)) {
          return name;
        }
      }
      return null;
    }
  }

  private Colours() {}

  public static int red(int colour) {
    return colour >> 16 & 0xff;
  }

  public static int green(int colour) {
    return colour >> 8 & 0xff;
  }

  public static int blue(int colour) {
    return colour & 0xff;
  }

  public static int grey(int level) {
    return level * 0x010101;
  }

  public static boolean isGrey(int colour) {
    return (colour & WHITE) == grey(blue(colour));
  }

  /** Brightness from 0 to 255, by the weights of ITU-R BT.601. */
  public static int luma(int colour) {
    return (77 * red(colour) + 150 * green(colour) + 29 * blue(colour) + 128) >> 8;
  }

  /** The largest difference in one channel. */
  public static int distance(int a, int b) {
    return Math.max(
        Math.abs(red(a) - red(b)),
        Math.max(Math.abs(green(a) - green(b)), Math.abs(blue(a) - blue(b))));
  }

  /** A colour with a share of another, from 0 to 1. */
  public static int blend(int main, int other, double share) {
    if (share == 0 || share == 1) {
      return (share == 0 ? main : other) & WHITE;
    }
    int blended = 0;
    for (int shift = 0; shift < 3 * Byte.SIZE; shift += Byte.SIZE) {
      double level = (1 - share) * ((main >> shift) & 0xff) + share * ((other >> shift) & 0xff);
      blended |= (int) Math.round(level) << shift;
    }
    return blended;
  }

  /** The light of both colours, as far as each channel holds it. */
  static int sum(int a, int b) {
    return Math.min(255, red(a) + red(b)) << 16
        | Math.min(255, green(a) + green(b)) << 8
        | Math.min(255, blue(a) + blue(b));
  }

  public static String hex(int colour) {
    return "#" + Integer.toHexString((colour & WHITE) | (1 << 24)).substring(1);
  }
}
