package ept.scijava;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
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
    Class<?> type = type(name);
    try {
      for (Constructor<?> maker : type == null ? new Constructor<?>[0] : type.getConstructors()) {
        if (fit(maker.getParameterTypes(), arguments)) {
          return maker.newInstance(arguments);
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException fault) {
      throw new IllegalStateException("This imagej-common cannot make a " + name, fault);
    }
  }

  /** Calls a method; a static one if the target is a class. */
  static @Nullable Object call(@Nullable Object target, String name, Object... arguments) {
    try {
      if (target != null) {
        Class<?> type = target instanceof Class ? (Class<?>) target : target.getClass();
        for (Method method : type.getMethods()) {
          if (method.getName().equals(name) && fit(method.getParameterTypes(), arguments)) {
            return method.invoke(target, arguments);
          }
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException fault) {
      throw new IllegalStateException("This imagej-common cannot do " + name, fault);
    }
  }

  private static boolean fit(Class<?>[] types, Object[] arguments) {
    boolean fit = types.length == arguments.length;
    for (int i = 0; fit && i < types.length; i++) {
      fit = Types.box(types[i]).isInstance(arguments[i]);
    }
    return fit;
  }
}
