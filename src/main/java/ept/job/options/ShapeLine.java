package ept.job.options;

import ept.RefusedException;
import ept.drawing.Drawing;
import ept.drawing.shape.Dimension;
import ept.drawing.shape.Shape;
import ept.image.io.Lengths;
import ept.report.Decimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The part of an options line that names a shape and gives its dimensions. Immutable. */
public final class ShapeLine {
  public static final ShapeLine NONE = new ShapeLine(Collections.emptyMap());

  private static final String SHAPE = "shape";

  /** The dimensions of all shapes. A key has the same kind in each shape that has it. */
  private static final Map<String, Dimension> KNOWN = new LinkedHashMap<>();

  static {
    Shape.all().forEach(shape -> shape.dimensions().forEach(one -> KNOWN.put(one.key(), one)));
  }

  /** Canonical spellings. */
  private final Map<String, String> texts;

  private ShapeLine(Map<String, String> texts) {
    this.texts = texts;
  }

  /** Takes the shape and its dimensions from a line, and passes over other options. */
  public static ShapeLine parse(String line) {
    ShapeLine parsed = NONE;
    for (Map.Entry<String, String> pair : OptionLine.split(line)) {
      String key = pair.getKey().toLowerCase(Locale.ROOT);
      if (isKey(key)) {
        String earlier = parsed.texts.get(key);
        parsed = parsed.with(key, pair.getValue());
        OptionRow.refuse(
            earlier != null && !earlier.equals(parsed.texts.get(key)),
            key + " is given twice, with two values. Keep one.");
      }
    }
    return parsed;
  }

  /** Whether a key, in either case, is {@code shape} or a dimension of any shape. */
  public static boolean isKey(String key) {
    return key.equalsIgnoreCase(SHAPE) || KNOWN.containsKey(key.toLowerCase(Locale.ROOT));
  }

  public static Set<String> keys() {
    return Collections.unmodifiableSet(KNOWN.keySet());
  }

  static Optional<Dimension> dimension(String key) {
    return Optional.ofNullable(KNOWN.get(key));
  }

  /** Spells a value that is in SI units. */
  public static String text(Dimension dimension, double... value) {
    return Arrays.stream(value)
        .mapToObj(number -> isLength(dimension) ? Lengths.format(number) : Decimal.full(number))
        .collect(Collectors.joining(","));
  }

  static boolean isLength(Dimension dimension) {
    return dimension.kind() == Dimension.Kind.LENGTH || dimension.kind() == Dimension.Kind.LENGTHS;
  }

  /** Reads a value in SI units. */
  static double[] read(Dimension dimension, String text) {
    String key = dimension.key();
    if (isLength(dimension)) {
      return Numbers.lengths(key, text);
    }
    boolean angle = dimension.kind() == Dimension.Kind.ANGLE;
    return new double[] {
      angle ? Numbers.degrees(key, text) : Numbers.number(key, text, text).doubleValue()
    };
  }

  /** This line with one value as a user typed it. Blank text takes it out. */
  public ShapeLine with(String key, String typed) {
    Map<String, String> changed = new LinkedHashMap<>(texts);
    String text = typed.trim();
    if (text.isEmpty()) {
      changed.remove(key);
    } else if (key.equals(SHAPE)) {
      changed.put(key, Shape.named(text).name());
    } else {
      changed.put(key, text(known(key), read(known(key), text)));
    }
    return new ShapeLine(changed);
  }

  /** This line, with the values of another in place of its own. */
  public ShapeLine with(ShapeLine other) {
    Map<String, String> changed = new LinkedHashMap<>(texts);
    changed.putAll(other.texts);
    return new ShapeLine(changed);
  }

  public boolean isEmpty() {
    return texts.isEmpty();
  }

  public boolean namesAShape() {
    return texts.containsKey(SHAPE);
  }

  public Shape shape() {
    String name = texts.get(SHAPE);
    if (name == null) {
      throw new RefusedException("shape is missing. Give shape=pillbox, say.");
    }
    return Shape.named(name);
  }

  /** The dimensions that are given, in SI units. */
  public Map<String, double[]> values() {
    Map<String, double[]> values = new LinkedHashMap<>();
    texts.forEach(
        (key, text) -> {
          if (!key.equals(SHAPE)) {
            values.put(key, read(known(key), text));
          }
        });
    return values;
  }

  /** A dimension's value, given or by default. Refuses one that this shape does not have. */
  public double[] value(String key) {
    Dimension dimension = shape().dimension(key);
    double[] given = values().get(key);
    if (given != null) {
      return given;
    }
    return dimension
        .defaultKey()
        .map(this::value)
        .orElseGet(() -> dimension.defaultValue().orElse(new double[0]));
  }

  /** Refuses, by name, dimensions that are unknown, missing or impossible. */
  public Drawing drawing() {
    return shape().drawing(values());
  }

  /** The pairs, with the shape first. */
  public List<String> pairs() {
    List<String> pairs = new ArrayList<>();
    texts.forEach((key, text) -> pairs.add(key.equals(SHAPE) ? 0 : pairs.size(), key + "=" + text));
    return pairs;
  }

  @Override
  public String toString() {
    return String.join(" ", pairs());
  }

  private static Dimension known(String key) {
    return Objects.requireNonNull(KNOWN.get(key), key);
  }
}
