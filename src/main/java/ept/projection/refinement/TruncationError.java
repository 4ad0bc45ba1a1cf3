package ept.projection.refinement;

import ept.numerics.Kernels;
import ept.projection.assembly.Box;
import ept.projection.assembly.Field;
import ept.projection.assembly.FieldPoints;
import ept.projection.assembly.FieldPoints.Vectors;
import ept.projection.assembly.Site;
import ept.projection.partition.Bend;
import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Extrapolates one box's series: the energy that all further orders would gain, over what the last
 * two did. The decay of the coefficients gives that where the field is smooth. At a corner or a
 * bend the series slows to a power of the order, which low orders hide, so those set a floor.
 */
final class TruncationError {
  // The floors are the least that kept the estimate honest in the reliability benchmark.
  private static final double AT_SEVERE_SINGULARITY = 3.5;
  private static final double AT_TIGHT_BEND = 2.5;
  private static final double AT_SINGULARITY = 1;
  private static final double AT_CORNER = 0.6;
  private static final double ALONG_CURVE = 0.2;
  private static final double ELSEWHERE = 0.05;

  /** The ratio for coefficients that have not begun to decay. */
  private static final double UNRESOLVED = 1;

  /** Turns a ratio of squared coefficients into one of energies, with a margin. */
  private static final double ENERGY = 5;

  private final Box box;
  private final double floor;
  private final int[] steps;

  /** Where the obstacles lie that are too small for the modes, if there are any. */
  private final @Nullable FieldPoints obstacles;

  TruncationError(Box box) {
    this.box = box;
    Region region = box.region;
    if (region.isSevere()) {
      floor = AT_SEVERE_SINGULARITY;
    } else if (region.hasTightBend()) {
      floor = AT_TIGHT_BEND;
    } else {
      floor = region.isSmooth() ? smoothFloor(region) : AT_SINGULARITY;
    }
    steps = new int[] {box.sizeBelow(2), box.sizeBelow(1), box.size()};
    List<Site> sites = new ArrayList<>();
    for (Bend bend : region.unseen()) {
      sites.add(new Site(0, region.clamp(true, bend.middle.x), region.clamp(false, bend.middle.y)));
    }
    obstacles = sites.isEmpty() ? null : new FieldPoints(Collections.singletonList(box), sites);
  }

  /** A corner that is not singular still leaves a power law, unless walls meet there squarely. */
  private static double smoothFloor(Region region) {
    double floor = ELSEWHERE;
    for (Edge edge : region.edges()) {
      if (edge.to().isCorner() && (edge.isSlanted() || edge.next().isSlanted())) {
        floor = AT_CORNER;
      } else if (edge.isSlanted() || (edge.to().isCorner() && edge.condition().isTied())) {
        floor = Math.max(floor, ALONG_CURVE);
      }
    }
    return floor;
  }

  /**
   * The energy that the obstacles too small for the modes would take from a field. It is of the
   * order of the field's energy in their own area, and no difference between two bases shows it.
   */
  double unseen(double[] coefficients, double ofMass) {
    if (obstacles == null) {
      return 0;
    }
    Field field = box.field(coefficients);
    Vectors curl = obstacles.curl(field, 1);
    Vectors own = obstacles.field(field, 1);
    double energy = 0;
    for (int k = 0; k < box.region.unseen().size(); k++) {
      Bend bend = box.region.unseen().get(k);
      double density =
          curl.square(k) / box.formulation.stiffness(box.region.material)
              + ofMass * box.formulation.mass(box.region.material) * own.square(k);
      // About the obstacle's area: 1.2 h² for a bump of height h that turns by π.
      double area = Math.pow(Math.min(Math.PI, bend.turn) * bend.height, 2) / 8;
      energy += area * box.formulation.measure(bend.middle.y) * density;
    }
    return energy;
  }

  /** For a field with the given coefficients in this box, one row for each part. */
  double of(double[][] parts) {
    double before = 0;
    double last = 0;
    for (double[] part : parts) {
      before += Kernels.dot(part, part, steps[0], steps[1]);
      last += Kernels.dot(part, part, steps[1], steps[2]);
    }
    return Math.max(
        floor, ENERGY * last < UNRESOLVED * before ? ENERGY * last / before : UNRESOLVED);
  }
}
