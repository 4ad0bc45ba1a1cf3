package ept.job;

import ept.Internal;
import ept.Progress;
import ept.RefusedException;
import ept.job.output.GeometryPicture;
import ept.report.Chart;
import ept.report.Content;
import ept.report.Illustration;
import ept.report.Lettering;
import ept.report.OutputFolder;
import ept.report.Plot;
import ept.report.Table;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a job found, in forms that any front end can show or save. Images and files are made only
 * when they are asked for.
 */
public final class Result {
  private final Options options;
  private final String title;
  private final List<Table> tables = new ArrayList<>();
  private final List<Supplier<Plot>> plots = new ArrayList<>();
  private final List<View> views = new ArrayList<>();
  private final Map<String, Function<Progress, ImagePlus>> images = new LinkedHashMap<>();
  private final Map<String, Content> files = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final StringBuilder summary = new StringBuilder();
  private long bytesAFile;

  Result(Options options, String title) {
    this.options = options;
    this.title = title;
  }

  public Options options() {
    return options;
  }

  /** The tables to show, the main one first. */
  public List<Table> tables() {
    return Collections.unmodifiableList(tables);
  }

  /** The plots to show, the main one first. */
  public List<Plot> plots() {
    return Collections.unmodifiableList(
        plots.stream().map(Supplier::get).collect(Collectors.toList()));
  }

  /** Every picture and plot that a window can show, none of them made yet. */
  @Internal
  public List<View> views() {
    return Collections.unmodifiableList(views);
  }

  /** The titles of the images to show, the main one first. */
  public List<String> imageTitles() {
    return new ArrayList<>(images.keySet());
  }

  /** Makes an image anew, such as "EPT Fields". It is not shown. */
  public ImagePlus image(String name, Progress progress) {
    Function<Progress, ImagePlus> maker = images.get(name);
    if (maker == null) {
      throw new IllegalArgumentException("There is no image " + name + " in " + images.keySet());
    }
    ImagePlus image = maker.apply(progress);
    image.setTitle(name);
    return image;
  }

  /** Warnings and remarks for the user, a sentence or two each. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** The main numbers as aligned text, for a terminal or a log. */
  public String summary() {
    return summary.toString();
  }

  /**
   * Writes all files or none, and removes those that this job's last run left in the folder.
   *
   * @param source the image's file if it has one, which is recorded and never touched
   * @return the names of the files
   */
  public List<String> save(Path folder, @Nullable Path source, Progress progress) {
    dropPicturesWithoutFonts();
    Map<String, Content> all = new LinkedHashMap<>(files);
    all.put(RunReport.NAME, new RunReport(this, title, all));
    RunRecord earlier = RunRecord.orEmpty(folder.resolve(RunRecord.NAME));
    List<String> obsolete = earlier.filesOf(options.job());
    if (source != null) {
      obsolete.removeIf(name -> isSame(folder.resolve(name), source));
      for (String name : all.keySet()) {
        if (isSame(folder.resolve(name), source)) {
          throw new RefusedException(
              "The result " + name + " would replace the image itself. Give another out.");
        }
      }
    }
    String image = source == null ? title : source.toAbsolutePath().toString();
    String record = earlier.next(options, image, all.keySet(), notes);
    all.put(RunRecord.NAME, out -> out.write(record.getBytes(StandardCharsets.UTF_8)));
    OutputFolder.write(
        folder, all, obsolete, bytesAFile + PictureFiles.bytesEach(options), progress);
    return new ArrayList<>(all.keySet());
  }

  /** Adds a table that is both shown and saved. */
  @Internal
  public void table(String file, Table table) {
    tables.add(table);
    file(file, table);
  }

  /** Adds a plot that is both shown and saved. */
  void plot(String file, Plot plot) {
    plot(plot);
    picture(file, plot);
  }

  /** Saves a slice's plot, and shows it unless there is a stack of them. */
  @Internal
  public void plot(Slice<?> slice, String file, Plot plot) {
    picture(slice.file(file), plot);
    if (slice.isAlone()) {
      plot(plot);
    }
  }

  @Internal
  public void plot(Plot plot) {
    plots.add(() -> plot);
    String label = plot.title().replaceFirst("^EPT ", "");
    view(0, 0, View.Kind.CHART, label, () -> Chart.of(plot));
  }

  /** Adds a plot that is made when {@link #plots} is called, and that has a view of its own. */
  @Internal
  public void plot(Supplier<Plot> maker) {
    plots.add(maker);
  }

  /** Offers a view of a slice, and in it of a mode or a driven frequency. 0 stands for all. */
  @Internal
  public void view(
      int slice, int number, View.Kind kind, String label, Supplier<Illustration> maker) {
    views.add(new View(slice, number, kind, label, maker));
  }

  /** Adds a picture that is saved in the size and forms that the options ask. It is named .png. */
  @Internal
  public void picture(String file, Supplier<Illustration> maker) {
    PictureFiles.forms(options, file)
        .forEach((name, format) -> files.put(name, out -> maker.get().write(format, out)));
  }

  @Internal
  public void picture(String file, Plot plot) {
    picture(file, () -> Chart.of(plot));
  }

  /** Offers a slice's geometry as a view. The report shows the first that is given. */
  void geometry(Slice<?> slice) {
    if (!options.wantsNoPictures()) {
      view(slice.number, 0, View.Kind.GEOMETRY, "Geometry", () -> GeometryPicture.of(slice));
    }
  }

  @Internal
  public void image(String name, Function<Progress, ImagePlus> maker) {
    images.put(name, maker);
  }

  @Internal
  public void file(String name, Content content) {
    files.put(name, content);
  }

  @Internal
  public void note(String note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  /** States the memory that making one file takes, so that not too many are made at once. */
  @Internal
  public void reserve(long bytes) {
    bytesAFile = bytes;
  }

  void say(String text) {
    summary.append(text);
  }

  /** The numbers are worth saving on a server that cannot letter a picture. */
  private void dropPicturesWithoutFonts() {
    if (files.keySet().stream().anyMatch(PictureFiles::isPicture) && !Lettering.hasFonts()) {
      files.keySet().removeIf(PictureFiles::isPicture);
      note(
          "No pictures were written, since Java finds no fonts. Install some, such as Debian's"
              + " fontconfig and fonts-dejavu-core.");
    }
  }

  private static boolean isSame(Path file, Path other) {
    try {
      return Files.exists(file) && Files.isSameFile(file, other);
    } catch (IOException gone) {
      return false;
    }
  }
}
