package ept.solid.box;

import ept.numerics.BlockMatrix;
import ept.numerics.Kernels;
import ept.numerics.Memory;
import ept.numerics.Parallel;
import ept.numerics.Pencil;
import ept.projection.assembly.FluxBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Maxwell's equations on a layout's boxes. With H = A + ∇ψ,
 *
 * <pre>K = ∫ |curl A|²/ε + s |A|²        M = ∫ |A + ∇ψ|²</pre>
 *
 * <p>and the roots are k² + s; the term in s picks the solenoidal A. Metal needs no term. Nitsche's
 * method ties each box to its seams: A in K, and ψ in M. Boxes meet only through the seams, whose
 * few unknowns are all that is left for the costly part of the factorisation.
 */
public final class SolidProjection {
  /** This mass on each box's constant ψ, which is no field, keeps the pencil regular. */
  private static final double GROUNDING = 1e-8;

  public final List<SolidRegion> regions;
  public final Pencil pencil;

  /** The s by which every root exceeds k². */
  public final double gauge;

  private final List<SolidSeam> seams;
  private final List<List<SolidSeam>> seamsOf = new ArrayList<>();
  private final BlockMatrix stiffness;
  private final BlockMatrix mass;

  /** For each box, Nitsche's η in K and in M. */
  private final double[][] penalties;

  /** For each box and each of its seams, the trace of each function. */
  private final double[][][][] traces;

  public SolidProjection(SolidLayout layout, double gauge, Runnable poll) {
    this.gauge = gauge;
    regions = new ArrayList<>(layout.regions());
    Parallel.forEach(regions.size(), poll, a -> regions.get(a).expansion());
    regions.forEach(region -> seamsOf.add(new ArrayList<>()));
    seams = layout.seams(poll);
    int[] sizes = sizesBelow(0);
    stiffness = new BlockMatrix(sizes, regions.size());
    mass = new BlockMatrix(sizes, regions.size());
    long entries = Arrays.stream(sizes).mapToLong(size -> (long) size * size).sum();
    for (SolidSeam seam : seams) {
      for (int a : new int[] {seam.near, seam.far}) {
        if (a != SolidSeam.WALL) {
          seamsOf.get(a).add(seam);
          entries += (long) sizes[a] * seam.size();
        }
      }
    }
    Memory.require(2L * Double.BYTES * entries, "A basis of " + stiffness.size() + " modes");
    penalties = Kernels.zeros(regions.size(), 2);
    traces = new double[regions.size()][][][];
    Parallel.forEach(regions.size(), poll, this::assemble);
    BitSet irrotational = new BitSet();
    for (int block = 0; block < sizes.length; block++) {
      for (int place : expansion(block).places[Expansion.POTENTIAL]) {
        if (sizes[block] > 0) {
          irrotational.set(stiffness.offset(block) + place);
        }
      }
    }
    pencil = new Pencil(stiffness, mass, irrotational, 1).polling(poll);
  }

  private Expansion expansion(int block) {
    return block < regions.size()
        ? regions.get(block).expansion()
        : seams.get(block - regions.size()).expansion;
  }

  /** The size of each block in the basis that is so many orders smaller. */
  private int[] sizesBelow(int orders) {
    int[] sizes = new int[regions.size() + seams.size()];
    for (int block = 0; block < sizes.length; block++) {
      boolean wall = block >= regions.size() && seams.get(block - regions.size()).size() == 0;
      sizes[block] = wall ? 0 : expansion(block).sizeBelow(orders);
    }
    return sizes;
  }

  /** The number of functions in the boxes. */
  public int basisSize() {
    return stiffness.offset(regions.size());
  }

  /** The pairs of the seams' unknowns that a box couples, a measure of the factor's cost. */
  public double coupling() {
    double sum = 0;
    for (List<SolidSeam> own : seamsOf) {
      double size = own.stream().mapToDouble(SolidSeam::cost).sum();
      sum += size * size;
    }
    return sum;
  }

