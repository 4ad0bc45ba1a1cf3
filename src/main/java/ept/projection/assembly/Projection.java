package ept.projection.assembly;

import ept.geometry.Material;
import ept.numerics.BlockMatrix;
import ept.numerics.Complex;
import ept.numerics.ComplexVectors;
import ept.numerics.Kernels;
import ept.numerics.Memory;
import ept.numerics.Parallel;
import ept.numerics.Pencil;
import ept.projection.formulation.Formulation;
import ept.projection.partition.Region;
import ept.projection.partition.Seam;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The wave equation projected onto a list of boxes: K x = k² M x. Neighbouring boxes are tied, and
 * the field is pinned on walls, by Nitsche's method, which the exact field satisfies for any
 * penalty. With periodic walls a vector holds the real parts of all boxes, then the imaginary.
 */
public final class Projection {
  private final List<Box> boxes;
  private final Phases phases;
  private final Map<Region, Integer> index = new LinkedHashMap<>();
  private final List<Seam> seams;
  private final BlockMatrix stiffness;
  private final Pencil pencil;

  public Projection(List<Box> boxes, Phases phases) {
    this.boxes = boxes;
    this.phases = phases;
    for (Box box : boxes) {
      index.put(box.region, index.size());
    }
    seams = Seam.among(index.keySet());
    stiffness = assemble(box -> box.stiffness, material -> 1, 1);
    BitSet irrotational = new BitSet();
    for (int block = 0; block < stiffness.blocks(); block++) {
      Box box = boxes.get(block % boxes.size());
      for (int k = 0; k < box.size(); k++) {
        irrotational.set(stiffness.offset(block) + k, box.isIrrotational(k));
      }
    }
    BlockMatrix mass = hasMass() ? assemble(Box::mass, material -> 1, 1) : null;
    pencil = new Pencil(stiffness, mass, irrotational, phases.parts());
  }

  private boolean hasMass() {
    return formulation().massForm().isTied();
  }

  public Formulation formulation() {
    return boxes.get(0).formulation;
  }

  public List<Box> boxes() {
    return boxes;
  }

  /** The matrix K, with one block for each box and part. */
  public BlockMatrix stiffness() {
    return stiffness;
  }

  public Pencil pencil() {
    return pencil;
  }

  public int size() {
    return stiffness.size();
  }

  /** The place of a region's box in the list, or −1. */
  public int indexOf(@Nullable Region region) {
    return index.getOrDefault(region, -1);
  }

  /** A box's coefficients in a vector: the real part, and the imaginary part if there is one. */
  public double[][] parts(double[] vector, int box) {
    int length = size() / phases.parts();
    double[][] parts = new double[vector.length / length][];
    for (int part = 0; part < parts.length; part++) {
      int from = part * length + stiffness.offset(box);
      parts[part] = Arrays.copyOfRange(vector, from, from + boxes.get(box).size());
    }
    return parts;
  }

  /** What K gains when each material's p is raised by the given share of itself. */
  public UnaryOperator<double[][]> stiffnessChange(ToDoubleFunction<Material> share) {
    return assemble(box -> box.stiffness, share, 0)::multiply;
  }

  /** What M gains when each material's m is raised by the given share of itself. */
  public UnaryOperator<double[][]> massChange(ToDoubleFunction<Material> share) {
    if (hasMass()) {
      return assemble(Box::mass, share, 0)::multiply;
    }
    return diagonal(region -> share.applyAsDouble(region.material));
  }

  /** The operator that multiplies the field in each region by a weight. */
  UnaryOperator<double[][]> diagonal(ToDoubleFunction<Region> weights) {
    return vectors -> {
      double[][] weighed = new double[vectors.length][size()];
      for (int a = 0; a < stiffness.blocks(); a++) {
        double weight = weights.applyAsDouble(boxes.get(a % boxes.size()).region);
        for (int v = 0; v < vectors.length; v++) {
          Kernels.add(weighed[v], weight, vectors[v], stiffness.offset(a), stiffness.offset(a + 1));
        }
      }
      return weighed;
    };
  }

  private BlockMatrix emptyMatrix() {
    int[] sizes = new int[phases.parts() * boxes.size()];
    for (int block = 0; block < sizes.length; block++) {
      sizes[block] = boxes.get(block % boxes.size()).size();
    }
    return new BlockMatrix(sizes);
  }

  private BlockMatrix assemble(
      Function<Box, BoxForm> form, ToDoubleFunction<Material> share, double penalty) {
    BlockMatrix matrix = emptyMatrix();
    // A box's row has about four blocks of its own size.
    long entries = Arrays.stream(matrix.sizes()).mapToLong(size -> 4L * size * size).sum();
    Memory.require(Double.BYTES * entries, "A basis of " + matrix.size() + " modes");
    double[] weights = new double[boxes.size()];
    for (int a = 0; a < weights.length; a++) {
      weights[a] = share.applyAsDouble(boxes.get(a).region.material);
      form.apply(boxes.get(a)).addTo(matrix.block(a, a), weights[a]);
    }
    for (List<Seam> batch : Seam.apart(seams)) {
      Parallel.forEach(
          batch.size(),
          k -> {
            Seam seam = batch.get(k);
            Tie tie = tie(seam, form, weights, penalty);
            int near = indexOf(seam.near);
            int far = indexOf(seam.far);
            tie.addWithin(matrix.block(near, near), matrix.block(far, far));
            couple(matrix, seam, tie, 0);
          });
    }
    for (int a = 0; a < weights.length; a++) {
      Kernels.mirrorUpper(matrix.block(a, a));
    }
    return finished(matrix);
  }

