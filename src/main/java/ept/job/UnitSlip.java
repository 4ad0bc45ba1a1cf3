package ept.job;

import ept.Text;
import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.job.options.Numbers;
import ept.report.Decimal;

/** Tells a frequency that is a thousand times too high or too low for its cavity. */
final class UnitSlip {
  /** A cavity's useful modes have about so many wavelengths in its size, from least to most. */
  private static final double FEWEST = 0.02;

  private static final double MOST = 20;

  private UnitSlip() {}

  /** A question about each such option, to follow a refusal; or an empty string. */
  static String question(Options options, Cavity cavity) {
    double size = Math.max(cavity.plane().width(), cavity.plane().height());
    double index = cavity.mask().materials().stream().mapToDouble(Material::index).max().orElse(1);
    for (Option option : new Option[] {Option.NEAR, Option.TARGET, Option.FROM, Option.TO}) {
      if (options.text(option).endsWith("Hz")) {
        double frequency = options.number(option);
        double waves = size * index * frequency / Vacuum.LIGHT_SPEED;
        double meant = waves > MOST ? 1e-3 : waves < FEWEST ? 1e3 : 1;
        if (meant != 1 && waves * meant >= FEWEST && waves * meant <= MOST) {
          return Text.of(
              " At %s=%s the cavity spans %s wavelengths. Did you mean %s?",
              option.key(),
              options.text(option),
              Decimal.rounded(waves, 3),
              Numbers.frequencyText(Double.parseDouble(Decimal.rounded(frequency * meant, 12))));
        }
      }
    }
    return "";
  }
}
