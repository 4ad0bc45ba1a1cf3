package ept;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;

/** Fills a template the same way in every locale, so a number always has a decimal point. */
@Internal
public final class Text {
  private Text() {}

  @FormatMethod
  public static String of(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
