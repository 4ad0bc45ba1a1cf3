package ept.scijava;

import java.beans.Expression;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.scijava.util.Types;

/** Reaches imagej-common by reflection: Fiji has it, but Maven Central does not. */
final class ImageJ2 {
  private ImageJ2() {}

  /** The class of this name in {@code net.imagej}, or null outside Fiji. */
  static @Nullable Class<?> type(String name) {
    return Types.load("net.imagej." + name, ImageJ2.class.getClassLoader());
  }

  static boolean is(Object object, String name) {
    Class<?> type = type(name);
    return type != null && type.isInstance(object);
  }

  static Object make(String name, Object... arguments) {
    return Objects.requireNonNull(
        evaluate(new Expression(type(name), "new", arguments), "make a " + name));
  }

  /** Calls a method; a static one if the target is a class. */
  static @Nullable Object call(@Nullable Object target, String name, Object... arguments) {
    return evaluate(new Expression(target, name, arguments), "do " + name);
  }

  private static @Nullable Object evaluate(Expression expression, String act) {
    try {
      return expression.getValue();
    } catch (Exception fault) {
      throw new IllegalStateException("This imagej-common cannot " + act, fault);
    }
  }
}
