package ept.drawing.shape;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One key of a shape, as data for a form, a help text or a parser. Values are in SI units. */
public final class Dimension {
  /** What a value is. */
  public enum Kind {
    /** A whole number from 1. */
    COUNT,
    /** In metres. */
    LENGTH,
    /** A list of lengths. */
    LENGTHS,
    /** In degrees. */
    ANGLE,
    /** A pure number, such as a permittivity. */
    NUMBER
  }

  private final String key;
  private final String meaning;
  private final Kind kind;
  private final double[] example;
  private double @Nullable [] standard;
  private @Nullable String model;

  private Dimension(String key, String meaning, Kind kind, double... example) {
    this.key = key;
    this.meaning = meaning;
    this.kind = kind;
    this.example = example;
  }

  static Dimension of(String key, String meaning, Kind kind, double example) {
    return new Dimension(key, meaning, kind, example);
  }

  static Dimension length(String key, String meaning, double exampleInMm) {
    return of(key, meaning, Kind.LENGTH, exampleInMm / 1000);
  }

  static Dimension lengths(String key, String meaning, double... exampleInMm) {
    double[] example = Arrays.stream(exampleInMm).map(mm -> mm / 1000).toArray();
    return new Dimension(key, meaning, Kind.LENGTHS, example);
  }

  /** Sets the default, which is empty for a list. A default of zero allows zero to be given. */
  Dimension or(double... value) {
    standard = value;
    return this;
  }

  /** A dimension that has this one's value unless it is given. */
  Dimension variant(String prefix, String where) {
    Dimension variant = new Dimension(prefix + key, meaning + where, kind, example);
    variant.model = key;
    return variant;
  }

  public String key() {
    return key;
  }

  /** A phrase for a tooltip or a table. */
  public String meaning() {
    return meaning;
  }

  public Kind kind() {
    return kind;
  }

  /** A value to start from. The examples of a shape fit together. */
  double[] example() {
    return example.clone();
  }

  /** The value that holds if none is given. */
  public Optional<double[]> defaultValue() {
    return Optional.ofNullable(standard).map(double[]::clone);
  }

  /** The key of the dimension whose value holds if none is given. */
  public Optional<String> defaultKey() {
    return Optional.ofNullable(model);
  }

  boolean isRequired() {
    return standard == null && model == null;
  }
}
