package ept.resonance;

import ept.Progress;
import ept.RefusedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The paper's model: the image is one box, and its metal is a medium with ε = 1 − j tan δ. */
final class LossyFillModes implements ModeModel {
  /** The metal's tan δ. */
  final double tangent;

  /** A root is a mode if k's real part is over this many times its imaginary part. */
  final double leastRatio;

  LossyFillModes(double tangent, double leastRatio) {
    this.tangent = tangent;
    this.leastRatio = leastRatio;
  }

  @Override
  public Resonances solve(Request request, Progress progress) {
    if (request.orders[request.orders.length - 1] > 0
        || request.propagationConstant > 0
        || request.phases().parts() > 1
        || !request.cavity.ports().isEmpty()) {
      throw new RefusedException(
          "The lossy fill has only TM and TE modes, in a closed cavity without periodic walls. Use model=exact.");
    }
    List<FillSearch> searches = new ArrayList<>();
    request.forEachFamily(
        progress, (family, part) -> searches.add(new FillSearch(request, this, family, part)));
    List<Mode> modes = new ArrayList<>();
    List<Root> spectrum = new ArrayList<>();
    for (FillSearch search : searches) {
      modes.addAll(search.modes);
      spectrum.addAll(search.roots);
    }
    List<Mode> chosen = request.choose(modes, Mode::frequency);
    spectrum.sort(Comparator.comparingDouble(Root::frequency));
    return new Resonances(request, chosen, spectrum, FillNotes.on(request, this, searches, chosen));
  }
}
