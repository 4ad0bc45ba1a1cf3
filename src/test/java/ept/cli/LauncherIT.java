package ept.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.job.Job;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs bin/ept through a link, in a bare checkout whose "mvn" only copies the packaged jar. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "bin/ept needs a POSIX shell")
class LauncherIT {
  private record Run(int exit, String out, String err) {}

  @TempDir Path folder;
  private Path root;
  private String javaOptions = "";

  @BeforeEach
  void checkOut() throws IOException {
    root = folder.resolve("a checkout");
    for (String name : List.of("bin", "src/main", "src/assembly")) {
      Files.createDirectories(root.resolve(name));
    }
    Files.createFile(root.resolve("pom.xml"));
    script(root.resolve("bin/ept"), Files.readString(Path.of("bin/ept")));
    Files.createDirectory(folder.resolve("tools"));
    Files.createSymbolicLink(folder.resolve("tools/ept"), Path.of("../a checkout/bin/ept"));
    Files.copy(Path.of("test-images/pillbox.png"), folder.resolve("my * box.png"));
    maven("echo built >>builds && cp \"$PACKAGED\" target/");
  }

  @Test
  void itBuildsOnlyWhatIsStaleAndPassesWordsAndStatusOn() throws Exception {
    Run solved =
        ept("resonances", "my * box.png", "geometry=axisymmetric", "pixel=0.1mm", "out=a result");
    assertEquals(0, solved.exit(), solved.err());
    assertTrue(solved.out().startsWith("mode") && solved.out().contains("7.6495"), solved.out());
    assertTrue(Files.exists(folder.resolve("a result/mode-1.png")));

    Run refused = ept("resonances", "my * box.png", "geometry=axisymmetric", "out=refused");
    assertEquals(2, refused.exit());
    assertEquals(1, refused.err().lines().count(), refused.err());
    assertFalse(Files.exists(folder.resolve("refused")));
    assertEquals(1, Files.readAllLines(root.resolve("builds")).size());

    Files.setLastModifiedTime(
        root.resolve("target/ept-cli.jar"), FileTime.from(Instant.now().minusSeconds(3600)));
    assertEquals(Job.PRODUCT + " " + Job.VERSION, ept("--version").out().trim());
    assertEquals(2, Files.readAllLines(root.resolve("builds")).size());
  }

  @Test
  void aFailedBuildIsShownAndItsJarIsNotTrusted() throws Exception {
    maven("cp \"$PACKAGED\" target/; echo 'it does not compile'; exit 1");
    for (int attempt = 0; attempt < 2; attempt++) {
      Run run = ept("--version");
      assertEquals(1, run.exit());
      assertEquals("", run.out());
      assertTrue(run.err().contains("it does not compile"), run.err());
    }
  }

  @Test
  void aStackTooLongForTheHeapIsRefusedAtItsFirstSlice() throws Exception {
    ImageStack stack = new ImageStack();
    ByteProcessor air = new ByteProcessor(60, 50);
    air.invert();
    for (int slice = 0; slice < 500; slice++) {
      stack.addSlice(air);
    }
    new FileSaver(new ImagePlus("", stack)).saveAsTiff(folder.resolve("stack.tif").toString());
    javaOptions = "-Xmx128m";
    Run run = ept("resonances", "stack.tif", "geometry=planar", "pixel=1mm", "out=refused");
    assertEquals(2, run.exit());
    assertTrue(
        run.err().matches("(?s).*all 500 slices.*limit is 12\\d MB.*fields=none.*"), run.err());
    assertFalse(Files.exists(folder.resolve("refused")));
  }

  private void maven(String commands) throws IOException {
    script(folder.resolve("tools/mvn"), "#!/bin/sh\n" + commands + "\n");
  }

  private static void script(Path file, String text) throws IOException {
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
  }

  private Run ept(String... words) throws Exception {
    List<String> command = new ArrayList<>(List.of(folder.resolve("tools/ept").toString()));
    command.addAll(List.of(words));
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    var environment = builder.environment();
    environment.keySet().removeIf(name -> name.contains("JAVA"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAVA_OPTS", javaOptions);
    environment.put("PACKAGED", Path.of("target/ept-cli.jar").toAbsolutePath().toString());
    environment.put("PATH", folder.resolve("tools") + File.pathSeparator + System.getenv("PATH"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(2, TimeUnit.MINUTES), "bin/ept hangs");
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
