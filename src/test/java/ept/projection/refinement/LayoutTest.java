package ept.projection.refinement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Shapes;
import ept.geometry.Axis;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.numerics.BlockFactor;
import ept.numerics.Gauss;
import ept.numerics.Kernels;
import ept.projection.assembly.Phases;
import ept.projection.assembly.Projection;
import ept.projection.basis.AxisModes;
import ept.projection.basis.CylinderModes;
import ept.projection.formulation.ScalarFormulation;
import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import ept.projection.partition.WholeRegions;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final List<Material> MATERIALS =
      List.of(Material.AIR, Material.METAL, Material.medium(4, 2, 0));

  /** Overlapping strokes from under a pixel to several wide, or for some seeds, plain noise. */
  private static Mask scribble(int seed) {
    Random random = new Random(seed * 7919L);
    double[][] strokes = new double[1 + random.nextInt(4)][];
    Arrays.setAll(strokes, k -> random.doubles(6).toArray());
    if (seed % 4 == 0) {
      return Shapes.binary(6, 5, (x, y) -> MATERIALS.get(x + y < 2 ? 0 : random.nextInt(3)));
    }
    Shapes.Paint paint =
        (x, y) -> {
          for (double[] s : strokes) {
            double along =
                (x - 40 * s[0]) * Math.cos(3 * s[2]) + (y - 30 * s[1]) * Math.sin(3 * s[2]);
            double across =
                (y - 30 * s[1]) * Math.cos(3 * s[2]) - (x - 40 * s[0]) * Math.sin(3 * s[2]);
            if (Math.hypot(along / (3 + 25 * s[3]), across / (0.4 + 4 * s[4] * s[4])) < 1) {
              return MATERIALS.get(s[5] < 0.6 ? 1 : 2);
            }
          }
          return Material.AIR;
        };
    return seed % 2 == 0 ? Shapes.grey(40, 31, paint) : Shapes.binary(40, 31, paint);
  }

  private static double area(Layout layout) {
    return layout.regions().stream().mapToDouble(Region::area).sum();
  }

  @Test
  void anyMaskIsTiledByRegionsThatFitTogether() {
    for (int seed = 0; seed < 200; seed++) {
      Mask mask = scribble(seed);
      Cavity cavity =
          seed % 3 == 0 ? Cavity.axisymmetric(mask, 1, Axis.CENTRE) : Cavity.planar(mask, 1);
      Layout layout = new Layout(cavity, new ScalarFormulation(cavity.isAxisymmetric(), Family.TM));
      double whole = WholeRegions.of(cavity).stream().mapToDouble(Region::area).sum();
      layout.resolve(1.5);
      assertEquals(whole, area(layout), 1e-9 * whole, "seed " + seed);
      Set<Region> regions = new HashSet<>(layout.regions());
      for (Region region : regions) {
        assertTrue(region.area() > 1e-12, "seed " + seed);
        for (Edge edge : region.edges()) {
          assertTrue(edge.length() > 1e-9, "seed " + seed);
          assertTrue(
              edge.beyond() == null
                  || (regions.contains(edge.beyond())
                      && edge.beyond().edges().stream()
                          .anyMatch(twin -> twin.from() == edge.to() && twin.to() == edge.from())),
              "seed " + seed);
        }
      }
    }
  }

  /** Each step asks every box for a hundredth of its error, and would soon pass the limit. */
  @Test
  void refinementStopsShortOfTheLimitOnRegions() {
    Mask specks = Shapes.binary(200, 200, (x, y) -> Shapes.airIf(x % 20 < 17 || y % 20 < 17));
    Layout layout = new Layout(Cavity.planar(specks, 1), new ScalarFormulation(false, Family.TM));
    for (int step = 0; step < 3; step++) {
      layout.refine(region -> 100);
      layout.resolve(0.01);
    }
    assertTrue(layout.regions().size() > 3000);
  }

  @Test
  void growthIsLimitedByTheWaveAndTheHeapButNotByTheOpenings() {
    Cavity cavity = Cavity.planar(Shapes.filled(4, 4, Material.AIR), 1);
    GrowthLimit limit = new GrowthLimit(cavity, 1L << 33);
    limit.startAt(5_000, 50_000);
    assertTrue(limit.allows(boxes(1000, 50)) && !limit.allows(boxes(1200, 50)));
    limit.startAt(20_000, 20_000);
    assertTrue(limit.allows(boxes(1580, 50)) && !limit.allows(boxes(1620, 50)));
    GrowthLimit small = new GrowthLimit(cavity, 1 << 28);
    assertTrue(small.allows(boxes(400, 30)));
    assertFalse(small.allows(boxes(60, 200)));
  }

  private static int[] boxes(int count, int size) {
    int[] sizes = new int[count];
    Arrays.fill(sizes, size);
    return sizes;
  }

  @Test
  void theProjectedEnergyIsNeverNegative() {
    for (int seed = 0; seed < 24; seed++) {
      Mask mask = scribble(seed);
      Cavity cavity =
          seed % 3 == 0 ? Cavity.axisymmetric(mask, 1, Axis.BOTTOM) : Cavity.planar(mask, 1);
      Layout layout =
          new Layout(
              cavity,
              new ScalarFormulation(cavity.isAxisymmetric(), seed % 5 < 2 ? Family.TE : Family.TM));
      Projection projection = new Projection(layout.boxes(() -> {}), Phases.NONE);
      assertEquals(
          0, new BlockFactor(projection.stiffness(), -1e-6).eigenvaluesBelow(), "seed " + seed);
    }
  }

  @Test
  void cylinderModesAreOrthonormalAndCarryTheirOwnCurl() {
    AxisModes modes = new CylinderModes(2, 11);
    Gauss rule = Gauss.rule(60);
    double[][] at = new double[4][11];
    double[][] gram = new double[11][11];
    for (int q = 0; q < rule.size(); q++) {
      modes.evaluate(2 * rule.node(q), at[0], at[1]);
      for (int i = 0; i < 11; i++) {
        Kernels.add(gram[i], 2 * rule.weight(q) * rule.node(q) * at[0][i], at[0], 0, 11);
      }
    }
    modes.evaluate(1.3 + 1e-6, at[2], at[1]);
    modes.evaluate(1.3 - 1e-6, at[3], at[1]);
    modes.evaluate(1.3, at[0], at[1]);
    for (int i = 0; i < 11; i++) {
      for (int j = 0; j < 11; j++) {
        assertEquals(i == j ? 1 : 0, gram[i][j], 1e-8);
      }
      assertEquals((at[2][i] - at[3][i]) / 2e-6 + at[0][i] / 1.3, at[1][i], 1e-6);
    }
  }
}
