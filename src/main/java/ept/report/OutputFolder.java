package ept.report;

import ept.Progress;
import ept.RefusedException;
import ept.numerics.Parallel;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Writes a set of files, all or none. They are made in a hidden folder and then renamed into place,
 * so an error, a cancellation or Ctrl-C leaves the folder as it was.
 */
public final class OutputFolder {
  private final Path folder;
  private final Deque<Path> created = new ArrayDeque<>();
  private @Nullable Path staging;
  private boolean closed;

  private OutputFolder(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  /** Refuses a folder that could not be written, so that no solve is spent on it. */
  public static void check(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new RefusedException(existing + " is not a folder. Give a folder as out.");
    }
    if (!Files.isWritable(existing)) {
      throw new RefusedException(existing + " may not be written to. Give another folder as out.");
    }
  }

  /**
   * Makes the files in parallel and puts them in the folder, which is created if need be.
   *
   * @param obsolete names of files to remove in the same step
   * @param bytesEach the memory that making one file takes
   * @throws UncheckedIOException if that fails, with a message for users
   */
  public static void write(
      Path folder,
      Map<String, Content> files,
      Collection<String> obsolete,
      long bytesEach,
      Progress progress) {
    check(folder);
    OutputFolder output = new OutputFolder(folder);
    Thread onExit = new Thread(output::close);
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      Path fresh = output.open();
      List<Map.Entry<String, Content>> entries = new ArrayList<>(files.entrySet());
      AtomicInteger done = new AtomicInteger();
      Parallel.onThreads(
          entries.size(),
          bytesEach,
          i -> {
            String name = entries.get(i).getKey();
            progress.report(done.getAndIncrement() / (double) entries.size(), "Writing " + name);
            output.stage(fresh.resolve(name), entries.get(i).getValue());
          });
      progress.report(1, "Writing");
      output.commit(fresh, files.keySet(), obsolete);
    } catch (IOException failure) {
      throw output.explained(failure);
    } finally {
      output.close();
      forget(onExit);
    }
  }

  private synchronized Path open() throws IOException {
    stopIfClosed();
    for (Path p = folder; p != null && !Files.exists(p); p = p.getParent()) {
      created.addLast(p);
    }
    if (!created.isEmpty()) {
      Files.createDirectories(folder);
    }
    // Files.createTempDirectory would spend 30 ms on seeding a secure random generator.
    for (int n = 0; ; n++) {
      try {
        staging = Files.createDirectory(folder.resolve(".ept-unfinished-" + n));
        return staging;
      } catch (FileAlreadyExistsException taken) {
        // Another run is writing there, or was killed.
      }
    }
  }

  private void stage(Path file, Content content) {
    try (OutputStream out = new BufferedOutputStream(create(file), 1 << 16)) {
      content.writeTo(out);
    } catch (IOException failure) {
      throw explained(failure);
    }
  }

  private synchronized OutputStream create(Path file) throws IOException {
    stopIfClosed();
    return new FileOutputStream(file.toFile());
  }

  /** Holds the lock, so that an exit waits until every file is in place or put back. */
  private synchronized void commit(Path fresh, Set<String> names, Collection<String> obsolete)
      throws IOException {
    stopIfClosed();
    Set<String> leaving = new LinkedHashSet<>(obsolete);
    leaving.addAll(names);
    Deque<Path[]> moves = new ArrayDeque<>();
    try {
      for (String name : leaving) {
        Path old = folder.resolve(name);
        if (Files.isDirectory(old, LinkOption.NOFOLLOW_LINKS)) {
          if (names.contains(name)) {
            throw new RefusedException(old + " is a folder. Move it, or give another out.");
          }
        } else if (Files.exists(old, LinkOption.NOFOLLOW_LINKS)) {
          move(old, fresh.resolve("earlier " + name), moves);
        }
      }
      for (String name : names) {
        move(fresh.resolve(name), folder.resolve(name), moves);
      }
      created.clear();
    } catch (IOException | RuntimeException failure) {
      staging = null; // If a file cannot be put back, it must not be swept away.
      for (Path[] move : moves) {
        Files.move(move[1], move[0], StandardCopyOption.ATOMIC_MOVE);
      }
      staging = fresh;
      throw failure;
    }
  }

  private static void move(Path from, Path to, Deque<Path[]> moves) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    moves.addFirst(new Path[] {from, to});
  }

  /** Removes the hidden folder and, unless files were put in place, the folders made for them. */
  private synchronized void close() {
    closed = true;
    if (staging != null) {
      File[] left = staging.toFile().listFiles();
      for (int i = 0; left != null && i < left.length; i++) {
        left[i].delete();
      }
      created.addFirst(staging);
      staging = null;
    }
    while (!created.isEmpty()) {
      created.removeFirst().toFile().delete();
    }
  }

  private void stopIfClosed() {
    if (closed) {
      throw new CancellationException("The program is ending");
    }
  }

  private static void forget(Thread onExit) {
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      return; // The hook is running already, and finds nothing left to do.
    }
  }

  private UncheckedIOException explained(IOException failure) {
    return new UncheckedIOException(
        "Could not write to "
            + folder
            + ": "
            + failure.getMessage()
            + ". Its files are as they were. Make room, or give another folder as out.",
        failure);
  }
}
