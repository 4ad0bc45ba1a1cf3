package ept;

import com.google.errorprone.annotations.FormatMethod;

/** Input that cannot be solved as given. The message names the cause and the cure, for users. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RefusedException(String message) {
    super(message);
  }

  public RefusedException(String message, Throwable cause) {
    super(message, cause);
  }

  @Internal
  @FormatMethod
  public static RefusedException of(String template, Object... values) {
    return new RefusedException(Text.of(template, values));
  }

  /** Returns the value, or refuses one that is not a finite number above zero. */
  public static double unlessPositive(String name, double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new RefusedException(name + " must be a number above zero, not " + value + ".");
    }
    return value;
  }

  /** Returns the count, or refuses one outside its limits. */
  @Internal
  public static int unlessWithin(String name, int count, int least, int most) {
    if (count < least || count > most) {
      throw new RefusedException(
          name + " must be from " + least + " to the limit of " + most + ", not " + count + ".");
    }
    return count;
  }
}