  /** The field in one region, for a vector of unknowns, with its curl times a factor. */
  public BoxField field(double[] vector, int box, double ofCurl) {
    return new BoxField(regions.get(box), stiffness.part(vector, box), ofCurl);
  }

  /** Fills a box's row of blocks, which no other box writes to, and adds to those of its seams. */
  private void assemble(int box) {
    SolidRegion region = regions.get(box);
    Expansion own = expansion(box);
    double permittivity = region.material.permittivity();
    double[][] ofCurl = stiffness.block(box, box);
    double[][] ofField = mass.block(box, box);
    for (int c = 0; c < 3; c++) {
      addSquare(ofCurl, box, Products.across(c), 1 / permittivity, (c + 1) % 3, (c + 2) % 3, -1);
      addSquare(ofField, box, 1 << c, 1, c, Expansion.POTENTIAL, 1);
      for (int place : own.places[c]) {
        ofCurl[place][place] += gauge;
      }
    }
    ofField[0][0] += GROUNDING;
    int count = seamsOf.get(box).size();
    traces[box] = new double[count][][];
    double[][][] fluxes = new double[count][][];
    for (int k = 0; k < count; k++) {
      SolidSeam seam = seamsOf.get(box).get(k);
      traces[box][k] = seam.trace(own);
      fluxes[k] = seam.flux(own, seam.near == box ? 1 : -1, permittivity);
    }
    double size = region.size();
    tie(box, false, fluxes, 1 / (permittivity * size * size), permittivity * size);
    tie(box, true, fluxes, 1, size);
  }

  /** Adds ∫ (first component + sign × second)², both on products with the same slopes. */
  private void addSquare(
      double[][] block, int box, int slopes, double factor, int first, int second, int sign) {
    Expansion own = expansion(box);
    double[][] overlap =
        regions.get(box).moments.get().overlap(own.products, slopes, own.products, slopes);
    for (int column : new int[] {first, second}) {
      double[][] half = Kernels.transpose(own.ofFunctions(column, overlap));
      for (int row : new int[] {first, second}) {
        own.addTo(block, row, own.places[column], row == column ? factor : sign * factor, half);
      }
    }
  }

  /**
   * Adds η |J a − û|² − 2 F a·(J a − û) for each seam. J is the box's trace, F its flux and û the
   * seam's own unknowns.
   */
  private void tie(int box, boolean potential, double[][][] fluxes, double typical, double length) {
    BlockMatrix matrix = potential ? mass : stiffness;
    double[][] block = matrix.block(box, box);
    List<SolidSeam> own = seamsOf.get(box);
    double[][][] tied = new double[own.size()][][];
    Arrays.setAll(tied, k -> columns(fluxes[k], own.get(k).unknowns(potential)));
    double penalty = FluxBound.PENALTY * FluxBound.of(block, typical, length, tied);
    penalties[box][potential ? 1 : 0] = penalty;
    double[][] half = Kernels.zeros(block.length, block.length);
    for (int k = 0; k < own.size(); k++) {
      SolidSeam seam = own.get(k);
      int[] unknowns = seam.unknowns(potential);
      double[][] trace = columns(traces[box][k], unknowns);
      double[][] mixed = Kernels.zeros(unknowns.length, block.length);
      for (int i = 0; i < block.length; i++) {
        for (int j = 0; j < unknowns.length; j++) {
          mixed[j][i] = penalty / 2 * trace[i][j] - tied[k][i][j];
        }
      }
      if (seam.size() > 0) {
        double[][] between = matrix.block(box, seam.block);
        // The box on the seam's other side adds its own η û².
        synchronized (seam) {
          for (int j = 0; j < unknowns.length; j++) {
            matrix.block(seam.block, seam.block)[unknowns[j]][unknowns[j]] += penalty;
            for (int i = 0; i < block.length; i++) {
              between[i][unknowns[j]] = tied[k][i][j] - penalty * trace[i][j];
            }
          }
        }
      }
      for (int i = 0; i < block.length; i++) {
        // A function has a trace in one component only, whose columns lie together. Leaving out the
        // rest saves two thirds of this product, and 4% of a large solve.
        int first = 0;
        int last = unknowns.length;
        while (first < last && trace[i][first] == 0) {
          first++;
        }
        while (first < last && trace[i][last - 1] == 0) {
          last--;
        }
        Kernels.addRows(half[i], trace[i], mixed, first, last, 0, block.length);
      }
    }
    for (int i = 0; i < block.length; i++) {
      for (int j = i; j < block.length; j++) {
        block[i][j] += half[i][j] + half[j][i];
      }
    }
    Kernels.mirrorUpper(block);
  }

