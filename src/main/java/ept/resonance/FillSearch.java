package ept.resonance;

import ept.Progress;
import ept.Vacuum;
import ept.geometry.Family;
import ept.lossyfill.FilledBox;
import ept.numerics.Complex;
import ept.projection.Basis;
import ept.projection.assembly.PlaneField;
import ept.projection.formulation.ScalarFormulation;
import ept.resonance.wall.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds one family's modes in the paper's model, where metal is a lossy fill. */
final class FillSearch {
  /** The paper's usual basis. */
  private static final int DEFAULT_SIZE = 400;

  /** The first-order bias b leaves out about this times b^(4/3), most of it at sharp corners. */
  private static final double BIAS_DOUBT = 0.5;

  final List<Mode> modes = new ArrayList<>();
  final List<Root> roots;

  /** What the exact model would list. */
  final List<Mode> expected;

  final boolean isWhole;
  final int size;

  private final Request request;
  private final LossyFillModes fill;
  private final ModeFamily family;

  FillSearch(Request request, LossyFillModes fill, ModeFamily family, Progress progress) {
    this.family = family;
    Family polarisation = Objects.requireNonNull(family.polarisation);
    this.fill = fill;
    this.request = request;
    ScalarFormulation equation =
        new ScalarFormulation(request.cavity.isAxisymmetric(), polarisation);
    FilledBox.requireMemory(equation, request.basis);
    ExactReference reference = new ExactReference(request, family, progress.part(0, 0.3));
    List<Mode> wanted = reference.wanted();
    double lowest = Vacuum.wavenumber(wanted.get(0).frequency());
    double highest = Vacuum.wavenumber(wanted.get(wanted.size() - 1).frequency());
    Basis basis =
        request.basis.isFixed()
            ? request.basis
            : FilledBox.defaultBasis(request.cavity, highest, DEFAULT_SIZE);
    size = basis.size();
    FilledBox box =
        new FilledBox(
            request.cavity,
            equation,
            basis,
            fill.tangent,
            medium -> new Complex(1, -medium.lossTangent()).times(medium.permittivity()),
            () -> progress.report(0.4, "Projecting the fill on " + basis.size() + " modes"));
    FillSpectrum spectrum =
        new FillSpectrum(
            request,
            wavenumber -> new Root(polarisation, wavenumber, fill.leastRatio),
            box,
            lowest * highest,
            reference.copies() + 1,
            () -> progress.report(0.7, "Finding the complex wavenumbers"));
    roots = spectrum.roots;
    isWhole = spectrum.isWhole();
    FillShapes.normalise(spectrum.wanted, box.mass());
    for (Map.Entry<Root, double[][]> entry : spectrum.wanted.entrySet()) {
      progress.report(0.9, "Comparing with exact walls");
      modes.add(mode(entry.getKey(), box.field(entry.getValue()), reference));
    }
    expected = reference.wanted();
  }

  private Mode mode(Root root, PlaneField[] field, ExactReference reference) {
    Units units = request.units(family, root.wavenumber().real());
    ModeShape shape = new ModeShape(request.cavity, family, units, Arrays.asList(field), 1);
    Merits merits = new Merits();
    merits.put(Figure.STORED_ENERGY, 1);
    merits.basisSize = size;
    Mode mode = new Mode(shape, merits, null);
    Mode exact = reference.counterpart(mode);
    if (exact == null) {
      return mode;
    }
    double bias = ExactReference.bias(exact, fill.tangent);
    double limit = exact.frequency() * (1 - bias);
    double doubt = exact.error() + BIAS_DOUBT * bias * Math.cbrt(bias) + Notes.lossShift(exact);
    merits.error = Math.abs(root.frequency() / limit - 1) + doubt;
    merits.converged = merits.error <= request.tolerance;
    merits.pixelError = exact.pixelError();
    return mode.against(exact);
  }
}
