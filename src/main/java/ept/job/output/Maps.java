package ept.job.output;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Cavity;
import ept.image.Picture;
import ept.job.Option;
import ept.job.Options;
import ept.job.Result;
import ept.report.ColourMap;
import ept.report.Hyperstack;
import ept.report.Preload;
import ept.report.Tiff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** What every job that maps fields needs. */
public final class Maps {
  /** The mask, three components, two magnitudes, a flux function, and a copy on its way out. */
  private static final long BYTES_A_PIXEL = 40;

  private static final long KEPT_PIXELS = 4_000_000;

  private Maps() {}

  /** Whether so many sets of maps are small enough to compute once for all their uses. */
  static boolean areKept(Cavity cavity, int sets) {
    return sets == 1 || (long) cavity.mask().width() * cavity.mask().height() * sets <= KEPT_PIXELS;
  }

  /** Refuses maps that the heap cannot hold, before a solve is spent on them. */
  public static void prepare(Picture picture, Result result) {
    long bytes = BYTES_A_PIXEL * picture.width() * picture.height();
    requireHeap(bytes, "Field maps of this size need about", "Give fields=none, crop the image");
    result.reserve(2 * bytes);
    if (result.options().has(Option.OUT)) {
      Preload.graphics(true);
    }
  }

  /**
   * Refuses what would take more than seven eighths of the heap.
   *
   * @param need the words before the size
   * @param cure what else than more memory would help, as the start of a sentence
   */
  public static void requireHeap(long bytes, String need, String cure) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap - heap / 8) {
      throw RefusedException.of(
          "%s %d MB, and Java's memory limit is %d MB. %s, or raise the limit.",
          need, (bytes + bytes / 7) >> 20, heap >> 20, cure);
    }
  }

  /** Whether the option detail names a mode. */
  static boolean isInDetail(Options options, int number) {
    List<String> named = Arrays.asList(options.text(Option.DETAIL).split(",", -1));
    return named.contains("all") || named.contains(Integer.toString(number));
  }

  /** The labels of the channels |E| and |H|, and of these components after them. */
  static List<String> labels(List<String> components) {
    List<String> labels = new ArrayList<>(Arrays.asList("|E| in V/m", "|H| in A/m"));
    components.forEach(name -> labels.add(label(name)));
    return labels;
  }

  static String label(String component) {
    return component + " in " + unit(component);
  }

  /** That of a component, such as "Ez" or "Re Hphi". */
  static String unit(String component) {
    return component.contains("E") ? "V/m" : "A/m";
  }

  /** Adds a stack that is both shown and saved. */
  static void offer(Hyperstack stack, String title, String file, Result result) {
    result.image(title, stack::build);
    save(stack, file, result);
  }

  static void save(Hyperstack stack, String file, Result result) {
    result.file(file, out -> Tiff.write(stack.build(Progress.NONE), out));
  }

  /** The colours of the channels |E| and |H|, and of some signed ones after them. */
  static List<ColourMap> colours(int signed) {
    List<ColourMap> colours = new ArrayList<>(Arrays.asList(ColourMap.HEAT, ColourMap.SEA));
    colours.addAll(Collections.nCopies(signed, ColourMap.SIGNED));
    return colours;
  }
}
