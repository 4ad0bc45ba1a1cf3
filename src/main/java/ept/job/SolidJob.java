package ept.job;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Wall;
import ept.image.Palette;
import ept.image.Picture;
import ept.image.io.Lengths;
import ept.job.output.ModeColumns;
import ept.job.output.SolidColumns;
import ept.job.output.SolidMaps;
import ept.report.Listing;
import ept.report.Table;
import ept.resonance.Figure;
import ept.solid.SolidMode;
import ept.solid.SolidResonances;
import ept.solid.SolidSolver;
import ept.solid.stl.TriangleMesh;
import ept.solid.voxel.Face;
import ept.solid.voxel.Volume;
import java.util.Arrays;
import java.util.Optional;

/** Solves a stack or an STL file as one volume, and gathers its table, maps and exports. */
final class SolidJob {
  /** The share of the progress that reading takes. */
  private static final double READING = 0.05;

  /** Loss lowers a frequency by about 3/(8Q²), which below this Q is over 0.05%. */
  private static final double LEAST_Q = 30;

  private final Options options;
  private final Picture picture;
  private final Result result;

  /** The volume's corner in the input's own coordinates, in metres. */
  private final double[] origin = new double[3];

  /** What one step of those coordinates is along each axis: a voxel, or an STL file's unit. */
  private final double[] units = new double[3];

  private SolidJob(Options options, Picture picture, Result result) {
    this.options = options;
    this.picture = picture;
    this.result = result;
  }

  static void run(Options options, Picture picture, Progress progress, Result result) {
    SolidJob job = new SolidJob(options, picture, result);
    Volume volume = job.read(progress.part(0, READING));
    SolidResonances found = job.solver(volume).solve(progress.part(READING, 1));
    found.notes().forEach(result::note);
    Table table = new Table("EPT Modes");
    for (SolidMode mode : found.modes()) {
      SolidColumns.fill(table.addRow().put("mode", table.rowCount()), mode, job.origin);
      if (mode.figure(Figure.Q).orElse(LEAST_Q) < LEAST_Q) {
        result.note(
            "In a volume, loss is a perturbation. At so low a Q it moves the frequency and the field,"
                + " and the errors leave that out.");
      }
    }
    result.table("modes.csv", table);
    result.say(Listing.of(table, ModeColumns.LISTED));
    new SolidMaps(options, picture.title(), volume, job.origin, found.modes()).addTo(result);
  }

  private Volume read(Progress progress) {
    Optional<TriangleMesh> mesh = picture.triangles();
    Volume volume = mesh.isPresent() ? voxelise(mesh.get(), progress) : readStack(progress);
    for (Face face : Face.values()) {
      Option option = Option.valueOf(face.name());
      volume = volume.with(face, options.choice(option, Wall.class));
      if (options.has(option) && !volume.reaches(face)) {
        result.note(
            face + "=" + options.text(option) + " has no effect: no air reaches that face.");
      }
    }
    return volume;
  }

  private Volume readStack(Progress progress) {
    if (picture.isDrawing() || picture.slices() < 2) {
      throw new RefusedException(
          "geometry=3d needs a stack of slices or an STL file, and "
              + picture.title()
              + " is flat. Give geometry=planar or geometry=axisymmetric.");
    }
    if (options.has(Option.UNIT)) {
      result.note("unit has no effect on an image. Its scale is that of pixel or width.");
    }
    units[0] = CavityReader.pixel(options, picture);
    units[1] = units[0] * picture.aspect();
    units[2] =
        options.has(Option.SPACING)
            ? CavityReader.sane(options.number(Option.SPACING))
            : units[0] * picture.sliceAspect();
    if (!options.has(Option.SPACING) && picture.sliceAspect() != 1) {
      result.note(
          "The slices are "
              + Lengths.format(units[2])
              + " apart, by the calibration's voxel depth. If that is wrong, give spacing.");
    }
    Palette palette = Palette.parse(options.text(Option.AIR), options.text(Option.MATERIALS));
    return picture.volume(palette, units, progress, result::note);
  }

  private Volume voxelise(TriangleMesh mesh, Progress progress) {
    for (Option option :
        new Option[] {Option.WIDTH, Option.SPACING, Option.AIR, Option.MATERIALS}) {
      if (options.has(option)) {
        throw new RefusedException(
            option.key()
                + " is for images. An STL file is all air, and has its own size. Leave it out.");
      }
    }
    if (!options.has(Option.UNIT)) {
      throw new RefusedException("STL states no unit of length. Give the file's, as in unit=mm.");
    }
    double unit = Lengths.unit(options.text(Option.UNIT)).orElse(Double.NaN);
    Arrays.fill(units, unit);
    Arrays.setAll(origin, c -> unit * mesh.origin(c));
    double voxel = options.has(Option.PIXEL) ? options.number(Option.PIXEL) : Double.NaN;
    return mesh.volume(
        unit, voxel, part -> progress.report(part, "Filling the voxels"), result::note);
  }

  /** The beam line is set here, since its numbers are in the input's own coordinates. */
  private SolidSolver solver(Volume volume) {
    SolidSolver solver = options.applyTo(new SolidSolver(volume));
    if (options.has(Option.BEAMLINE)) {
      double[] ends = options.numbers(Option.BEAMLINE);
      Arrays.setAll(ends, k -> ends[k] * units[k % 3] - origin[k % 3]);
      solver.beamLine(Arrays.copyOf(ends, 3), Arrays.copyOfRange(ends, 3, 6));
    }
    return solver;
  }
}
