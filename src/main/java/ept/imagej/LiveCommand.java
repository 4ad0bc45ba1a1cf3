package ept.imagej;

import ept.RefusedException;
import ept.image.Picture;
import ept.job.Job;
import ept.job.Option;
import ept.job.Options;
import ij.IJ;
import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.List;

/** EPT Live: asks for the options, and opens the window that follows the mask. */
final class LiveCommand {
  static final String LABEL = "EPT Live...";

  private LiveCommand() {}

  static void run(Caller caller) {
    ImagePlus image = ImageJWindows.currentMask();
    if (IJ.getInstance() == null || image.getWindow() == null) {
      throw new RefusedException(
          "EPT Live needs a mask in a window to paint on. In batch mode, run EPT Resonances.");
    }
    Options options =
        caller.wantsDialog()
            ? ask(image, SavedOptions.of(image, Job.RESONANCES))
            : Options.parse(Job.RESONANCES, caller.options()).over(Picture.of(image)).check();
    if (!options.text(Option.MODEL).equals("exact") || options.out().isPresent()) {
      throw new RefusedException(
          "EPT Live has exact walls and saves nothing. Leave model and out to EPT Resonances.");
    }
    if (options.has(Option.VARY) || !options.dimensions().isEmpty()) {
      throw new RefusedException(
          "EPT Live solves the mask as it is painted. Leave vary and dimensions to EPT Resonances.");
    }
    if (!caller.wantsDialog()) {
      noteUnused(options);
    }
    SavedOptions.store(image, options);
    caller.record(LABEL, image, options.toString());
    EventQueue.invokeLater(() -> LiveWindow.open(image, options));
  }

  static Options ask(ImagePlus image, Options initial) {
    Options exact = initial;
    for (Option option :
        new Option[] {
          Option.MODEL, Option.FILLTAND, Option.KRATIO, Option.EXPORT, Option.VARY, Option.REGION
        }) {
      exact = exact.with(option, "");
    }
    return OptionsDialog.ask(CommandForm.live(), image, exact, "");
  }

  /** A macro's line may hold options of EPT Resonances that the live window has no use for. */
  private static void noteUnused(Options options) {
    List<String> notes = options.notesOnUnused();
    for (Option option : options.job().options()) {
      if (options.names(option)
          && option != Option.MODEL
          && !CommandForm.live().options.contains(option)) {
        notes.add("EPT Live does not use " + option.key() + ".");
      }
    }
    notes.forEach(note -> Log.write("EPT note: " + note));
  }
}
