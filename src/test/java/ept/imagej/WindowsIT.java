package ept.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.image.Palette;
import ept.job.Job;
import ept.job.Option;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Line;
import ij.gui.PlotWindow;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.process.ImageProcessor;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The dialogs and windows, in an ImageJ with its main window. */
class WindowsIT extends Screen {
  @Test
  void aSmallStackOpensEnlarged() {
    IJ.run(ExampleCommand.LABEL, "example=side-post");
    assertEquals(4, IJ.getImage().getCanvas().getMagnification());
  }

  @Test
  void aRefusalKeepsWhatWasTypedAndTheRecordingPlaysBack() throws Exception {
    Recorder recorder = new Recorder();
    ImagePlus mask = IJ.createImage("a] b=\"c", "8-bit black", 60, 40, 1);
    mask.show();
    IJ.doCommand(Job.RESONANCES.label());
    Window dialog = window("EPT Resonances");
    Path out = folder.resolve("a] b='c \\");
    type(dialog, "geometry", "planar", "pixel", "0,5", "modes", "2", "out", out.toString());
    press(dialog, "OK");
    assertTrue(text(dialog).contains("unit"), text(dialog));
    type(dialog, "pixel", "pixel=[0,5 mm]");
    press(dialog, "OK");

    Window again = window("EPT Resonances");
    assertTrue(text(again).contains("no air"), text(again));
    assertTrue(text(again).contains("0.5mm") && text(again).contains(out.toString()), text(again));
    type(again, "air", "black");
    press(again, "OK");
    press(window("EPT Result: " + mask.getTitle()), "EPT Modes");
    window("EPT Modes");
    double[] first = ResultsTable.getResultsTable("EPT Modes").getColumn("frequency_GHz");
    assertEquals(0.299792458 / 2 * Math.hypot(1 / 0.03, 1 / 0.02), first[0], 1e-3);

    List<String> calls = recorder.getText().lines().filter(l -> l.contains("run(\"EPT")).toList();
    assertEquals(1, calls.size(), recorder.getText());
    Files.delete(out.resolve("modes.csv"));
    IJ.runMacro("close('EPT Modes'); selectImage(" + mask.getID() + ");" + calls.get(0));
    assertArrayEquals(first, ResultsTable.getResultsTable("EPT Modes").getColumn("frequency_GHz"));
    assertTrue(Files.exists(out.resolve("modes.csv")));
  }

  @Test
  void everyDialogFitsASmallScreenAndHasHelp() throws Exception {
    Example.named("post").open().show();
    List<String> labels =
        Stream.concat(
                Arrays.stream(Job.values()).map(Job::label),
                Stream.of(
                    LiveCommand.LABEL,
                    ExampleCommand.LABEL,
                    ShapeCommand.LABEL,
                    ImportCommand.LABEL))
            .toList();
    for (String label : labels) {
      IJ.doCommand(label);
      String title = label.replace("...", "");
      Window dialog = window(title);
      if (text(dialog).contains("More options")) {
        press(dialog, "More options");
      }
      java.awt.Dimension size = onEventThread(dialog::getPreferredSize);
      assertTrue(size.width <= 1300 && size.height <= 680, title + " " + size);
      press(dialog, "Help");
      assertTrue(text(window(title + " Help")).contains("macro"), title);
      press(dialog, "Cancel");
    }
    assertEquals(1, WindowManager.getImageCount());
  }

  @Test
  void clicksOnADrawingFillTheTracingDialog() throws Exception {
    ImagePlus scan = Example.named("tesla-scan").open();
    scan.setProperties(null);
    scan.show();
    IJ.doCommand(Job.TRACE.label());
    Window dialog = window("EPT Trace Drawing");
    draw(scan, new PointRoi(580, 530));
    draw(scan, new Line(129.5, 955.5, 1052.4, 931.3));
    draw(scan, new Line(131.1, 1015.5, 1054, 991.3));
    type(dialog, "length", "115.4mm");
    press(dialog, "OK");
    await(() -> WindowManager.getImage("EPT Mask") != null);
    assertEquals(
        "inside=580.5,530.5 axisline=130,956,1052.9,931.8 ruler=131.6,1016,1054.5,991.8"
            + " length=115.4mm",
        SavedOptions.of(scan, Job.TRACE).toString());
    assertNull(scan.getOverlay());
    ImagePlus mask = WindowManager.getImage("EPT Mask");
    assertEquals(115.4, mask.getWidth() * mask.getCalibration().pixelWidth, 0.3);
  }

  @Test
  void aRunFromAPlotUsesItsMaskAndReplacesAllButRenamedWindows() {
    String sweep =
        "run('EPT S-Parameters...', 'geometry=planar pixel=0.1mm materials=[black: eps 10]"
            + " left=port right=port from=8GHz to=9GHz points=3');";
    Example.named("slab").open().show();
    IJ.runMacro(sweep + "rename('kept');" + sweep + sweep + "close('EPT S-Parameters');");
    assertEquals(
        List.of("EPT Group Delay", "EPT S-Parameter Plot", "EPT Smith Chart", "kept", "slab.png"),
        Arrays.stream(WindowManager.getImageTitles()).sorted().toList());
    PlotWindow plot = (PlotWindow) WindowManager.getImage("kept").getWindow();
    assertArrayEquals(new float[] {8, 8.5f, 9}, plot.getXValues());
  }

