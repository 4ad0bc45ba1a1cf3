package ept.job.output;

import ept.job.Option;
import ept.job.Options;
import ept.job.Result;
import ept.job.Slice;
import ept.job.Slices;
import ept.report.Decimal;
import ept.report.Plot;
import ept.report.Table;
import ept.resonance.Mode;
import ept.resonance.Resonances;
import ept.resonance.Root;
import java.util.List;

/** The lossy fill's complex wavenumbers, as a table and as a scatter plot. */
public final class SpectrumReport {
  private SpectrumReport() {}

  public static void add(Options options, Slices<Resonances> slices, Result result) {
    Table table = new Table("EPT Spectrum");
    for (Slice<Resonances> slice : slices.solved()) {
      List<Mode> modes = slice.answer().modes();
      int listed = 0;
      for (Root root : slice.answer().spectrum()) {
        slice.addRow(table).put("family", root.family().name());
        table.put("kr_per_m", root.wavenumber().real());
        table.put("ki_per_m", root.wavenumber().imaginary());
        table.put("frequency_GHz", root.frequency() / 1e9);
        table.put("kr_over_ki", Double.isFinite(root.ratio()) ? root.ratio() : Double.NaN);
        table.put("verdict", root.isPhysical() ? "physical" : "spurious");
        boolean isListed = listed < modes.size() && isSame(root, modes.get(listed));
        table.put("mode", isListed ? ++listed : Double.NaN);
      }
      Plot plot = plot(slice.answer().spectrum(), options.number(Option.KRATIO));
      plot.caption("Complex wavenumbers of the lossy fill  ·  " + slice.title);
      result.plot(slice, "spectrum.png", plot);
    }
    result.table("spectrum.csv", table);
  }

  private static boolean isSame(Root root, Mode mode) {
    return root.isPhysical()
        && root.family() == mode.family()
        && Math.abs(root.frequency() / mode.frequency() - 1) < 1e-14;
  }

  /** Loss spreads k over decades, so the axes are logarithmic unless some root has none. */
  private static Plot plot(List<Root> roots, double ratio) {
    boolean lossy = roots.stream().allMatch(root -> root.wavenumber().imaginary() > 0);
    Plot plot = new Plot("EPT Spectrum Plot", "Real part of k (1/m)", "Imaginary part of k (1/m)");
    for (boolean physical : new boolean[] {true, false}) {
      Root[] some = roots.stream().filter(r -> r.isPhysical() == physical).toArray(Root[]::new);
      double[] x = new double[some.length];
      double[] y = new double[some.length];
      for (int k = 0; k < some.length; k++) {
        x[k] = some[k].wavenumber().real();
        y[k] = some[k].wavenumber().imaginary();
      }
      plot.add((physical ? "physical: " : "spurious: ") + some.length, Plot.Style.POINTS, x, y);
    }
    if (lossy && !roots.isEmpty()) {
      double[] x = {
        roots.get(0).wavenumber().real(), roots.get(roots.size() - 1).wavenumber().real()
      };
      String rule = "kr/ki = " + Decimal.rounded(ratio, 4);
      plot.add(rule, Plot.Style.DASHED, x, new double[] {x[0] / ratio, x[1] / ratio});
    }
    return plot.logarithmic(lossy, lossy);
  }
}
