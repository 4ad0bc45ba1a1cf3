package ept.solid;

import ept.Vacuum;
import ept.geometry.Material;
import ept.numerics.Kernels;
import ept.solid.box.BoxField;
import ept.solid.box.SolidProjection;
import ept.solid.box.SolidRegion;
import ept.solid.voxel.Run;
import ept.solid.voxel.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A mode's field at 1 J, box by box: H in A/m, and then E in V/m, a quarter period apart. */
final class SolidField {
  /** A voxel shows the field of the medium that fills this much of it. */
  private static final double MAIN_COVER = 0.5;

  final Volume volume;
  final List<SolidRegion> regions;
  final double wavenumber;
  final int basisSize;

  /** Each medium's share of the electric energy. */
  final Map<Material, Double> electricShares = new LinkedHashMap<>();

  final List<BoxField> boxes = new ArrayList<>();

  /** From unknowns with ∫ |H|² dV = 1. */
  SolidField(SolidProjection projection, double[] vector, double wavenumber) {
    this.wavenumber = wavenumber;
    regions = projection.regions;
    volume = regions.get(0).volume;
    double[] ofOneJoule = vector.clone();
    Kernels.scale(ofOneJoule, Math.sqrt(2 / Vacuum.PERMEABILITY));
    basisSize = projection.basisSize();
    for (int a = 0; a < regions.size(); a++) {
      boxes.add(projection.field(ofOneJoule, a, Vacuum.IMPEDANCE / wavenumber));
      electricShares.merge(
          regions.get(a).material, projection.electricEnergy(vector, a), Double::sum);
    }
    double total = electricShares.values().stream().mapToDouble(share -> share).sum();
    electricShares.replaceAll((material, share) -> share / total);
  }

  double omega() {
    return wavenumber * Vacuum.LIGHT_SPEED;
  }

  /** What the media take, in W. */
  double dielectricPower() {
    double power = 0;
    for (Map.Entry<Material, Double> share : electricShares.entrySet()) {
      power += omega() * share.getValue() * share.getKey().lossTangent();
    }
    return power;
  }

  /** At a point, in the medium that fills most of its voxel; null in metal. */
  double @Nullable [] at(double[] point) {
    int[] voxel = new int[3];
    Arrays.setAll(voxel, c -> Math.min(volume.size(c) - 1, (int) (point[c] / volume.spacing(c))));
    for (int a = 0; a < regions.size(); a++) {
      for (Run run : regions.get(a).runsOf(voxel[2])) {
        if (run.y == voxel[1]
            && run.from <= voxel[0]
            && voxel[0] < run.to
            && run.cover >= MAIN_COVER) {
          return boxes.get(a).alongX(point[1], point[2]).apply(point[0]);
        }
      }
    }
    return null;
  }

  /**
   * The six components, times a level, in the middle of each voxel of one layer across an axis; NaN
   * in metal. The lower of the other two axes runs fastest.
   */
  float[][] layer(int axis, int index, double level) {
    int width = volume.size(axis == 0 ? 1 : 0);
    float[][] planes = new float[6][width * volume.size(axis == 2 ? 1 : 2)];
    Arrays.stream(planes).forEach(plane -> Arrays.fill(plane, Float.NaN));
    for (int a = 0; a < regions.size(); a++) {
      for (Run run : axis == 2 ? regions.get(a).runsOf(index) : regions.get(a).runs) {
        if (run.cover >= MAIN_COVER && run.low(axis) <= index && index < run.high(axis)) {
          double y = (run.y + 0.5) * volume.spacing(1);
          DoubleFunction<double[]> row = boxes.get(a).alongX(y, (run.z + 0.5) * volume.spacing(2));
          for (int x = axis == 0 ? index : run.from; x < (axis == 0 ? index + 1 : run.to); x++) {
            double[] field = row.apply((x + 0.5) * volume.spacing(0));
            int at = (axis == 2 ? run.y : run.z) * width + (axis == 0 ? run.y : x);
            for (int c = 0; c < planes.length; c++) {
              planes[c][at] = (float) (level * field[c]);
            }
          }
        }
      }
    }
    return planes;
  }
}