  @Test
  void escapeCancelsAndStopsTheMacro() throws Exception {
    Example.named("tesla-9-cells").open().show();
    String call = "run('EPT Resonances...', 'geometry=axisymmetric pixel=0.3mm modes=200');";
    Thread macro = new Thread(() -> IJ.runMacro(call + "print('went on');"));
    macro.start();
    while (macro.isAlive()) {
      IJ.setKeyDown(java.awt.event.KeyEvent.VK_ESCAPE);
      macro.join(50);
    }
    IJ.resetEscape();
    assertNull(IJ.getLog());
    assertNull(WindowManager.getFrame("EPT Modes"));
  }

  @Test
  void liveFollowsPaintThatNoListenerHearsOf() throws Exception {
    ImagePlus mask = Example.named("pillbox").open();
    mask.show();
    IJ.runMacro("run('EPT Live...', 'geometry=axisymmetric pixel=0.1mm export=t7');");
    Window live = window(LiveWindow.TITLE);
    assertTrue(IJ.getLog().contains("does not use export"), IJ.getLog());
    await(() -> text(live).contains("\n7.649"));
    ImageProcessor brush = mask.getProcessor();
    Callable<Integer> stroke =
        () -> {
          brush.setLineWidth(30);
          Thread.sleep(300);
          return brush.getLineWidth();
        };
    assertEquals(30, onEventThread(stroke), "The watcher thins a stroke.");
    byte[] pixels = (byte[]) brush.getPixels();
    Arrays.fill(pixels, (byte) 0);
    await(() -> text(live).contains("no air"));
    assertFalse(text(live).contains("GHz"), text(live));
    Arrays.fill(pixels, pixels.length / 2, pixels.length, (byte) 255);
    await(() -> text(live).contains("\n11.474") && text(live).contains("+3.82 GHz"));
    mask.close();
    await(() -> !live.isDisplayable());
  }

  @Test
  void liveFollowsDipoleAndPeriodicModes() throws Exception {
    ImagePlus mask = IJ.createImage("guide", "8-bit white", 40, 60, 1);
    mask.show();
    IJ.runMacro(
        "run('EPT Live...', 'geometry=axisymmetric pixel=0.5mm m=1 left=periodic right=periodic"
            + " phase=90');");
    Window live = window(LiveWindow.TITLE);
    // TE11 of a round guide: f = c/2π · hypot(1.84118/R, β), with R = 30 mm and then 15 mm.
    await(() -> text(live).contains("\n4.755") && text(live).contains("vg/c 0.78"));
    Arrays.fill((byte[]) mask.getProcessor().getPixels(), 0, 40 * 30, (byte) 0);
    await(() -> text(live).contains("\n6.95"));
  }

  @Test
  void escapeDuringARunKeepsWhatWasTyped() throws Exception {
    ImagePlus mask = Example.named("tesla-9-cells").open();
    mask.show();
    IJ.doCommand(Job.RESONANCES.label());
    Window dialog = window("EPT Resonances");
    type(dialog, "modes", "197");
    press(dialog, "OK");
    await(
        () -> {
          IJ.setKeyDown(java.awt.event.KeyEvent.VK_ESCAPE);
          return showing("EPT Resonances").isPresent();
        });
    IJ.resetEscape();
    String again = text(window("EPT Resonances"));
    assertTrue(again.contains("\n197") && again.contains("cancelled"), again);
    assertEquals("197", SavedOptions.of(mask, Job.RESONANCES).text(Option.MODES));
  }

  @Test
  void materialsAreTheColoursOfTheImage() throws Exception {
    ImagePlus mask = Example.named("puck").open();
    mask.show();
    IJ.doCommand(Job.PREVIEW.label());
    Window dialog = window("EPT Preview Geometry");
    assertFalse(text(dialog).contains("Phase"), text(dialog));
    type(dialog, "material red", "24", "material blue", "air");
    press(dialog, "OK");
    window("EPT Result: puck.png");
    assertEquals(
        Palette.parse("", "#0000ff: air; #ff0000: eps 24").materials(),
        SavedOptions.of(mask, Job.PREVIEW).text(Option.MATERIALS));
  }

  @Test
  void liveRefusesWhatItCannotDo() {
    Example.named("pillbox").open().show();
    IJ.runMacro("run('EPT Live...', 'geometry=axisymmetric pixel=0.1mm model=lossy-fill');");
    assertTrue(IJ.getLog().contains("has exact walls"), IJ.getLog());
  }

  @Test
  void aResultWhoseMaskIsClosedIsNoMask() {
    String solve = "run('EPT Resonances...', 'geometry=planar pixel=1mm modes=1 detail=none');";
    IJ.runMacro("newImage('m', '8-bit white', 30, 20, 1);" + solve + "close('m');" + solve);
    assertTrue(IJ.getLog().contains("its mask is closed"), IJ.getLog());
  }

  @Test
  void aDialogWhoseImageIsClosedSaysSo() throws Exception {
    ImagePlus mask = Example.named("square").open();
    mask.show();
    IJ.doCommand(Job.RESONANCES.label());
    Window dialog = window("EPT Resonances");
    mask.close();
    press(dialog, "OK");
    assertTrue(text(dialog).contains("is closed"), text(dialog));
  }

  private static void draw(ImagePlus image, Roi roi) throws Exception {
    image.setRoi(roi);
    MouseEvent release =
        new MouseEvent(image.getCanvas(), MouseEvent.MOUSE_RELEASED, 0, 0, 0, 0, 1, false);
    for (MouseListener listener : image.getCanvas().getListeners(MouseListener.class)) {
      if (listener instanceof TraceSteps) {
        listener.mouseReleased(release);
      }
    }
    await(() -> image.getRoi() == null);
  }
}
