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

  private final List<Expansion> expansions = new ArrayList<>();
  private final List<SolidSeam> seams;
  private final List<List<Integer>> seamsOf = new ArrayList<>();
  private final BlockMatrix stiffness;
  private final BlockMatrix mass;

  /** For each box, Nitsche's η in K and in M. */
  private final double[][] penalties;

  /** For each box and each of its seams, the trace of each function. */
  private final double[][][][] traces;

  public SolidProjection(SolidLayout layout, double gauge, Runnable poll) {
    this.gauge = gauge;
    regions = new ArrayList<>(layout.regions());
    Parallel.forEach(regions.size(), a -> polled(poll, regions.get(a)::expansion));
    for (SolidRegion region : regions) {
      expansions.add(region.expansion());
      seamsOf.add(new ArrayList<>());
    }
    seams = layout.seams(poll);
    int[] sizes = sizesBelow(0);
    stiffness = new BlockMatrix(sizes, regions.size());
    mass = new BlockMatrix(sizes, regions.size());
    long entries = 0;
    for (int size : sizes) {
      entries += (long) size * size;
    }
    for (int s = 0; s < seams.size(); s++) {
      for (int a : new int[] {seams.get(s).near, seams.get(s).far}) {
        if (a != SolidSeam.WALL) {
          seamsOf.get(a).add(s);
          entries += (long) sizes[a] * sizes[regions.size() + s];
        }
      }
    }
    Memory.require(2L * Double.BYTES * entries, "A basis of " + stiffness.size() + " modes");
    penalties = Kernels.zeros(regions.size(), 2);
    traces = new double[regions.size()][][][];
    Parallel.forEach(regions.size(), a -> polled(poll, () -> assemble(a)));
    BitSet irrotational = new BitSet();
    for (int block = 0; block < sizes.length; block++) {
      for (int place : expansion(block).places[Expansion.POTENTIAL]) {
        if (sizes[block] > 0) {
          irrotational.set(stiffness.offset(block) + place);
        }
      }
    }
    addPenaltiesOfSeams();
    pencil = new Pencil(stiffness, mass, irrotational, 1).polling(poll);
  }

  private static void polled(Runnable poll, Runnable work) {
    poll.run();
    work.run();
  }

  private Expansion expansion(int block) {
    return block < regions.size()
        ? expansions.get(block)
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
    for (List<Integer> own : seamsOf) {
      double size = own.stream().mapToDouble(s -> seams.get(s).cost()).sum();
      sum += size * size;
    }
    return sum;
  }

  /** The field in one region, for a vector of unknowns. */
  public BoxField field(double[] vector, int box) {
    return new BoxField(regions.get(box), expansions.get(box), stiffness.part(vector, box));
  }

  /** Fills a box's row of blocks, which no other box writes to. */
  private void assemble(int box) {
    SolidRegion region = regions.get(box);
    Expansion own = expansions.get(box);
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
      SolidSeam seam = seams.get(seamsOf.get(box).get(k));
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
    Expansion own = expansions.get(box);
    double[][] overlap =
        regions.get(box).moments().overlap(own.products, slopes, own.products, slopes);
    for (int column : new int[] {first, second}) {
      double[][] half = Kernels.transpose(own.ofFunctions(column, overlap));
      for (int row : new int[] {first, second}) {
        own.addTo(block, row, own.places[column], row == column ? factor : sign * factor, half);
      }
    }
  }

  /**
   * Adds η |J a − û|² − 2 F a·(J a − û) for each seam, but for its term in û² alone. J is the box's
   * trace, F its flux and û the seam's own unknowns.
   */
  private void tie(int box, boolean potential, double[][][] fluxes, double typical, double length) {
    BlockMatrix matrix = potential ? mass : stiffness;
    double[][] block = matrix.block(box, box);
    List<Integer> own = seamsOf.get(box);
    double[][][] tied = new double[own.size()][][];
    Arrays.setAll(tied, k -> columns(fluxes[k], seams.get(own.get(k)).unknowns(potential)));
    double penalty = FluxBound.PENALTY * FluxBound.of(block, typical, length, tied);
    penalties[box][potential ? 1 : 0] = penalty;
    double[][] half = Kernels.zeros(block.length, block.length);
    for (int k = 0; k < own.size(); k++) {
      SolidSeam seam = seams.get(own.get(k));
      int[] unknowns = seam.unknowns(potential);
      double[][] trace = columns(traces[box][k], unknowns);
      double[][] mixed = Kernels.zeros(unknowns.length, block.length);
      double[][] between =
          seam.size() > 0 ? matrix.block(box, regions.size() + own.get(k)) : new double[0][];
      for (int i = 0; i < block.length; i++) {
        for (int j = 0; j < unknowns.length; j++) {
          mixed[j][i] = penalty / 2 * trace[i][j] - tied[k][i][j];
          if (seam.size() > 0) {
            between[i][unknowns[j]] = tied[k][i][j] - penalty * trace[i][j];
          }
        }
      }
      for (int i = 0; i < block.length; i++) {
        // A function has a trace in one component only, whose columns lie together.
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

  private void addPenaltiesOfSeams() {
    for (int s = 0; s < seams.size(); s++) {
      SolidSeam seam = seams.get(s);
      for (int form = 0; form < 2 && seam.size() > 0; form++) {
        double[][] block =
            (form == 0 ? stiffness : mass).block(regions.size() + s, regions.size() + s);
        for (int place : seam.unknowns(form == 1)) {
          block[place][place] = penalties[seam.near][form] + penalties[seam.far][form];
        }
      }
    }
  }

  /** The energy of a box's jumps to its seams, by the penalties of K and of k² M. */
  double mismatch(double[] vector, int box, double squaredWavenumber) {
    double[] own = stiffness.part(vector, box);
    double[] weights = {penalties[box][0], squaredWavenumber * penalties[box][1]};
    double sum = 0;
    for (int k = 0; k < traces[box].length; k++) {
      int s = seamsOf.get(box).get(k);
      double[] jump = Kernels.combine(own, traces[box][k]);
      Kernels.add(jump, -1, stiffness.part(vector, regions.size() + s), 0, seams.get(s).size());
      for (int form = 0; form < 2; form++) {
        for (int place : seams.get(s).unknowns(form == 1)) {
          sum += weights[form] * jump[place] * jump[place];
        }
      }
    }
    return sum;
  }

  /** The best likenesses of modes in the basis that is one order smaller. */
  public double[][] coarsen(double[][] modes, double scale) {
    double[][] loads = stiffness.multiply(modes);
    double[][] weighed = mass.multiply(modes);
    for (int k = 0; k < loads.length; k++) {
      Kernels.add(loads[k], scale, weighed[k], 0, loads[k].length);
    }
    return pencil.factor(sizesBelow(1), -scale).solve(loads);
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
          Expansion own = expansions.get(box);
          Expansion old = before.expansions.get(origin);
          for (int c = 0; c < 3; c++) {
            double[][] overlap =
                regions.get(box).moments().overlap(old.products, 1 << c, own.products, 1 << c);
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
    for (int s : seamsOf.get(box)) {
      if (seams.get(s).size() > 0) {
        double[] onSeam = stiffness.part(vector, regions.size() + s);
        energy +=
            2 * Kernels.dot(onSeam, Kernels.combine(own, stiffness.block(box, regions.size() + s)));
        for (int place : seams.get(s).unknowns(false)) {
          energy += penalties[box][0] * onSeam[place] * onSeam[place];
        }
      }
    }
    for (int c = 0; c < 3; c++) {
      for (int place : expansions.get(box).places[c]) {
        energy -= gauge * own[place] * own[place];
      }
    }
    return Math.abs(energy);
  }
}
