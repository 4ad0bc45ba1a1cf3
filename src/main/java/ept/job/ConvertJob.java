package ept.job;

import ept.Progress;
import ept.RefusedException;
import ept.drawing.Drawing;
import ept.drawing.format.DxfWriter;
import ept.drawing.format.SuperfishWriter;
import ept.geometry.Cavity;
import ept.image.DrawnMask;
import ept.image.Picture;
import ept.job.options.OptionLine;
import ept.report.Tiff;
import ij.ImagePlus;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes any geometry as DXF and as Superfish input, and exact geometry as a mask too. */
final class ConvertJob {
  private ConvertJob() {}

  static void run(Options options, Picture picture, Progress progress, Result result) {
    Slices<Cavity> slices = Slices.solve(options, picture, progress, (cavity, own) -> cavity);
    for (Slice<Cavity> slice : slices.solved()) {
      Cavity cavity = slice.cavity();
      CavityReader.requireAir(cavity);

      text(result, slice.file("outline.dxf"), DxfWriter.write(cavity, slice.title));
      try {
        String input =
            SuperfishWriter.write(cavity, slice.title, startingFrequency(options, cavity));
        text(result, slice.file("outline.am"), input);
      } catch (RefusedException refusal) {
        slice.note("No Superfish input is written. " + refusal.getMessage());
      }
      if (picture.isDrawing()
          || options.is(Option.AIR, "selection")
          || !options.dimensions().isEmpty()) {
        addMask(options, picture, slice.geometry(), result);
      }
      result.say(
          slice.title + (cavity.isExact() ? ": the exact outline\n" : ": the fitted outline\n"));
    }
    if (!options.has(Option.OUT)) {
      result.note("The outline is written only to a folder. Give out=FOLDER.");
    }
    slices.reportTo(result);
  }

  /** Adds a geometry that has a drawing as an image and as mask.tif. */
  static void addMask(Options options, Picture picture, Geometry geometry, Result result) {
    if (geometry.drawing().isPresent()) {
      result.image("EPT Mask", own -> mask(options, picture, geometry));
      result.file("mask.tif", out -> Tiff.write(mask(options, picture, geometry), out));
    }
  }

  /** The mask, which carries the outline, and the options that still apply to it. */
  static ImagePlus mask(Options options, Picture picture, Geometry geometry) {
    Drawing drawing =
        geometry
            .drawing()
            .orElseThrow(
                () ->
                    new RefusedException(
                        picture.title()
                            + " has no exact outline. Give a shape, a drawing, or an oval, polygon or spline selection."));
    String shape = geometry.shape.isEmpty() ? "" : geometry.shape + " " + lasting(options, true);
    String title = picture.title().replaceFirst("\\.\\w{2,5}$", "");
    return DrawnMask.of(title, drawing, geometry.cavity, lasting(options, false), shape);
  }

  /**
   * The options that describe the cavity and its modes, and not this run or how it was read.
   *
   * @param layers whether the materials stay, as they do for a shape
   */
  static String lasting(Options options, boolean layers) {
    List<Option> passing =
        Arrays.asList(Option.PIXEL, Option.WIDTH, Option.UNIT, Option.AIR, Option.OUT);
    List<String> pairs = new ArrayList<>();
    options
        .withImplied()
        .forEach(
            (option, text) -> {
              if (!passing.contains(option)
                  && option.group() != Group.DESIGN
                  && (option != Option.MATERIALS || (layers && !options.dimensions().isEmpty()))) {
                pairs.add(OptionLine.pair(option.key(), text));
              }
            });
    return String.join(" ", pairs);
  }

  /** Superfish finds the mode nearest its FREQ. Ours is the lowest, or the one nearest near. */
  private static double startingFrequency(Options options, Cavity cavity) {
    String near = options.withImplied().getOrDefault(Option.NEAR, "");
    Options search =
        Options.parse(Job.RESONANCES, cavity.isAxisymmetric() ? "" : "family=TE")
            .with("modes=1 tolerance=0.1%")
            .with(Option.NEAR, near);
    return search.solver(cavity).solve().modes().get(0).frequency();
  }

  private static void text(Result result, String name, String text) {
    result.file(name, out -> out.write(text.getBytes(StandardCharsets.US_ASCII)));
  }
}
