package ept.port;

import ept.RefusedException;
import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Port;
import ept.numerics.Complex;
import ept.numerics.Gauss;
import ept.projection.assembly.EdgeSources;
import ept.projection.assembly.Projection;
import ept.projection.partition.Edge;
import ept.projection.partition.Lead;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * All the ports, with the same number of modes each. Mode n of port p has index p·modes + n. With
 * every port matched, the equation is (K − z M + B D Bᵀ) x = 0, where B holds the {@link #overlaps}
 * and D the {@link #loads}, and the basis covers the {@link #leads}.
 */
public final class Guides {
  /** The most modes that one port may have. */
  public static final int MODE_LIMIT = 200;

  /** A lead stays under a quarter wave, at which its free end would short the port. */
  public static final double LEAD_IN_WAVELENGTHS = 0.2;

  /** Evanescent modes to start with: one of each symmetry, or of each family. */
  private static final int FIRST_EVANESCENT = 2;

  public final Dispersion dispersion;
  public final List<Guide> list;
  public final int modes;

  private Guides(Dispersion dispersion, List<Guide> list, int modes) {
    if (modes > MODE_LIMIT) {
      throw new RefusedException(
          "A port needs more than the limit of "
              + MODE_LIMIT
              + " modes. Check the pixel size and the units of the frequencies.");
    }
    this.dispersion = dispersion;
    this.list = list;
    this.modes = modes;
  }

  /** Every mode that propagates below the highest frequency, and the first few that do not. */
  public static Guides of(
      Cavity cavity, Dispersion dispersion, double highest, double leadInWavelengths) {
    List<Lead> leads = new ArrayList<>();
    for (Port port : cavity.ports()) {
      double wavelength = Vacuum.LIGHT_SPEED / (highest * port.filling().index());
      leads.add(new Lead(cavity, port, leadInWavelengths * wavelength));
    }
    return of(leads, dispersion, highest);
  }

  /** The same on leads that exist, such as those of another formulation. */
  public static Guides of(List<Lead> leads, Dispersion dispersion, double highest) {
    List<Guide> list = new ArrayList<>();
    int propagating = 1;
    for (Lead lead : leads) {
      Guide guide = new Guide(lead, dispersion);
      while (propagating <= MODE_LIMIT && guide.cutoff(propagating) < highest) {
        propagating++;
      }
      list.add(guide);
    }
    return new Guides(dispersion, list, propagating + FIRST_EVANESCENT);
  }

  public Guides withModes(int count) {
    return new Guides(dispersion, list, count);
  }

  public int size() {
    return list.size() * modes;
  }

  /** The guide of a port mode. */
  public Guide guide(int index) {
    return list.get(index / modes);
  }

  /** The admittance Y of a port mode. */
  public Complex admittance(int index, Complex parameter) {
    return guide(index).admittance(index % modes, parameter);
  }

  /** The load D of each port mode. */
  public Complex[] loads(Complex parameter) {
    Complex[] loads = new Complex[size()];
    Arrays.setAll(loads, i -> guide(i).load(i % modes, parameter));
    return loads;
  }

  /** dD/dz of each port mode. */
  public Complex[] loadSlopes(Complex parameter) {
    Complex[] slopes = new Complex[size()];
    Arrays.setAll(slopes, i -> guide(i).loadSlope(i % modes, parameter));
    return slopes;
  }

  public List<Lead> leads() {
    return list.stream().map(guide -> guide.lead).collect(Collectors.toList());
  }

  /** The indices of each port's first few modes. */
  public int[] first(int count) {
    int[] indices = new int[list.size() * count];
    for (int k = 0; k < indices.length; k++) {
      indices[k] = k / count * modes + k % count;
    }
    return indices;
  }

  /** B: for each port mode, its overlap across the port with each function of a basis. */
  public double[][] overlaps(Projection projection) {
    double[][] overlaps = new double[size()][projection.size()];
    for (int a = 0; a < projection.boxes().size(); a++) {
      for (Edge edge : projection.boxes().get(a).region.edges()) {
        for (int p = 0; p < list.size(); p++) {
          if (list.get(p).lead.isMouth(edge)) {
            double[][] ofPort = Arrays.copyOfRange(overlaps, p * modes, (p + 1) * modes);
            addOverlaps(new EdgeSources(projection, a, edge), edge, list.get(p), ofPort);
          }
        }
      }
    }
    return overlaps;
  }

  /** ∫ e·F, in which the part ∇ψ of a field of three components is integrated by parts. */
  private void addOverlaps(EdgeSources sources, Edge edge, Guide guide, double[][] out) {
    Gauss rule =
        Gauss.rule(sources.points() + (int) Math.ceil(modes * edge.length() / guide.lead.width()));
    double[] onField = new double[modes];
    double[] onPotential = new double[modes];
    for (int q = 0; q < rule.size(); q++) {
      double y = edge.y(rule.node(q));
      double at = guide.lead.across(edge.x(rule.node(q)), y);
      double weight = rule.weight(q) * edge.length() * dispersion.equation.measure(y);
      for (int n = 0; n < modes; n++) {
        GuideMode mode = guide.mode(n);
        onField[n] = weight * mode.shape.applyAsDouble(at);
        onPotential[n] = mode.divergence == null ? 0 : weight * mode.divergence.applyAsDouble(at);
      }
      sources.addOnField(rule.node(q), onField, out);
      if (dispersion.equation.massForm().isTied()) {
        sources.addOnPotential(rule.node(q), onPotential, out);
      }
    }
  }
}
