package ept.scattering;

import ept.geometry.Material;
import ept.numerics.Complex;
import ept.numerics.Kernels;
import ept.port.Dispersion;
import ept.projection.assembly.BoxTerms;
import ept.projection.partition.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** All that takes power within the image, projected onto a reduced model. The leads take none. */
final class Absorption {
  final List<Absorber> absorbers = new ArrayList<>();

  /** What all the metal adds to the equation that is solved. */
  final List<LossTerm> ofMetal = new ArrayList<>();

  private final Reduction reduction;

  Absorption(Reduction reduction) {
    this.reduction = reduction;
    if (reduction.currents != null) {
      addMetal(reduction.currents);
    }
    reduction.projection.boxes().stream()
        .map(box -> box.region.material)
        .filter(material -> material.lossTangent() + material.magneticLossTangent() > 0)
        .distinct()
        .sorted(Comparator.comparing(Material::toString))
        .forEach(this::addMaterial);
  }

  private void addMetal(WallCurrents currents) {
    SurfaceImpedance impedance = currents.impedance;
    for (String place : currents.walls.places) {
      int number = absorbers.size() + 1;
      absorbers.add(new Absorber("wall_" + number, "wall " + number + ", " + place));
    }
    for (boolean inPlane : new boolean[] {false, true}) {
      if (!impedance.hasCurrent(inPlane)) {
        continue;
      }
      List<double[][]> matrices =
          new ArrayList<>(Arrays.asList(currents.matrices(reduction.space.basis, inPlane)));
      if (inPlane && impedance.ofLids(Material.AIR) > 0) {
        absorbers.add(new Absorber("lids", "the two lids"));
        matrices.add(
            reduction.space.project(
                BoxTerms.stiffness(reduction.projection, inImage(impedance::ofLids))));
      }
      int size = reduction.space.basis.size();
      double[][] sum = new double[size][size];
      for (int k = 0; k < matrices.size(); k++) {
        double[][] matrix = matrices.get(k);
        absorbers.get(k).terms.add(new LossTerm(f -> impedance.factor(inPlane, f), matrix));
        for (int i = 0; i < size; i++) {
          Kernels.add(sum[i], 1, matrix[i], 0, size);
        }
      }
      ofMetal.add(new LossTerm(f -> impedance.solvedFactor(inPlane, f), sum));
    }
  }

  private void addMaterial(Material material) {
    Dispersion dispersion = reduction.guides.dispersion;
    ToDoubleFunction<Region> filled = inImage(other -> other.equals(material) ? 1 : 0);
    Absorber absorber = new Absorber(material.toString().replace(' ', '_'), material.toString());
    Complex ofStiffness = dispersion.stiffnessFactor(material);
    Complex ofMass = dispersion.massFactor(material).times(-1);
    double[][] stiffness =
        reduction.space.project(BoxTerms.stiffness(reduction.projection, filled));
    double[][] mass = reduction.space.project(BoxTerms.mass(reduction.projection, filled));
    absorber.terms.add(new LossTerm(f -> ofStiffness.times(dispersion.scale(f)), stiffness));
    absorber.terms.add(
        new LossTerm(f -> ofMass.times(dispersion.parameter(f)).times(dispersion.scale(f)), mass));
    absorbers.add(absorber);
  }

  private ToDoubleFunction<Region> inImage(ToDoubleFunction<Material> weight) {
    return region -> region.liesIn(reduction.plane) ? weight.applyAsDouble(region.material) : 0;
  }
}
