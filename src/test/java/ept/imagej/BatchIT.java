package ept.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the packaged plugin behaves when nobody is there to click. */
class BatchIT {
  @TempDir Path folder;

  @Test
  void aRefusalStopsTheMacroAndWritesNothing() throws Exception {
    Installation.assumeDisplay();
    Installation imageJ = Installation.in(folder);
    String output =
        imageJ.batch(
            """
            newImage("dark", "8-bit black", 40, 40, 1);
            function solve() {
              run("EPT Resonances...", "geometry=planar pixel=1mm out=result");
              print("went on");
            }
            for (i = 0; i < 3; i++) solve();
            """);
    assertEquals(1, output.lines().count(), output);
    assertTrue(output.matches("(?s)EPT refused: .*air.* line 3\\.\\s*"), output);
    assertFalse(Files.exists(imageJ.home().resolve("result")));
  }

  @Test
  void noCommandWaitsForAClick() throws Exception {
    Installation.assumeDisplay();
    String output =
        Installation.in(folder)
            .batch(
                """
                function attempt(arguments) { eval("run(" + arguments + "); print('went on');"); }
                attempt("'EPT Resonances...', 'geometry=planar pixel=1mm'");
                run("EPT Open Example...", "example=pillbox");
                attempt("'EPT Resonances...'");
                attempt("'EPT S-Parameters...', 'geometry=planar form=1GHz'");
                attempt("'EPT Convergence...'");
                attempt("'EPT Preview Geometry...', 'geometry=planar'");
                attempt("'EPT Trace Drawing...'");
                attempt("'EPT Live...', 'geometry=planar pixel=1mm'");
                attempt("'EPT Open Example...', 'example=kettle'");
                """);
    List<String> causes =
        List.of(
            "No image",
            "geometry is missing",
            "Did you mean from",
            "geometry is missing",
            "no scale",
            "inside is missing",
            "window",
            "kettle",
            Installation.END);
    List<String> lines = output.lines().toList();
    assertEquals(causes.size(), lines.size(), output);
    for (int i = 0; i < lines.size(); i++) {
      assertTrue(lines.get(i).contains(causes.get(i)), output);
    }
  }

  @Test
  void aSecondRunReplacesTheFirstAndTakesNothingFromIt() throws Exception {
    Installation.assumeDisplay();
    String output =
        Installation.in(folder)
            .batch(
                """
                run("EPT Open Example...", "example=square");
                run("EPT Resonances...", "geometry=planar pixel=0.2mm modes=2 fields=all detail=none");
                run("EPT Resonances...", "geometry=planar pixel=0.1mm detail=none");
                Stack.getDimensions(width, height, channels, slices, frames);
                getPixelSize(unit, across, down);
                print(getTitle(), nImages, channels, frames, across, unit, minOf(1, Overlay.size));
                print(Table.size("EPT Modes"), d2s(Table.get("frequency_GHz", 0, "EPT Modes"), 2));
                """);
    assertEquals(
        List.of("EPT Fields 2 2 6 0.1 mm 1", "6 10.60", Installation.END),
        output.lines().filter(line -> !line.startsWith("EPT note")).toList());
  }

  @Test
  void callWorksWithoutADisplay() throws Exception {
    Installation imageJ = Installation.in(folder);
    String output =
        imageJ.batch(
            """
            call("ept.imagej.MenuCommand.call", "example", "example=pillbox");
            call("ept.imagej.MenuCommand.call", "resonances",
                "geometry=axisymmetric pixel=0.1mm modes=1 fields=none out=[my result]");
            """,
            "-Djava.awt.headless=true");
    assertTrue(output.contains(Installation.END), output);
    String modes = Files.readString(imageJ.home().resolve("my result/modes.csv"));
    assertTrue(modes.contains("1,TM,7.649"), modes);
  }
}
