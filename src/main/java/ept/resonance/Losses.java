package ept.resonance;

import ept.Vacuum;
import ept.geometry.Material;
import ept.geometry.Plane;
import ept.numerics.Kernels;
import ept.projection.assembly.Box;
import ept.projection.assembly.Projection;
import ept.resonance.wall.WallField;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where a field stores its 1 J, and the power that it loses in walls, lids and dielectrics. */
final class Losses {
  /** ∮ |H|² dA over the outline's metal in each box. */
  final double[] currents;

  /** The same over all metal, lids too. */
  final double current;

  final double surfaceResistance;

  private final Map<Material, Double> electricShares = new LinkedHashMap<>();
  private final Map<Material, Double> magneticShares = new LinkedHashMap<>();
  private final double omega;
  private final double inMedia;

  /** The part of 1/Q that each port takes. */
  private final double[] ports;

  private final boolean complexRoot;

  Losses(Request request, Candidate mode, double[] vector, WallField field) {
    ModeFamily family = mode.chamber.family;
    Projection projection = mode.chamber.projection;
    omega = field.units.omega;
    surfaceResistance = request.surfaceResistance.applyAsDouble(mode.frequency());
    currents = field.currentIntegrals();
    addShares(mode, vector, request.cavity.plane());
    boolean lids = !Double.isNaN(request.depth) && family.fitsLids();
    double sum = Kernels.sum(currents);
    double tangent = 0;
    for (Map.Entry<Material, Double> share : electricShares.entrySet()) {
      Material material = share.getKey();
      tangent += share.getValue() * material.lossTangent();
      tangent += magneticShares.getOrDefault(material, 0.0) * material.magneticLossTangent();
      if (lids) {
        // H stores μ d ∫ |H|² / 2 on a depth d, or half that as a cosine. Both lids carry its peak.
        double stored = magneticShares.getOrDefault(material, 0.0);
        sum +=
            (family.isHybrid() ? 8 : 4)
                * stored
                / (Vacuum.PERMEABILITY * material.permeability() * request.depth);
      }
    }
    if (lids && family.isHybrid()) {
      // The H that is normal to the lids is zero on them.
      double scale = 4 * field.units.extent / request.depth * Math.pow(field.units.ofField, 2);
      sum -= scale * projection.square(0, vector, material -> 1);
    }
    current = sum;
    inMedia = omega * (mode.decay == null ? tangent : mode.decay.media);
    complexRoot = mode.decay != null;
    ports = mode.decay == null ? new double[0] : mode.decay.ports;
  }

  private void addShares(Candidate mode, double[] vector, Plane plane) {
    Projection projection = mode.chamber.projection;
    boolean unknownIsElectric = projection.formulation().isElectric();
    Map<Material, Double> ofUnknown = unknownIsElectric ? electricShares : magneticShares;
    Map<Material, Double> ofCurl = unknownIsElectric ? magneticShares : electricShares;
    for (int a = 0; a < currents.length; a++) {
      Box box = projection.boxes().get(a);
      double factor = Math.pow(mode.curlFactor(box.region.material).magnitude(), 2);
      for (double[] part :
          box.region.liesIn(plane) ? projection.parts(vector, a) : new double[0][]) {
        ofUnknown.merge(box.region.material, box.weight(part), Double::sum);
        ofCurl.merge(box.region.material, factor * box.energy(part), Double::sum);
      }
    }
    for (Map<Material, Double> shares : Arrays.asList(ofUnknown, ofCurl)) {
      double total = shares.values().stream().mapToDouble(share -> share).sum();
      shares.replaceAll((material, share) -> share / total);
    }
  }

  /** In W, without what leaves through ports. */
  double power() {
    return inWalls() + inMedia;
  }

  private double inWalls() {
    return surfaceResistance * current / 2;
  }

  void addTo(Merits merits) {
    merits.electricShares.putAll(electricShares);
    merits.magneticShares.putAll(magneticShares);
    merits.putLosses(omega, surfaceResistance, inWalls(), inMedia, Kernels.sum(ports));
    if (ports.length > 0) {
      merits.put(Figure.Q_UNLOADED, omega / power());
      merits.put(Figure.Q_EXTERNAL, 1 / Kernels.sum(ports));
      merits.externalQ = Arrays.stream(ports).map(share -> 1 / share).toArray();
    }
    merits.complexRoot = complexRoot;
  }
}
