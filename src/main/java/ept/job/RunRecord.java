package ept.job;

import ept.RefusedException;
import ept.TextFile;
import ept.report.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The file run.txt: one options line, and comments that name the version, the job, the image and
 * the files. By that list a later run tells its forerunner's files from the user's.
 */
public final class RunRecord {
  static final String NAME = "run.txt";

  private static final String HEAD = "# " + Job.PRODUCT + " ";
  private static final String JOB = "# job: ";
  private static final String IMAGE = "# image: ";
  private static final String FILES = "# files: ";
  private static final String EARLIER = "# earlier ";
  private static final String NOTE = "# note: ";

  /** Only a name that we could have written counts, so an edited record reaches no other folder. */
  private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z0-9-]+\\.[A-Za-z0-9.-]*");

  /** A larger file is no record, and is not read into memory. */
  private static final int MOST_BYTES = 1 << 24;

  private final List<String> lines;

  private RunRecord(List<String> lines) {
    this.lines = lines;
  }

  /** Reads a run.txt, or the one in a folder. */
  public static RunRecord read(Path place) {
    Path file = Files.isDirectory(place) ? place.resolve(NAME) : place;
    RunRecord record = orEmpty(file);
    if (record.field(JOB).isEmpty()) {
      throw new RefusedException(
          file + " is not the record of a run. Give the " + NAME + " from a folder of results.");
    }
    return record;
  }

  /** A path as a user gave it, refused if the system cannot spell it. */
  public static Path path(String name) {
    try {
      return Paths.get(name);
    } catch (InvalidPathException invalid) {
      throw new RefusedException(
          "\""
              + name
              + "\" cannot be a file's name here. If it has accents, use a UTF-8 locale, such as"
              + " LC_ALL=C.UTF-8.",
          invalid);
    }
  }

  /** The job and its options, without the folder. */
  public Options options() {
    String plain =
        lines.stream().filter(line -> !line.startsWith("#")).collect(Collectors.joining(" "));
    return Options.parse(Job.named(field(JOB)), plain).asRecorded();
  }

  /** The image's file, or its title if it had no file. */
  public String image() {
    return field(IMAGE);
  }

  /** The record in a file, or one that lists nothing if the file is missing or not ours. */
  static RunRecord orEmpty(Path file) {
    try {
      if (Files.isRegularFile(file) && Files.size(file) < MOST_BYTES) {
        List<String> lines = TextFile.lines(file);
        lines.removeIf(String::isEmpty);
        if (lines.stream().anyMatch(line -> line.startsWith(HEAD))) {
          return new RunRecord(lines);
        }
      }
      return new RunRecord(Collections.emptyList());
    } catch (IOException unreadable) {
      return new RunRecord(Collections.emptyList());
    }
  }

  /** The files that the last run of a job left in this record's folder. */
  List<String> filesOf(Job job) {
    String list = field(JOB).equals(job.toString()) ? field(FILES) : field(earlier(job, "files"));
    List<String> names = new ArrayList<>(Arrays.asList(list.split(" ", -1)));
    names.removeIf(name -> !PLAIN_NAME.matcher(name).matches());
    return names;
  }

  /** The text of the next record in this folder. It keeps what this one says of other jobs. */
  String next(Options options, String image, Collection<String> files, List<String> notes) {
    List<String> next = new ArrayList<>();
    next.add(HEAD + Job.VERSION);
    next.add(JOB + options.job());
    next.add(IMAGE + Listing.line(image));
    next.add(options.full());
    next.add(FILES + String.join(" ", files));
    for (String note : notes) {
      next.add(NOTE + Listing.line(note));
    }
    for (Job other : Job.values()) {
      List<String> kept = filesOf(other);
      kept.removeAll(files);
      if (other != options.job() && !kept.isEmpty()) {
        boolean last = field(JOB).equals(other.toString());
        next.add(earlier(other, "image") + (last ? image() : field(earlier(other, "image"))));
        next.add(earlier(other, "options") + (last ? field("") : field(earlier(other, "options"))));
        next.add(earlier(other, "files") + String.join(" ", kept));
      }
    }
    return String.join("\n", next) + "\n";
  }

  private static String earlier(Job job, String what) {
    return EARLIER + job + " " + what + ": ";
  }

  /** What follows the prefix on the first line that has it. No prefix finds the options line. */
  private String field(String prefix) {
    for (String line : lines) {
      if (prefix.isEmpty() ? !line.startsWith("#") : line.startsWith(prefix)) {
        return line.substring(prefix.length()).trim();
      }
    }
    return "";
  }
}
