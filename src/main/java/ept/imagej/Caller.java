package ept.imagej;

import ept.job.Job;
import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Who asked for a command: a user at the menu, or a macro or script that nobody may be watching.
 * Internal: it is public so that the SciJava Commands can write to the Recorder.
 */
public final class Caller {

  /** How long a window may take to become the active one. */
  static final int ACTIVATION_MILLIS = 500;

  /** How many commands have paused the Recorder. A quick next command must still be recorded. */
  private static final AtomicInteger PAUSES = new AtomicInteger();

  private final @Nullable String options;
  private final boolean scripted;
  private final @Nullable Interpreter macro;

  private Caller(@Nullable String options, boolean scripted) {
    this.options = options;
    this.scripted = scripted;
    macro = scripted ? Interpreter.getInstance() : null;
  }

  public static Caller ofThisThread() {
    // IJ.run marks its thread with this prefix, which Macro.getOptions relies on too.
    boolean scripted = Thread.currentThread().getName().startsWith("Run$_");
    boolean batch = IJ.getInstance() == null || (scripted && Interpreter.isBatchMode());
    String options = Macro.getOptions();
    if (!scripted) {
      Recorder.disableCommandRecording();
    }
    return new Caller(options == null && batch ? "" : options, scripted || batch);
  }

  static Caller macro(String options) {
    return new Caller(options, true);
  }

  /** For a click in one of our windows. */
  static Caller atTheMenu() {
    return new Caller(null, false);
  }

  boolean wantsDialog() {
    return options == null;
  }

  boolean isScripted() {
    return scripted;
  }

  String options() {
    return options == null ? "" : options;
  }

  /** Shows the message. A macro is stopped, and gets it in the Log, which needs no click. */
  void refuse(String message) {
    if (scripted) {
      String place =
          macro == null ? "" : " The macro stopped in line " + macro.getLineNumber() + ".";
      Log.write("EPT refused: " + message + place);
      stop();
    } else {
      IJ.showMessage(Job.PRODUCT, Log.wrapped(message, "\n"));
    }
  }

  /** Ends the calling macro or script, if there is one. */
  void stop() {
    if (macro != null) {
      // Macro.abort lets a macro go on, and Interpreter.abort() waits and then kills threads.
      macro.setIgnoreErrors(true);
      macro.abort(Macro.MACRO_CANCELED);
    }
    if (scripted) {
      Macro.abort();
    }
  }

  /** Writes the call into the Recorder. ImageJ's own recording does not escape the options. */
  public void record(String label, @Nullable ImagePlus image, String line) {
    if (scripted || !(Recorder.record || (PAUSES.get() > 0 && Recorder.getInstance() != null))) {
      return;
    }
    if (Recorder.scriptMode()) {
      String arguments = quoted(label) + ", " + quoted(line) + ");\n";
      Recorder.recordString((image == null ? "IJ.run(" : "IJ.run(imp, ") + arguments);
      return;
    }
    if (image != null && !image.equals(WindowManager.getCurrentImage())) {
      Recorder.recordString("selectImage(" + quoted(image.getTitle()) + ");\n");
    }
    Recorder.recordString(call(label, line) + "\n");
  }

  /** A command as a statement of the macro language. */
  static String call(String label, String line) {
    return "run(" + quoted(label) + ", " + quoted(line) + ");";
  }

  /** Opens windows without the selectImage line that ImageJ would record for each of them. */
  void unrecorded(Runnable opening) {
    if (scripted || !Recorder.record) {
      opening.run();
      return;
    }
    PAUSES.incrementAndGet();
    Recorder.record = false;
    try {
      opening.run();
      IJ.wait(ACTIVATION_MILLIS);
    } finally {
      Recorder.record = Recorder.getInstance() != null;
      PAUSES.decrementAndGet();
    }
  }

  /** A string literal of the macro language. */
  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
