package ept.job;

import ept.report.PageFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** The forms and the size in which the options want pictures saved. */
final class PictureFiles {
  static final String PNG = ".png";
  static final String SVG = ".svg";

  private PictureFiles() {}

  static boolean isPicture(String name) {
    return name.endsWith(PNG) || name.endsWith(SVG);
  }

  /** The files of a picture whose name as a PNG is given, that one first. */
  static Map<String, PageFormat> forms(Options options, String name) {
    int width = size(options, Option.PICTUREWIDTH);
    int height = size(options, Option.PICTUREHEIGHT);
    Map<String, PageFormat> files = new LinkedHashMap<>();
    if (!options.is(Option.PICTURES, "svg")) {
      files.put(name, PageFormat.png(width, height, options.count(Option.PICTURESCALE)));
    }
    if (!options.is(Option.PICTURES, "png")) {
      files.put(asSvg(name), PageFormat.svg(width, height));
    }
    return files;
  }

  static String asSvg(String name) {
    return name.substring(0, name.length() - PNG.length()) + SVG;
  }

  /** The memory that drawing one takes, if it is given a size. */
  static long bytesEach(Options options) {
    long side = Math.max(size(options, Option.PICTUREWIDTH), size(options, Option.PICTUREHEIGHT));
    int scale =
        Math.max(options.count(Option.PICTURESCALE), options.is(Option.PICTURES, "png") ? 1 : 2);
    return PageFormat.bytesAtMost((int) side, scale);
  }

  private static int size(Options options, Option option) {
    return options.has(option) ? options.count(option) : PageFormat.AUTOMATIC;
  }
}
