package ept;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is first asked for, by whichever thread comes first. */
@Internal
public final class Memoized<T> implements Supplier<T> {
  private final Supplier<T> maker;
  private volatile @Nullable T value;

  private Memoized(Supplier<T> maker) {
    this.maker = maker;
  }

  public static <T> Supplier<T> of(Supplier<T> maker) {
    return new Memoized<>(maker);
  }

  /** With keep false, the value is computed anew each time, which spares the memory. */
  public static <T> Supplier<T> of(Supplier<T> maker, boolean keep) {
    return keep ? of(maker) : maker;
  }

  @Override
  public T get() {
    // Inner loops on several threads read a known value, and must not wait for each other.
    T known = value;
    return known == null ? make() : known;
  }

  private synchronized T make() {
    if (value == null) {
      value = maker.get();
    }
    return value;
  }
}
