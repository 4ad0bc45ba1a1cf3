package ept.job;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Progress;
import ept.RefusedException;
import ept.Vacuum;
import ept.image.Picture;
import ept.report.Hyperstack;
import ept.report.Rendering;
import ept.report.Table;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolidJobTest {
  @TempDir Path folder;

  /** 10 by 8 pixels of air, with these levels in its slices. */
  private static ImagePlus stack(UnaryOperator<ImageProcessor> form, int... levels) {
    ImageStack stack = new ImageStack();
    for (int level : levels) {
      ByteProcessor slice = new ByteProcessor(10, 8);
      slice.set(level);
      stack.addSlice(form.apply(slice));
    }
    return new ImagePlus("stack", stack);
  }

  private static Result run(String line, Picture picture) {
    return Options.parse(Job.RESONANCES, "modes=1 " + line).run(picture, Progress.NONE);
  }

  private static void assertBrick(double a, double b, Result result) {
    double gigahertz = Vacuum.LIGHT_SPEED / 2e6 * Math.hypot(1 / a, 1 / b);
    assertEquals(gigahertz, result.tables().get(0).numbers("frequency_GHz")[0], 2e-3 * gigahertz);
  }

  private static void assertRefused(String words, Runnable work) {
    String message = assertThrows(RefusedException.class, work::run).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aCalibratedStackGivesCalibratedMapsAndVtk() throws IOException {
    ImagePlus image = stack(slice -> slice, 255, 255, 255);
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelDepth = 3;
    Path file = folder.resolve("brick.tif");
    new FileSaver(image).saveAsTiff(file.toString());
    Result result = run("geometry=3d export=vtk beamline=5,0,1.5,5,8,1.5", Picture.open(file));
    assertBrick(10, 9, result);
    assertEquals(8, result.tables().get(0).numbers("active_mm")[0], 1e-9);
    ImagePlus fields = result.image("EPT Fields", Progress.NONE);
    assertArrayEquals(new int[] {10, 8, 2, 3, 1}, fields.getDimensions());
    assertEquals(3, fields.getCalibration().pixelDepth, 1e-9);
    byte[] vtk =
        Files.readAllBytes(Runs.saved(result, folder.resolve("out")).resolve("mode-1.vtk"));
    int start = new String(vtk, StandardCharsets.ISO_8859_1).indexOf("VECTORS E float\n") + 16;
    float alongY = ByteBuffer.wrap(vtk).getFloat(start + 12 * (80 + 34) + 4);
    assertEquals(fields.getStack().getVoxel(4, 3, 2), Math.abs(alongY), 1e-3 * Math.abs(alongY));
  }

  /** TE101's E is half as strong in the first of three slices as in the middle one. */
  @Test
  void theMapsOpenInTheMiddleAndKeepOneScale() {
    Picture brick = Picture.of(stack(slice -> slice, 255, 255, 255));
    ImagePlus fields =
        run("geometry=3d pixel=1mm spacing=3mm", brick).image("EPT Fields", Progress.NONE);
    assertEquals(2, fields.getZ());
    double strongest = fields.getProcessor().getStats().max;
    fields.setZ(1);
    Hyperstack.scaleToPlane(fields);
    assertEquals(strongest, fields.getDisplayRangeMax(), 0.05 * strongest);
  }

  /** The first cut is the middle slice, and TE101 is strongest at its middle. */
  @Test
  void theThreeCutsGiveTheValueUnderThePointer() {
    Result result =
        run("geometry=3d pixel=1mm spacing=3mm", Picture.of(stack(slice -> slice, 255, 255, 255)));
    Rendering shown = result.views().get(0).maker.get().fit(900, 600);
    String[] words = shown.readout(170, 130).split(" ");
    double expected = result.image("EPT Fields", Progress.NONE).getStack().getVoxel(4, 3, 2) / 1e9;
    assertEquals(List.of("|E|", "GV/m"), List.of(words[0], words[3]));
    assertEquals(expected, Double.parseDouble(words[2]), 1e-3 * expected);
    assertEquals("", shown.readout(5, 130));
  }

  @Test
  void theThreeCutsKeepTheirTextInAnSvg() throws IOException {
    Picture brick = Picture.of(stack(slice -> slice, 255, 255, 255));
    Runs.saved(run("geometry=3d pixel=1mm spacing=3mm pictures=svg", brick), folder);
    assertTrue(Files.readString(folder.resolve("mode-1.svg")).contains(">z = 4.5 mm<"));
  }

  /** TE101 has E along y. The next mode has it along z, and so across the line. */
  @Test
  void eaccScalesTheModesThatAccelerate() {
    Picture brick = Picture.of(stack(slice -> slice, 255, 255, 255));
    String line = "geometry=3d pixel=1mm spacing=3mm tolerance=0.002% eacc=2MV/m";
    Result result =
        Options.parse(Job.RESONANCES, line + " modes=2 beamline=4.5,0,1.5,4.5,8,1.5")
            .run(brick, Progress.NONE);
    Table table = result.tables().get(0);
    double halfPhase = Math.PI / 2 * Math.hypot(1 / 10.0, 1 / 9.0) * 8;
    double onLine = 2e6 * halfPhase / Math.sin(halfPhase);
    double peak = onLine / Math.sin(0.45 * Math.PI);
    double joules = Vacuum.PERMITTIVITY * peak * peak * 720e-9 / 8;
    assertEquals(2, table.numbers("Eacc_MV_per_m")[0], 1e-9);
    assertEquals(0.016, table.numbers("voltage_MV")[0], 1e-9);
    assertEquals(joules, table.numbers("stored_J")[0], 0.01 * joules);
    double omega = 2e9 * Math.PI * table.numbers("frequency_GHz")[0];
    assertEquals(
        omega * joules / table.numbers("Q")[0],
        table.numbers("power_W")[0],
        omega * joules / table.numbers("Q")[0] / 100);
    assertEquals(peak / 1e6, table.numbers("Epk_MV_per_m")[0], 0.05 * peak / 1e6);
    ImageStack maps = result.image("EPT Fields", Progress.NONE).getStack();
    assertEquals(onLine, maps.getVoxel(4, 3, 2), 0.01 * onLine);
    assertEquals(1, table.numbers("stored_J")[1]);
    assertTrue(result.notes().toString().contains("Mode 2: there is next to no voltage"));
    assertEquals(
        List.of("eacc has no effect without beamline."),
        Options.parse(Job.RESONANCES, line).notesOnUnused());
  }

  /** A slice that is grey all over is a wall between two slices, at any bit depth. */
  @Test
  void aGreyMeansTheSameInEverySlice() {
    List<UnaryOperator<ImageProcessor>> forms =
        List.of(slice -> slice, ImageProcessor::convertToRGB, slice -> slice.convertToShort(false));
    for (UnaryOperator<ImageProcessor> form : forms) {
      ImagePlus image =
          stack(form, 0, 51, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 0);
      assertBrick(10, 12.2, run("geometry=3d pixel=1mm fields=none", Picture.of(image)));
    }
  }

  @ParameterizedTest
  @CsvSource({"left=port, left", "basis=100, basis", "export=t7, vtk", "mirror=left, mirror"})
  void whatAVolumeLacksIsRefused(String option, String words) {
    assertRefused(words, () -> Options.parse(Job.RESONANCES, "geometry=3d " + option).check());
  }

  @Test
  void optionsKnowAVolume() {
    Options solid = Options.parse(Job.RESONANCES, "geometry=3d");
    assertEquals("0.05%", solid.text(Option.TOLERANCE));
    String line = solid.with("tolerance=0.01%").toString();
    assertEquals("0.01%", Options.parse(Job.RESONANCES, line).text(Option.TOLERANCE));
    assertEquals(
        List.of("family has no effect on a volume."), solid.with("family=TE").notesOnUnused());
    assertRefused("resonances", () -> Options.parse(Job.PREVIEW, "geometry=3d").check());
    assertRefused(
        "is flat", () -> run("geometry=3d pixel=1mm", Picture.of(stack(slice -> slice, 255))));
  }

  /** The triangles of a brick, each as nine numbers. */
  private static List<float[]> brick(float[] low, float[] high) {
    List<float[]> triangles = new ArrayList<>();
    for (int k = 0; k < 12; k++) {
      int axis = k / 4;
      int side = k / 2 % 2;
      int[] round = k % 2 == 0 ? new int[] {0, 1, 3} : new int[] {0, 3, 2};
      float[] triangle = new float[9];
      for (int v = 0; v < 3; v++) {
        int corner = round[side == 1 ? v : 2 - v];
        int[] ends = {side, corner % 2, corner / 2};
        for (int c = 0; c < 3; c++) {
          triangle[3 * v + (axis + c) % 3] = (ends[c] == 0 ? low : high)[(axis + c) % 3];
        }
      }
      triangles.add(triangle);
    }
    return triangles;
  }

  private Picture stl(List<float[]> triangles, boolean binary) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(85 + 50 * triangles.size()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("solid part".getBytes(StandardCharsets.US_ASCII)).putInt(80, triangles.size());
    StringBuilder text = new StringBuilder("solid part");
    for (int t = 0; t < triangles.size(); t++) {
      text.append("\nfacet normal 0 0 0\nouter loop");
      for (int k = 0; k < 9; k++) {
        bytes.putFloat(96 + 50 * t + 4 * k, triangles.get(t)[k]);
        text.append(k % 3 == 0 ? "\nvertex " : " ").append(triangles.get(t)[k]);
      }
      text.append("\nendloop\nendfacet");
    }
    byte[] content =
        binary ? bytes.array() : (text + "\nendsolid").getBytes(StandardCharsets.US_ASCII);
    return Picture.open(Files.write(folder.resolve("part.dat"), content));
  }

  @Test
  void stlIsTheAirInItsOwnCoordinates() throws IOException {
    List<float[]> brick = brick(new float[] {-1, 2, 3}, new float[] {2, 4, 3.7f});
    for (boolean binary : new boolean[] {true, false}) {
      Result result = run("unit=cm pixel=2mm fields=none", stl(brick, binary));
      assertBrick(30, 20, result);
      assertEquals(30, result.tables().get(0).numbers("Epk_y_mm")[0], 1.1);
      assertEquals(List.of(), result.notes());
    }
    Picture whole = stl(brick, true);
    Calibration axes =
        run("unit=cm pixel=2mm", whole).image("EPT Fields", Progress.NONE).getCalibration();
    assertArrayEquals(
        new double[] {-10, 20, 30}, new double[] {axes.getX(0), axes.getY(0), axes.getZ(0)}, 1e-5);
    assertRefused("unit=mm", () -> run("", whole));
    brick.remove(0);
    String message = assertThrows(RefusedException.class, () -> stl(brick, true)).getMessage();
    assertTrue(message.contains("not closed") && message.contains("(-1.0, "), message);
  }

  @Test
  void solidsThatOverlapAreUnitedWithANote() throws IOException {
    List<float[]> two = brick(new float[3], new float[] {20, 20, 6});
    two.addAll(brick(new float[] {10, 0, 0}, new float[] {30, 20, 6}));
    Result result = run("unit=mm pixel=2mm fields=none", stl(two, true));
    assertBrick(30, 20, result);
    assertTrue(result.notes().get(0).contains("overlap"), result.notes().toString());
  }
}
