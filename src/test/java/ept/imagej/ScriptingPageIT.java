package ept.imagej;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/scripting.md run, and print the numbers that their comments give. */
class ScriptingPageIT {
  @TempDir Path folder;

  @Test
  void macros() throws Exception {
    Installation.assumeDisplay();
    Installation imageJ = Installation.in(folder);
    for (String macro : examples("ijm")) {
      assertPrintsItsComments(macro, imageJ.batch(macro));
    }
  }

  @Test
  void javaPrograms() throws Exception {
    Installation place = new Installation(folder);
    Path mask = Path.of("test-images", "pillbox.png");
    Files.createDirectory(folder.resolve("test-images"));
    Files.copy(mask, folder.resolve(mask));
    String jar = Path.of("target", "ept-cli.jar").toAbsolutePath().toString();
    for (String program : examples("java")) {
      Path source = Files.writeString(folder.resolve("Example.java"), program);
      List<String> arguments = List.of("-Djava.awt.headless=true", "-cp", jar, source.toString());
      assertPrintsItsComments(program, place.java(arguments));
    }
  }

  private static List<String> examples(String language) throws Exception {
    String page = Files.readString(Path.of("docs", "scripting.md"));
    return groups("(?s)```" + language + "\\R(.*?)```", page);
  }

  private static void assertPrintsItsComments(String example, String output) {
    for (String number : groups("print.*// (-?[0-9.]+)", example)) {
      assertTrue(output.contains(number), number + " is not in " + output);
    }
  }

  private static List<String> groups(String pattern, String text) {
    List<MatchResult> matches = Pattern.compile(pattern).matcher(text).results().toList();
    assertFalse(matches.isEmpty(), pattern);
    return matches.stream().map(match -> match.group(1)).toList();
  }
}
