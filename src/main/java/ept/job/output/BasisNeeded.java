package ept.job.output;

import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.job.BasisSeries;
import ept.job.Slice;
import ept.report.Decimal;
import ept.report.Plot;
import ept.report.Table;
import ept.scattering.Network;
import java.util.Arrays;
import java.util.List;

/**
 * At each frequency, the basis from which |S| changes by less than 1% from one size to the next,
 * and the paper's rule of thumb for it: N &gt; 4 k_eff D / f.
 */
public final class BasisNeeded {
  private static final double SETTLED = 0.01;

  /** A change is relative to |S|, but to no less than this, or a null would never settle. */
  private static final double LEAST_MAGNITUDE = 0.1;

  private final List<BasisSeries<Network>> studies;
  private final double[] gigahertz;
  private final double[] rule;

  public BasisNeeded(Cavity cavity, List<BasisSeries<Network>> studies) {
    this.studies = studies;
    Network any = studies.get(0).answers.get(0);
    double perWavenumber = ruleOverWavenumber(cavity);
    gigahertz = new double[any.points()];
    rule = new double[any.points()];
    Arrays.setAll(gigahertz, point -> any.frequency(point) / 1e9);
    Arrays.setAll(rule, point -> perWavenumber * Vacuum.wavenumber(any.frequency(point)));
  }

  /**
   * 4 √(ε f + 1 − f) D / f, where f is the dielectric's share of the image and D the image's longer
   * side. NaN without a dielectric.
   */
  private static double ruleOverWavenumber(Cavity cavity) {
    Mask mask = cavity.mask();
    double[] pixels = new double[mask.materials().size()];
    for (int y = 0; y < mask.height(); y++) {
      for (int x = 0; x < mask.width(); x++) {
        pixels[mask.main(x, y)] += 1 - mask.share(x, y);
        pixels[mask.other(x, y)] += mask.share(x, y);
      }
    }
    double filling = 0;
    double meanSquare = 1;
    for (int k = 0; k < pixels.length; k++) {
      Material material = mask.materials().get(k);
      if (!material.isMetal() && !material.equals(Material.AIR)) {
        double share = pixels[k] / mask.width() / mask.height();
        filling += share;
        meanSquare += share * (material.index() * material.index() - 1);
      }
    }
    double longest = Math.max(cavity.plane().width(), cavity.plane().height());
    return filling > 0 ? 4 * Math.sqrt(meanSquare) * longest / filling : Double.NaN;
  }

  /** The largest relative change in any |S| at one point. */
  public static double change(Network before, Network after, int point) {
    double change = 0;
    for (int from = 1; from <= after.ports().size(); from++) {
      for (int to = from; to <= after.ports().size(); to++) {
        double now = after.s(point, to, from).magnitude();
        double step = Math.abs(now - before.s(point, to, from).magnitude());
        change = Math.max(change, step / Math.max(LEAST_MAGNITUDE, now));
      }
    }
    return change;
  }

  /** For each point, the first size whose change and every later one is small; NaN if none is. */
  private double[] needed(BasisSeries<Network> series) {
    List<Network> networks = series.answers;
    double[] needed = new double[rule.length];
    Arrays.fill(needed, Double.NaN);
    for (int point = 0; point < needed.length; point++) {
      for (int step = networks.size() - 1;
          step > 0 && change(networks.get(step - 1), networks.get(step), point) < SETTLED;
          step--) {
        needed[point] = networks.get(step).basisSize();
      }
    }
    return needed;
  }

  public void fill(Table table, Slice<?> slice) {
    double[][] needed = studies.stream().map(this::needed).toArray(double[][]::new);
    for (int point = 0; point < rule.length; point++) {
      slice.addRow(table).put("frequency_GHz", gigahertz[point]);
      for (int k = 0; k < needed.length; k++) {
        table.put("N_" + studies.get(k).model.replace('-', '_'), needed[k][point]);
      }
      table.put("N_rule", rule[point]);
    }
  }

  public Plot plot(String name) {
    Plot plot = new Plot("EPT Basis Needed Plot", "Frequency (GHz)", "Size of the basis, N");
    for (BasisSeries<Network> series : studies) {
      plot.add(series.model, Plot.Style.POINTS, gigahertz, needed(series));
    }
    if (!Double.isNaN(rule[0])) {
      plot.add(
          "4 keff D/f", rule.length > 1 ? Plot.Style.DASHED : Plot.Style.POINTS, gigahertz, rule);
    }
    return plot.caption("Basis from which |S| changes by less than 1%  ·  " + name);
  }

  public String summary() {
    StringBuilder text = new StringBuilder();
    for (BasisSeries<Network> series : studies) {
      double most = Arrays.stream(needed(series)).max().orElse(Double.NaN);
      text.append(series.model).append(": ");
      text.append(
          Double.isNaN(most)
              ? "no basis of this study changes |S| by less than 1% at every frequency.\n"
              : "|S| changes by less than 1% at every frequency from N = " + (int) most + ".\n");
    }
    double highest = rule[rule.length - 1];
    text.append("The paper's rule N > 4 keff D / f ");
    return text.append(
            Double.isNaN(highest)
                ? "is for a dielectric, and this part has none.\n"
                : "gives " + Decimal.rounded(highest, 3) + " at the highest frequency.\n")
        .toString();
  }
}
