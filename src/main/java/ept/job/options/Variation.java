package ept.job.options;

import ept.drawing.shape.Dimension;
import ept.image.io.Lengths;
import ept.report.Decimal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code vary}: a dimension or the wall, perhaps a range, and perhaps a number of
 * steps. An item of a list is named as in {@code apertures_2}. Values are in SI units. Immutable.
 */
public final class Variation {
  private static final String WALL = "wall";
  private static final Pattern ITEM = Pattern.compile("(\\w+)_([1-9]\\d{0,2})");

  /** Far finer than any tolerance, and short enough to read in a table. */
  private static final MathContext DIGITS = new MathContext(10);

  /** What is varied, as the user names it. */
  public final String name;

  /** Null for the wall. */
  private final @Nullable Dimension dimension;

  private final int item;

  /** The range's ends, which are NaN if none is given. */
  public final double from;

  public final double to;

  /** The number of steps of a study, or 0. */
  public final int steps;

  /** Reads the option's value. */
  public Variation(String text) {
    String[] parts = text.split(":", -1);
    name = parts[0].trim().toLowerCase(Locale.ROOT);
    Matcher listed = ITEM.matcher(name);
    item = listed.matches() ? Integer.parseInt(listed.group(2)) - 1 : 0;
    dimension = ShapeLine.dimension(listed.matches() ? listed.group(1) : name).orElse(null);
    if (dimension == null && !name.equals(WALL)) {
      List<String> names = new ArrayList<>(ShapeLine.keys());
      names.add(WALL);
      String nearest = Spelling.nearest(name, names);
      throw Numbers.refusal("vary", text, "names no dimension. Give one such as " + nearest);
    }
    if (dimension != null && listed.matches() != (dimension.kind() == Dimension.Kind.LENGTHS)) {
      String right = dimension.key() + (listed.matches() ? "" : "_1");
      throw Numbers.refusal("vary", text, "must name one number, such as " + right);
    }
    if (parts.length == 2 || parts.length > 4) {
      throw Numbers.refusal("vary", text, "is not NAME:FROM:TO:STEPS, as in radius:50mm:54mm:5");
    }
    from = parts.length > 1 ? read(parts[1].trim()) : Double.NaN;
    to = parts.length > 1 ? read(parts[2].trim()) : Double.NaN;
    steps = parts.length > 3 ? Numbers.count("vary", parts[3].trim(), 2, OptionLimits.STEPS) : 0;
    if (from == to) {
      throw Numbers.refusal("vary", text, "starts where it ends. Give two different values");
    }
  }

  public boolean isWall() {
    return dimension == null;
  }

  /** Whether only whole numbers will do. */
  boolean isCount() {
    return dimension != null && dimension.kind() == Dimension.Kind.COUNT;
  }

  /** The value at a step of a study, counted from 1. */
  public double value(int step) {
    return rounded((from * (steps - step) + to * (step - 1)) / (steps - 1));
  }

  /** Drops the digits that only the arithmetic made. */
  public static double rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }

  /** The value that a shape has now; 0 for the wall. */
  public double valueIn(ShapeLine shape) {
    return dimension == null ? 0 : list(dimension, shape)[item];
  }

  /** The shape with another value. */
  public ShapeLine set(ShapeLine shape, double value) {
    if (dimension == null) {
      return shape;
    }
    double[] values = list(dimension, shape);
    values[item] = value;
    return shape.with(dimension.key(), ShapeLine.text(dimension, values));
  }

  /** The name of a table's column, such as "radius_mm". */
  public String column() {
    return (isWall() ? "push" : name) + (isLength() ? "_mm" : "");
  }

  /** The label of a plot's axis. */
  public String axis() {
    return (isWall() ? "Push into the metal" : name) + (isLength() ? " (mm)" : "");
  }

  /** A value in the unit of the column. */
  public double shown(double value) {
    return BigDecimal.valueOf(value).movePointRight(isLength() ? 3 : 0).doubleValue();
  }

  /** A value for people, such as "52 mm". */
  public String withUnit(double value) {
    return Decimal.rounded(shown(value), 7) + (isLength() ? " mm" : "");
  }

  /** Such as "radius = 52 mm". */
  public String label(double value) {
    return (isWall() ? "push" : name) + " = " + withUnit(value);
  }

  /** The canonical spelling. */
  @Override
  public String toString() {
    String range = Double.isNaN(from) ? "" : ":" + spelt(from) + ":" + spelt(to);
    return name + range + (steps > 0 ? ":" + steps : "");
  }

  public boolean isLength() {
    return dimension == null || ShapeLine.isLength(dimension);
  }

  private double[] list(Dimension varied, ShapeLine shape) {
    double[] values = shape.value(varied.key());
    OptionRow.refuse(
        item >= values.length,
        "vary names " + name + ", but " + varied.key() + " has " + values.length + " values.");
    return values;
  }

  private double read(String text) {
    return dimension == null || isLength()
        ? Numbers.signedLength("vary", text)
        : ShapeLine.read(dimension, text)[0];
  }

  private String spelt(double value) {
    return isLength() ? Lengths.format(value) : Decimal.full(value);
  }
}
