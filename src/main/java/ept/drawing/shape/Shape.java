package ept.drawing.shape;

import ept.RefusedException;
import ept.drawing.Drawing;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A family of cavities or parts, of which dimensions pick one. Values are in SI units, by key. */
public abstract class Shape {
  private final String name;
  private final String summary;
  private final List<Dimension> dimensions;

  Shape(String name, String summary, Dimension... dimensions) {
    this.name = name;
    this.summary = summary;
    this.dimensions = Collections.unmodifiableList(Arrays.asList(dimensions));
  }

  public static List<Shape> all() {
    return Arrays.asList(
        new Elliptical(),
        new Pillbox(),
        new DiscLoaded(),
        new Puck(),
        new Coaxial(),
        new IrisFilter());
  }

  /** The shape that {@code shape=} names. */
  public static Shape named(String name) {
    for (Shape shape : all()) {
      if (shape.name.equalsIgnoreCase(name)) {
        return shape;
      }
    }
    throw RefusedException.of(
        "There is no shape \"%s\". Choose from %s.",
        name, all().stream().map(Shape::name).collect(Collectors.joining(", ")));
  }

  public String name() {
    return name;
  }

  /** One phrase for a menu or a table. */
  public String summary() {
    return summary;
  }

  /** In the order of a form. */
  public List<Dimension> dimensions() {
    return dimensions;
  }

  /** Refuses a key that this shape does not have. */
  public Dimension dimension(String key) {
    for (Dimension dimension : dimensions) {
      if (dimension.key().equals(key)) {
        return dimension;
      }
    }
    String keys = dimensions.stream().map(Dimension::key).collect(Collectors.joining(", "));
    throw new RefusedException(
        "shape=" + name + " has no dimension " + key + ". It has " + keys + ".");
  }

  /** Values to start from, in a map that may be changed. Those that follow another are left out. */
  public Map<String, double[]> example() {
    Map<String, double[]> values = new LinkedHashMap<>();
    for (Dimension dimension : dimensions) {
      if (!dimension.defaultKey().isPresent()) {
        values.put(dimension.key(), dimension.example());
      }
    }
    return values;
  }

  /** Refuses, by name, dimensions that are unknown, missing or impossible. */
  public Drawing drawing(Map<String, double[]> values) {
    return sketch(values).drawing();
  }

  /** The drawing with its arrows. Quick enough to follow typing. */
  public Sketch sketch(Map<String, double[]> values) {
    Sketch sketch = new Sketch();
    sketch.builder.axisymmetric(true);
    draw(new Dimensions(this, values), sketch);
    return sketch;
  }

  /** Draws into a sketch that starts as a body of revolution, with its left end at z = 0. */
  abstract void draw(Dimensions size, Sketch sketch);
}
