package ept.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Progress;
import ept.RefusedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private static final Content NEW = out -> out.write("new".getBytes(UTF_8));
  private static final Content FULL_DISK =
      out -> {
        out.write(new byte[200_000]);
        throw new IOException("No space left on device");
      };
  private static final Map<String, String> BEFORE = Map.of("a", "old", "b", "old", "mine", "old");

  @TempDir Path folder;

  @BeforeEach
  void earlierResults() throws IOException {
    for (String name : BEFORE.keySet()) {
      Files.writeString(folder.resolve(name), "old");
    }
  }

  @Test
  void replacesAndRemovesOnlyWhatItIsTold() throws IOException {
    OutputFolder.write(folder, Map.of("a", NEW, "c", NEW), List.of("b", "gone"), 0, Progress.NONE);
    assertEquals(Map.of("a", "new", "c", "new", "mine", "old"), contents());
  }

  @Test
  void aFullDiskChangesNothing() throws IOException {
    Map<String, Content> files = Map.of("a", NEW, "c", FULL_DISK);
    UncheckedIOException failure =
        assertThrows(
            UncheckedIOException.class,
            () -> OutputFolder.write(folder, files, List.of("b"), 0, Progress.NONE));
    assertTrue(failure.getMessage().contains("No space left"));
    assertEquals(BEFORE, contents());
  }

  @Test
  void aCancellationAtTheLastMomentChangesNothing() throws IOException {
    Progress late =
        (fraction, step) -> {
          if (fraction == 1) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class,
        () -> OutputFolder.write(folder, Map.of("a", NEW), List.of("b"), 0, late));
    assertEquals(BEFORE, contents());
  }

  @Test
  void filesAlreadyMovedArePutBack() throws IOException {
    Files.createDirectory(folder.resolve("z"));
    Map<String, Content> files = new TreeMap<>(Map.of("a", NEW, "z", NEW));
    assertThrows(
        RefusedException.class,
        () -> OutputFolder.write(folder, files, List.of("b"), 0, Progress.NONE));
    Files.delete(folder.resolve("z"));
    assertEquals(BEFORE, contents());
  }

  @Test
  void aFailureLeavesNoNewFolder() {
    assertThrows(
        UncheckedIOException.class,
        () ->
            OutputFolder.write(
                folder.resolve("x/y"), Map.of("a", FULL_DISK), List.of(), 0, Progress.NONE));
    assertFalse(Files.exists(folder.resolve("x")));
  }

  @Test
  void aFileIsNoFolder() {
    assertThrows(RefusedException.class, () -> OutputFolder.check(folder.resolve("mine/below")));
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String name : folder.toFile().list()) {
      contents.put(name, Files.readString(folder.resolve(name)));
    }
    return contents;
  }
}
