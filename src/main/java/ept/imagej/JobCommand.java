package ept.imagej;

import ept.Progress;
import ept.RefusedException;
import ept.image.Picture;
import ept.job.Job;
import ept.job.Options;
import ept.job.Result;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.awt.EventQueue;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One job on the current image: options, the run, files and windows. */
final class JobCommand {
  private JobCommand() {}

  static void run(Job job, Caller caller) {
    if (!caller.wantsDialog()) {
      Options options = Options.parse(job, caller.options());
      run(options, ImageJWindows.currentMask(), caller);
      return;
    }
    ImagePlus image = ImageJWindows.currentMask();
    Options options = SavedOptions.of(image, job);
    String complaint = "";
    while (true) {
      options = OptionsDialog.ask(CommandForm.of(job), image, options, complaint);
      try {
        run(options, image, caller);
        return;
      } catch (RefusedException | OutOfMemoryError refusal) {
        complaint = Faults.explain(refusal);
      } catch (CancellationException escape) {
        // A second Esc closes the dialog, and the image then still has the options.
        SavedOptions.store(image, options);
        complaint = "The run was cancelled.";
      }
    }
  }

  private static void run(Options options, ImagePlus image, Caller caller) {
    boolean oneWindow = !caller.isScripted() && options.job() != Job.TRACE;
    Result result;
    List<ImagePlus> images = new ArrayList<>();
    UncheckedIOException unsaved = null;
    try (StatusBar status = new StatusBar()) {
      result = options.run(Picture.of(image), status.part(0, 0.7));
      List<String> titles = oneWindow ? Collections.emptyList() : result.imageTitles();
      Progress drawing = status.part(0.7, 0.85);
      for (int i = 0; i < titles.size(); i++) {
        double share = 1.0 / titles.size();
        images.add(result.image(titles.get(i), drawing.part(i * share, (i + 1) * share)));
      }
      try {
        if (options.out().isPresent()) {
          result.save(options.out().get(), fileOf(image), status.part(0.85, 1));
        }
      } catch (UncheckedIOException failure) {
        unsaved = failure; // The results are right even if the disk is full.
      }
    }
    SavedOptions.store(image, options);
    caller.record(options.job().label(), image, options.toString());
    boolean saved = unsaved == null && options.out().isPresent();
    String remark = saved ? "Saved in " + options.out().get().toAbsolutePath() : "";
    IJ.showStatus("EPT: Opening the results");
    if (oneWindow && options.job() == Job.CONVERT) {
      Log.notes(image.getTitle(), result.notes());
    } else if (oneWindow) {
      showInOneWindow(result, image, remark, caller);
    } else {
      caller.unrecorded(() -> ImageJWindows.show(result, images, image));
    }
    IJ.showStatus("EPT: " + (saved ? remark : "Done"));
    if (unsaved != null) {
      throw unsaved;
    }
  }

  private static void showInOneWindow(
      Result result, ImagePlus image, String remark, Caller caller) {
    if (result.imageTitles().contains(ImageJWindows.NEW_MASK)) {
      caller.unrecorded(
          () -> ImageJWindows.show(result, ImageJWindows.NEW_MASK, image, Progress.NONE));
    }
    EventQueue.invokeLater(() -> ResultWindow.open(result, image, remark));
  }

  /** The file that the image was opened from, if it is still there. */
  static @Nullable Path fileOf(ImagePlus image) {
    FileInfo origin = image.getOriginalFileInfo();
    if (origin == null || origin.directory == null || origin.fileName == null) {
      return null;
    }
    File file = new File(origin.directory, origin.fileName);
    return file.isFile() ? file.toPath() : null;
  }
}
