package ept.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A whole process: its time by the clock, its processor time and its peak resident memory. */
record Timing(double seconds, double processorSeconds, double megabytes, String output) {
  private static final int RUNS = 5;
  private static final int FEWEST_RUNS = 3;
  private static final double PATIENCE_SECONDS = 4;

  /** Of processor time. A job that runs away fails its part, and the other parts go on. */
  private static final int LIMIT_SECONDS = 40;

  /** The median of five runs, or of three if they are long. */
  static Timing of(Command command) throws IOException {
    Command.require("/usr/bin/time", "GNU time (Debian: apt-get install time)");
    Path usage = Main.temporary();
    command.under("sh", "-c", "ulimit -t " + LIMIT_SECONDS + "; exec \"$@\"", "sh");
    command.under("/usr/bin/time", "-f", "used %U %S %M", "-o", usage.toString());
    List<Timing> runs = new ArrayList<>();
    for (double spent = 0;
        runs.size() < RUNS && (runs.size() != FEWEST_RUNS || spent < PATIENCE_SECONDS); ) {
      Command.Finished run = command.run();
      double[] used = Command.numbers(Files.readString(usage), "used").get(0);
      runs.add(new Timing(run.seconds(), used[0] + used[1], used[2] / 1024, run.output()));
      spent += run.seconds();
    }
    runs.sort(Comparator.comparingDouble(Timing::seconds));
    return runs.get(runs.size() / 2);
  }

  /** The least time of some work in this JVM, over enough rounds for it to be compiled. */
  static double best(int rounds, Runnable work) {
    double best = Double.POSITIVE_INFINITY;
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
    }
    return best;
  }

  /** The share of each job that this run did beyond those of a shorter one. */
  Timing beyond(Timing shorter, int jobs) {
    return new Timing(
        (seconds - shorter.seconds) / jobs,
        (processorSeconds - shorter.processorSeconds) / jobs,
        megabytes,
        output);
  }

  String time() {
    return Markdown.seconds(seconds) + " (" + Markdown.seconds(processorSeconds) + ")";
  }

  String memory() {
    return Math.round(megabytes) + " MB";
  }
}