  private static double[][] columns(double[][] matrix, int[] chosen) {
    double[][] part = Kernels.zeros(matrix.length, chosen.length);
    for (int i = 0; i < part.length; i++) {
      for (int j = 0; j < chosen.length; j++) {
        part[i][j] = matrix[i][chosen[j]];
      }
    }
    return part;
  }

  /** The energy of a box's jumps to its seams, by the penalties of K and of k² M. */
  double mismatch(double[] vector, int box, double squaredWavenumber) {
    double[] own = stiffness.part(vector, box);
    double[] weights = {penalties[box][0], squaredWavenumber * penalties[box][1]};
    double sum = 0;
    for (int k = 0; k < traces[box].length; k++) {
      SolidSeam seam = seamsOf.get(box).get(k);
      double[] jump = Kernels.combine(own, traces[box][k]);
      Kernels.add(jump, -1, stiffness.part(vector, seam.block), 0, seam.size());
      for (int form = 0; form < 2; form++) {
        for (int place : seam.unknowns(form == 1)) {
          sum += weights[form] * jump[place] * jump[place];
        }
      }
    }
    return sum;
  }

  /** The best likenesses of modes in the basis that is one order smaller. */
  public double[][] coarsen(double[][] modes, double scale) {
    return pencil.factor(sizesBelow(1), -scale).solve(pencil.multiply(modes, -scale));
  }

  /**
   * About M times each of some modes of the projection before the layout's last growth: the
   * overlaps of their H with each function of A. A mode loads no ψ.
   */
  public double[][] loads(SolidLayout layout, SolidProjection before, double[][] modes) {
    double[][] loads = Kernels.zeros(modes.length, stiffness.size());
    Parallel.forEach(
        regions.size(),
        box -> {
          int origin = before.regions.indexOf(layout.origin(regions.get(box)));
          Expansion own = expansion(box);
          Expansion old = before.expansion(origin);
          for (int c = 0; c < 3; c++) {
            double[][] overlap =
                regions.get(box).moments.get().overlap(old.products, 1 << c, own.products, 1 << c);
            double[][] byMode = new double[modes.length][];
            for (int k = 0; k < modes.length; k++) {
              double[] field = old.magnetic(c, before.stiffness.part(modes[k], origin));
              byMode[k] = Kernels.combine(field, overlap);
            }
            double[][] byFunction = own.ofFunctions(c, Kernels.transpose(byMode));
            for (int i = 0; i < byFunction.length; i++) {
              for (int k = 0; k < modes.length; k++) {
                loads[k][stiffness.offset(box) + own.places[c][i]] = byFunction[i][k];
              }
            }
          }
        });
    return loads;
  }

  /** ∫ |curl A|²/ε over a box, with its side of each tie. It goes as the electric energy. */
  public double electricEnergy(double[] vector, int box) {
    double[] own = stiffness.part(vector, box);
    double energy = Kernels.dot(own, Kernels.combine(own, stiffness.block(box, box)));
    for (SolidSeam seam : seamsOf.get(box)) {
      if (seam.size() > 0) {
        double[] onSeam = stiffness.part(vector, seam.block);
        energy += 2 * Kernels.dot(onSeam, Kernels.combine(own, stiffness.block(box, seam.block)));
        for (int place : seam.unknowns(false)) {
          energy += penalties[box][0] * onSeam[place] * onSeam[place];
        }
      }
    }
    for (int c = 0; c < 3; c++) {
      for (int place : expansion(box).places[c]) {
        energy -= gauge * own[place] * own[place];
      }
    }
    return Math.abs(energy);
  }
}
