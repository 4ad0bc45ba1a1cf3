package ept.port;

import ept.projection.formulation.Formulation;
import ept.projection.partition.Lead;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The modes of a lead's guide in one formulation, lowest first. Each is found when first needed.
 */
final class GuideModes {
  private final Lead lead;
  private final Formulation equation;
  private final List<GuideMode> found = new ArrayList<>();

  /** The azimuthal order m, or 0. */
  private final int order;

  /** The next profile of a scalar, or that of Ez for a field of three components. */
  private Profile profile;

  /** The next profile of Hz along the guide, which only a field of three components has. */
  private @Nullable Profile magnetic;

  /** How many of each have been taken. */
  private int taken;

  private int takenMagnetic;

  GuideModes(Lead lead, Formulation equation) {
    this.lead = lead;
    this.equation = equation;
    boolean hybrid = equation.components() == 6;
    order = hybrid && equation.isAxisymmetric() ? (int) Math.round(rate(1)) : 0;
    boolean pinsLow = equation.pins(lead.wall(true));
    boolean pinsHigh = equation.pins(lead.wall(false));
    if (!hybrid && !equation.isAxisymmetric()) {
      profile = lowest(pinsLow, pinsHigh);
      return;
    }
    profile = lowest(!pinsLow, !pinsHigh);
    if (hybrid) {
      magnetic = lowest(pinsLow, pinsHigh);
    } else if (!lead.onAxis && !pinsLow && !pinsHigh) {
      double norm = Math.sqrt(Math.log(lead.high / lead.low));
      DoubleUnaryOperator shape = radius -> 1 / (norm * radius);
      found.add(new GuideMode("TEM", 0, shape, shape, null));
    }
  }

  private Profile lowest(boolean zeroAtLow, boolean zeroAtHigh) {
    return equation.isAxisymmetric()
        ? BesselProfile.lowest(lead, order, zeroAtLow, zeroAtHigh)
        : SineProfile.lowest(lead, zeroAtLow, zeroAtHigh);
  }

  /** The q of a field of three components: m/ρ, or β. */
  private double rate(double at) {
    return equation.massForm().vector.get(0).factor.applyAsDouble(at);
  }

  synchronized GuideMode get(int mode) {
    while (found.size() <= mode) {
      if (magnetic != null && magnetic.wavenumber() <= profile.wavenumber()) {
        found.add(transverseElectric(magnetic));
        magnetic = magnetic.next();
      } else {
        found.add(magnetic == null ? scalar(profile) : transverseMagnetic(profile));
        profile = profile.next();
      }
    }
    return found.get(mode);
  }

  /** Round an axis, Eφ or Hφ is the slope of the other field's axial part. */
  private GuideMode scalar(Profile f) {
    double k = f.wavenumber();
    String family = equation.isElectric() ? "TE" : "TM";
    taken++;
    if (!equation.isAxisymmetric()) {
      return new GuideMode("", k * k, f::value, equation.isElectric() ? f::slope : f::value, null);
    }
    double scale = (lead.onAxis || equation.pins(lead.wall(true)) ? -1 : 1) / k;
    DoubleUnaryOperator shape = at -> scale * f.slope(at);
    return new GuideMode(
        name(family, taken),
        k * k,
        shape,
        equation.isElectric() ? at -> k * f.value(at) : shape,
        null);
  }

  /** Transverse H is the gradient of Hz. */
  private GuideMode transverseElectric(Profile f) {
    double k = cutoff(f);
    return new GuideMode(
        name("TE", ++takenMagnetic),
        k * k,
        at -> f.slope(at) / k,
        at -> rate(at) * f.value(at) / k,
        at -> k * f.value(at));
  }

  /** Transverse H is the gradient of Ez, turned by a right angle. */
  private GuideMode transverseMagnetic(Profile f) {
    double k = cutoff(f);
    return new GuideMode(
        name("TM", ++taken), k * k, at -> rate(at) * f.value(at) / k, at -> f.slope(at) / k, null);
  }

  private double cutoff(Profile f) {
    return equation.isAxisymmetric() ? f.wavenumber() : Math.hypot(f.wavenumber(), rate(0));
  }

  private String name(String family, int radial) {
    return equation.isAxisymmetric()
        ? family + order + (order > 9 || radial > 9 ? "," : "") + radial
        : "";
  }
}