  private BlockMatrix finished(BlockMatrix matrix) {
    if (phases.parts() == 2) {
      matrix.repeatFirstHalf();
    }
    return matrix;
  }

  private Tie tie(Seam seam, Function<Box, BoxForm> form, double[] weights, double penalty) {
    int a = indexOf(seam.near);
    int b = indexOf(seam.far);
    return new Tie(
        form.apply(boxes.get(a)), form.apply(boxes.get(b)), seam, weights[a], weights[b], penalty);
  }

  /** Adds a tie's terms between its boxes, with the seam's phase advanced by an extra angle. */
  private void couple(BlockMatrix matrix, Seam seam, Tie tie, double extra) {
    double angle = phases.across(seam) + extra;
    int second = (phases.parts() - 1) * boxes.size();
    tie.addBetween(
        matrix, indexOf(seam.near), indexOf(seam.far), Math.cos(angle), -Math.sin(angle), second);
  }

  /** For a mode's k² and its unit vector, the derivative of k² by the phase along x. */
  public ToDoubleBiFunction<Double, double[]> phaseDerivative() {
    BlockMatrix ofStiffness = emptyMatrix();
    BlockMatrix ofMass = emptyMatrix();
    double[] ones = new double[boxes.size()];
    Arrays.fill(ones, 1);
    for (Seam seam : seams) {
      if (seam.periodsX > 0) {
        // The derivative of exp(−jθ) is its value a quarter turn on.
        couple(ofStiffness, seam, tie(seam, box -> box.stiffness, ones, 1), Math.PI / 2);
        if (hasMass()) {
          couple(ofMass, seam, tie(seam, Box::mass, ones, 1), Math.PI / 2);
        }
      }
    }
    finished(ofStiffness);
    finished(ofMass);
    return (eigenvalue, x) ->
        Kernels.dot(x, ofStiffness.multiply(x)) - eigenvalue * Kernels.dot(x, ofMass.multiply(x));
  }

  /** The static field that is no mode, if there is one; with periodic walls, j times it too. */
  public List<double[]> staticFields() {
    for (Seam seam : seams) {
      if (Math.cos(phases.across(seam)) < 1) {
        return Collections.emptyList();
      }
    }
    double[] field = new double[size()];
    for (int a = 0; a < boxes.size(); a++) {
      Box box = boxes.get(a);
      Region region = box.region;
      double amplitude =
          box.formulation.staticAmplitude(region.minY, region.maxY, region.isOnAxis());
      if (box.stiffness.pinning.length > 0 || amplitude == 0) {
        return Collections.emptyList();
      }
      field[stiffness.offset(a)] = amplitude / box.basis.rows[0][0];
    }
    return phases.parts() == 1
        ? Collections.singletonList(field)
        : Arrays.asList(field, Pencil.timesJ(field));
  }

  /** The real part of the field with the given coefficients. */
  public Field field(double[] coefficients) {
    return fields(coefficients, material -> Complex.ONE).get(0);
  }

  /**
   * The real part of a field, and its imaginary part if it has one.
   *
   * @param curlFactor what loss multiplies p curl F by in each material; 1 for a real field
   */
  public List<Field> fields(double[] coefficients, Function<Material, Complex> curlFactor) {
    int count = parts(coefficients, 0).length;
    double[][][] ofField = new double[count][boxes.size()][];
    double[][][] ofCurl = new double[count][boxes.size()][];
    for (int a = 0; a < boxes.size(); a++) {
      Box box = boxes.get(a);
      double[][] own =
          Arrays.stream(parts(coefficients, a)).map(box::amplitudes).toArray(double[][]::new);
      Complex factor = curlFactor.apply(box.region.material);
      double[][] turned = factor.equals(Complex.ONE) ? own : ComplexVectors.times(factor, own);
      for (int part = 0; part < count; part++) {
        ofField[part][a] = own[part];
        ofCurl[part][a] = turned[part];
      }
    }
    List<Field> fields = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      fields.add(new Field(boxes, ofField[part], ofCurl[part]));
    }
    return fields;
  }

  /**
   * The integral of one of the {@link Formulation#components}, squared and weighted by material.
   */
  public double square(int component, double[] vector, ToDoubleFunction<Material> weight) {
    double sum = 0;
    for (int a = 0; a < boxes.size(); a++) {
      Box box = boxes.get(a);
      for (double[] part : parts(vector, a)) {
        sum +=
            weight.applyAsDouble(box.region.material) * box.square(component, box.amplitudes(part));
      }
    }
    return sum;
  }
}
