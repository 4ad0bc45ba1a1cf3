package ept.imagej;

import ept.Progress;
import ept.RefusedException;
import ept.job.Job;
import ept.job.Option;
import ept.job.Options;
import ept.job.Result;
import ept.report.ImageJPlot;
import ept.report.Plot;
import ept.report.Table;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.text.TextWindow;
import java.awt.Frame;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Shows a result as ImageJ's own images, plots and tables, in place of the same job's last one, so
 * that a title such as "EPT Fields" always means the latest run. A window that the user has renamed
 * is kept.
 */
final class ImageJWindows {
  /** The title of a result that is a mask to work on, as a traced or a tuned one is. */
  static final String NEW_MASK = "EPT Mask";

  private static final String MASK_ID = "EPT mask ID";
  private static final String FIRST_TITLE = "EPT title";
  private static final Map<Job, List<String>> SHOWN_TITLES = new EnumMap<>(Job.class);

  private ImageJWindows() {}

  /** The current image; or, if that is a map or plot of ours, the mask that it came from. */
  static ImagePlus currentMask() {
    ImagePlus image = WindowManager.getCurrentImage();
    if (image == null) {
      throw new RefusedException(
          "No image is open. Open a mask, or choose Plugins > Eigenmode Projection > "
              + ExampleCommand.LABEL);
    }
    Object id = image.getProperty(MASK_ID);
    ImagePlus mask = id instanceof Integer ? WindowManager.getImage((Integer) id) : image;
    if (mask == null) {
      throw new RefusedException(
          image.getTitle() + " is a result, and its mask is closed. Select a mask.");
    }
    return mask;
  }

  static synchronized void show(Result result, List<ImagePlus> images, ImagePlus mask) {
    Job job = result.options().job();
    List<String> titles = new ArrayList<>();
    result.tables().forEach(table -> titles.add(table.title()));
    for (String title : SHOWN_TITLES.getOrDefault(job, new ArrayList<>())) {
      Frame frame = WindowManager.getFrame(title);
      if (frame instanceof TextWindow && !titles.contains(title)) {
        ((TextWindow) frame).close(false);
      }
      retire(title, mask);
    }
    List<ImagePlus> all = new ArrayList<>(images);
    for (Plot plot : result.plots()) {
      all.add(
          job == Job.SCATTERING ? all.size() - images.size() : all.size(), ImageJPlot.window(plot));
    }
    all.forEach(image -> titles.add(image.getTitle()));
    SHOWN_TITLES.put(job, titles);

    for (int i = all.size() - 1; i >= 0; i--) {
      show(all.get(i), result, mask, all.size() - 1 - i);
    }
    if (job == Job.TRACE) {
      // A command that is chosen over the traced wall is meant for the mask, not for the scan.
      all.subList(1, all.size()).forEach(wall -> wall.setProperty(MASK_ID, all.get(0).getID()));
    }
    for (int i = result.tables().size() - 1; i >= 0; i--) {
      WindowPlacement.show(result.tables().get(i), mask, i);
    }
    ImageWindow main = all.isEmpty() ? null : all.get(0).getWindow();
    if (main != null) {
      main.toFront();
      WindowManager.setCurrentWindow(main);
    }
    Log.notes(mask.getTitle(), result.notes());
  }

  /** The titles of all that a result can open, its images first. */
  static List<String> titles(Result result) {
    List<String> titles = result.imageTitles();
    result.plots().forEach(plot -> titles.add(plot.title()));
    result.tables().forEach(table -> titles.add(table.title()));
    return titles;
  }

  /** Opens one of {@link #titles}. */
  static synchronized void show(Result result, String title, ImagePlus mask, Progress progress) {
    if (result.imageTitles().contains(title)) {

      show(result.image(title, progress), result, mask, 0);
    }
    for (Plot plot : result.plots()) {
      if (plot.title().equals(title)) {
        show(ImageJPlot.window(plot), result, mask, 0);
      }
    }
    for (Table table : result.tables()) {
      if (table.title().equals(title)) {
        WindowPlacement.show(table, mask, 0);
      }
    }
  }

  private static void show(ImagePlus image, Result result, ImagePlus mask, int behind) {
    retire(image.getTitle(), mask);
    image.setProperty(FIRST_TITLE, image.getTitle());
    if (!image.getTitle().equals(NEW_MASK)) {
      image.setProperty(MASK_ID, mask.getID());
    } else if (result.options().job() == Job.TRACE) {
      SavedOptions.store(image, tracedGeometry(result.options()));
    }
    if (image.getTitle().equals("EPT Fields")) {
      PlaneScaler.follow(image);
    }
    WindowPlacement.show(image, mask, behind);
  }

  /** Closes an earlier result of this title, or renames it if the user has worked on it. */
  private static void retire(String title, ImagePlus mask) {
    int[] ids = WindowManager.getIDList();
    for (int i = 0; ids != null && i < ids.length; i++) {
      ImagePlus image = WindowManager.getImage(ids[i]);
      if (image != null
          && title.equals(image.getTitle())
          && title.equals(image.getProperty(FIRST_TITLE))) {
        if (image.changes || image.equals(mask)) {
          image.setTitle(WindowManager.makeUniqueName(title));
        } else {
          image.close();
        }
      }
    }
  }

  private static Options tracedGeometry(Options trace) {
    boolean planar = trace.text(Option.AXISLINE).isEmpty();
    return Options.of(Job.PREVIEW).with(Option.GEOMETRY, planar ? "planar" : "axisymmetric");
  }
}
