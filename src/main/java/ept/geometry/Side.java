package ept.geometry;

import java.util.Locale;

/** An edge of the image as it looks on screen, in the order in which ports are numbered. */
public enum Side {
  LEFT,
  RIGHT,
  TOP,
  BOTTOM;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
