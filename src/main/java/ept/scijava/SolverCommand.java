package ept.scijava;

import ept.Progress;
import ept.RefusedException;
import ept.image.Picture;
import ept.imagej.Caller;
import ept.imagej.ResultsTables;
import ept.job.Job;
import ept.job.Option;
import ept.job.Options;
import ept.job.Result;
import ept.job.options.SolidRules;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.app.StatusService;
import org.scijava.command.ContextCommand;
import org.scijava.log.LogService;
import org.scijava.plugin.Parameter;

/**
 * What both Commands take and give. A parameter that is left out has the option table's default,
 * never the last run's value. SciJava enforces neither limits nor choices; the option table does,
 * with a {@link RefusedException}.
 *
 * <p>The Commands are for scripts. They have no menu path and are not visible, which leaves the
 * menus and the search bar to plugins.config. Fiji would record them under a label that no macro
 * can run, so they are marked no-record and record the menu command themselves.
 */
public abstract class SolverCommand extends ContextCommand {
  @Parameter(required = false, persist = false, autoFill = false, label = "Mask (Img or Dataset)")
  private @Nullable RandomAccessibleInterval<?> mask;

  @Parameter(required = false, persist = false, autoFill = false, label = "Or mask (ImagePlus)")
  private @Nullable ImagePlus image;

  @Parameter(required = false, persist = false, label = "Pixel size (mm)")
  private @Nullable Double pixelMm;

  @Parameter(required = false, persist = false, label = "Depth (mm)")
  private @Nullable Double depthMm;

  @Parameter(required = false, persist = false)
  private @Nullable String family;

  @Parameter(required = false, persist = false)
  private @Nullable String air;

  @Parameter(required = false, persist = false)
  private @Nullable String materials;

  @Parameter(required = false, persist = false)
  private @Nullable String left;

  @Parameter(required = false, persist = false)
  private @Nullable String right;

  @Parameter(required = false, persist = false)
  private @Nullable String top;

  @Parameter(required = false, persist = false)
  private @Nullable String bottom;

  @Parameter(required = false, persist = false, label = "Further options, as in a macro")
  private @Nullable String options;

  @Parameter(type = ItemIO.OUTPUT)
  @Nullable Img<?> fields;

  @Parameter(type = ItemIO.OUTPUT)
  @Nullable ResultsTable table;

  private final Job job;
  private String tableTitle = "";

  SolverCommand(Job job) {
    this.job = job;
  }

  /** Adds this Command's own parameters, as the options would spell them. */
  abstract void spell(Map<Option, String> values);

  /** A value with its unit, or an empty string for one that was left out. */
  static String text(@Nullable Object value, String unit) {
    return value == null ? "" : value + unit;
  }

  @Override
  public void run() {
    Options chosen = chosen().check();
    StatusService status = context().getService(StatusService.class);
    Progress progress =
        (fraction, step) -> {
          if (isCanceled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
          }
          if (status != null) {
            status.showStatus((int) (100 * fraction), 100, step);
          }
        };
    try {
      ImagePlus picture = picture();
      Result result = chosen.run(Picture.of(picture), progress.part(0, 0.8));
      LogService log = context().getService(LogService.class);
      if (log != null) {
        result.notes().forEach(log::warn);
      }
      table = ResultsTables.of(result.tables().get(0));
      tableTitle = result.tables().get(0).title();
      if (!result.imageTitles().isEmpty()) {
        ImagePlus maps = result.image(result.imageTitles().get(0), progress.part(0.8, 0.9));
        fields = FieldImages.of(maps, SolidRules.isSolid(chosen), context());
      }
      chosen.out().ifPresent(folder -> result.save(folder, null, progress.part(0.9, 1)));
      ImagePlus open = mask == null ? picture : Displays.imagePlus(mask, context());
      if (open != null && open.getWindow() != null) {
        Caller.ofThisThread().record(job.label(), open, chosen.toString());
      }
    } finally {
      if (status != null) {
        status.clearStatus();
      }
    }
  }

  /** Opens the table's window, if ImageJ is on screen. */
  void showTable() {
    if (table != null && IJ.getInstance() != null) {
      table.show(tableTitle);
    }
  }

  private Options chosen() {
    Map<Option, String> values = new EnumMap<>(Option.class);
    values.put(Option.PIXEL, text(pixelMm, "mm"));
    values.put(Option.DEPTH, text(depthMm, "mm"));
    values.put(Option.FAMILY, text(family, ""));
    values.put(Option.AIR, text(air, ""));
    values.put(Option.MATERIALS, text(materials, ""));
    values.put(Option.LEFT, text(left, ""));
    values.put(Option.RIGHT, text(right, ""));
    values.put(Option.TOP, text(top, ""));
    values.put(Option.BOTTOM, text(bottom, ""));
    spell(values);
    values.values().removeIf(String::isEmpty);
    Options chosen = Options.parse(job, text(options, ""));
    for (Map.Entry<Option, String> value : values.entrySet()) {
      chosen = chosen.with(value.getKey(), value.getValue());
    }
    if (!chosen.with(text(options, "")).equals(chosen)) {
      throw new RefusedException("options gives another value than a parameter does. Keep one.");
    }
    return chosen;
  }

  private ImagePlus picture() {
    if (mask != null) {
      return MaskImages.of(mask, context());
    }
    ImagePlus open = image != null ? image : WindowManager.getCurrentImage();
    if (open == null) {
      throw new RefusedException("There is no mask. Give mask, an Img, or image, an ImagePlus.");
    }
    return open;
  }
}
