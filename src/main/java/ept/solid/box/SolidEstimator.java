package ept.solid.box;

import ept.geometry.Wall;
import ept.numerics.Parallel;
import ept.solid.voxel.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Estimates what a larger basis would still change, box by box, from what a field fails to obey:
 * tangential E and normal H must vanish on a conductor, and be continuous on a seam. In a box of
 * length h and order p, a residual r on a face stands for an energy of about r² h/(4p + 2).
 *
 * <p>Orders are too low here to extrapolate their series as in two dimensions. A residual also
 * shows what no order has begun to see, such as a thin post.
 */
public final class SolidEstimator {
  /** The margins on the two residuals that kept the estimate honest in the trial of shapes. */
  private static final double ON_WALLS = 1.5;

  private static final double ON_SEAMS = 1;

  /** At a slanted or curved sharp edge, the doubt in the normals hides most of the residual. */
  private static final double AT_SLANTED_EDGE = 3;

  /** The residual is a mean over at most so many facets of a box. */
  private static final int SAMPLES = 600;

  private SolidEstimator() {}

  /** For each unit field and each box, the error that the box leaves in the field's k². */
  public static double[][] errors(
      SolidProjection projection, double[][] fields, double[] squaredWavenumbers, Runnable poll) {
    double[][] errors = new double[fields.length][projection.regions.size()];
    Parallel.forEach(
        projection.regions.size(),
        poll,
        a -> {
          SolidRegion region = projection.regions.get(a);
          List<Facet> conductors = new ArrayList<>(region.facets);
          conductors.removeIf(facet -> facet.wall == null || facet.wall == Wall.MAGNETIC);
          List<Facet> samples = samples(conductors);
          boolean slanted = conductors.stream().anyMatch(f -> f.isAtEdge() && f.doubt() > 0);
          double weight = ON_WALLS * (slanted ? AT_SLANTED_EDGE : 1) / (4 * region.order() + 2);
          weight *= (double) conductors.size() / Math.max(1, samples.size());
          for (int k = 0; k < fields.length; k++) {
            BoxField field = projection.field(fields[k], a, 1);
            errors[k][a] =
                weight * onWalls(region, samples, field, squaredWavenumbers[k])
                    + ON_SEAMS * projection.mismatch(fields[k], a, squaredWavenumbers[k]);
          }
        });
    return errors;
  }

  /** One from each of some equal stretches of the list. */
  private static List<Facet> samples(List<Facet> facets) {
    SplittableRandom random = new SplittableRandom(1);
    int count = Math.min(SAMPLES, facets.size());
    List<Facet> samples = new ArrayList<>();
    for (long k = 0; k < count; k++) {
      int from = (int) (k * facets.size() / count);
      samples.add(facets.get(random.nextInt(from, (int) ((k + 1) * facets.size() / count))));
    }
    return samples;
  }

  /** The energy of tangential E and normal H on some conductors, through the box's depth. */
  private static double onWalls(
      SolidRegion region, List<Facet> facets, BoxField field, double squaredWavenumber) {
    double[] sum = {0};
    field.onFacets(
        facets,
        (facet, at) -> {
          double doubt = Math.pow(facet.doubt(), 2);
          double electric = Math.max(0, at.tangentialE - doubt * (at.tangentialE + at.normalE));
          double magnetic = Math.max(0, at.normalH - doubt * (at.tangentialH + at.normalH));
          double density = region.material.permittivity() * electric + squaredWavenumber * magnetic;
          sum[0] += facet.area() * density * region.depth(facet.normal);
        });
    return sum[0];
  }
}
