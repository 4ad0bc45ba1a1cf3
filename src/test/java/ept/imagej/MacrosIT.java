package ept.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every macro in macros/ runs to its end in real ImageJ, with the packaged plugin. */
class MacrosIT {
  private record Printed(String before, double value, double margin) {}

  /** From closed forms, or from P2 finite elements on the exact outlines. */
  private static final Map<String, Printed> REFERENCES =
      Map.of(
          "resonances.ijm", new Printed("Mode 1: ", 1.3002034, 4e-4),
          "figures-of-merit.ijm", new Printed("frequency_GHz: ", 0.7000, 3e-4),
          "stack-study.ijm", new Printed("Plunger at 0 mm: ", 2.86856, 3e-3),
          "bend-with-posts.ijm", new Printed("At 10 GHz, S21 is ", -0.745, 0.02),
          "post-in-a-guide.ijm", new Printed("At 15 GHz, S21 is ", -0.942, 0.02),
          "iris-filter.ijm", new Printed("3 dB band: ", 9.746, 0.005),
          "trace.ijm", new Printed("Traced cell: ", 1.3002034, 2e-3));

  static List<String> macros() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("macros"))) {
      List<String> names =
          files.map(file -> file.getFileName().toString()).filter(n -> n.endsWith(".ijm")).toList();
      assertTrue(names.containsAll(REFERENCES.keySet()), names.toString());
      return names.stream().sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("macros")
  void runsToItsEnd(String name, @TempDir Path folder) throws Exception {
    Installation.assumeDisplay();
    String output = Installation.in(folder).batch(Files.readString(Path.of("macros", name)));
    assertTrue(output.contains(Installation.END), output);
    assertFalse(output.startsWith(Installation.END), "It printed nothing.");
    assertFalse(output.contains("Exception") || output.contains("EPT refused"), output);
    Printed expected = REFERENCES.get(name);
    if (expected != null) {
      Matcher number = Pattern.compile(Pattern.quote(expected.before) + "(\\S+)").matcher(output);
      assertTrue(number.find(), output);
      assertEquals(expected.value, Double.parseDouble(number.group(1)), expected.margin, output);
    }
  }
}
