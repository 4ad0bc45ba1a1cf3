package ept.drawing.shape;

import ept.RefusedException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The values of a shape's dimensions, each checked by itself, with the defaults filled in. */
final class Dimensions {
  /** The most cells or irises. */
  private static final int COUNT_LIMIT = 200;

  private final Map<String, double[]> values = new LinkedHashMap<>();

  /** For each key, the one under which its value was given, which is the one to name. */
  private final Map<String, String> sources = new LinkedHashMap<>();

  Dimensions(Shape shape, Map<String, double[]> given) {
    List<String> missing = new ArrayList<>();
    for (Dimension dimension : shape.dimensions()) {
      String key = dimension.key();
      double[] value = given.get(key);
      String source = value == null ? dimension.defaultKey().orElse(key) : key;
      if (value != null) {
        check(dimension, value);
      } else if (dimension.isRequired()) {
        missing.add(key);
      } else {
        value = dimension.defaultValue().orElse(values.get(source));
      }
      values.put(key, value == null ? new double[0] : value.clone());
      sources.put(key, source);
    }
    given.keySet().forEach(shape::dimension);
    if (!missing.isEmpty()) {
      throw new RefusedException(
          "shape=" + shape.name() + " needs " + String.join(", ", missing) + ".");
    }
  }

  private static void check(Dimension dimension, double[] value) {
    String key = dimension.key();
    if (dimension.kind() != Dimension.Kind.LENGTHS && value.length != 1) {
      throw new RefusedException(key + " takes one value, not " + value.length + ".");
    }
    if (value.length > COUNT_LIMIT) {
      throw new RefusedException(key + " has more than the limit of " + COUNT_LIMIT + " values.");
    }
    boolean zeroAllowed =
        dimension.defaultValue().filter(v -> v.length == 1 && v[0] == 0).isPresent();
    for (double number : value) {
      if (dimension.kind() == Dimension.Kind.COUNT
          && !(number >= 1 && number <= COUNT_LIMIT && number == Math.rint(number))) {
        throw new RefusedException(key + " must be a whole number from 1 to " + COUNT_LIMIT + ".");
      }
      if (!Double.isFinite(number) || number < 0 || (number == 0 && !zeroAllowed)) {
        throw new RefusedException(
            key + (zeroAllowed ? " must be zero or above." : " must be above zero."));
      }
    }
  }

  double get(String key) {
    return list(key)[0];
  }

  double[] list(String key) {
    return Objects.requireNonNull(values.get(key), key);
  }

  /** A length with its name, as a message gives it: "radius (50 mm)". */
  private String named(String key) {
    return sources.get(key) + " (" + inMm(get(key)) + ")";
  }

  static String inMm(double length) {
    BigDecimal rounded = BigDecimal.valueOf(length).round(new MathContext(6));
    return rounded.movePointRight(3).stripTrailingZeros().toPlainString() + " mm";
  }

  /** Refuses unless one length is less than another. */
  void requireBelow(String small, String large) {
    require(get(small) < get(large), "%s must be larger than %s", large, small);
  }

  /** Refuses what is impossible, with a sentence in which each %s names the length of a key. */
  void require(boolean possible, String otherwise, String... keys) {
    if (!possible) {
      Object[] lengths = Arrays.stream(keys).map(this::named).toArray();
      throw new RefusedException(String.format(otherwise, lengths) + ".");
    }
  }
}
