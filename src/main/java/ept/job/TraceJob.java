package ept.job;

import ept.Progress;
import ept.image.Picture;
import ept.image.Tracer;
import ept.report.Decimal;
import ept.report.Tiff;
import ij.ImagePlus;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;

/** Turns a scan or a photo into a calibrated mask. */
final class TraceJob {
  private TraceJob() {}

  static void run(Options options, Picture picture, Progress progress, Result result) {
    double[] inside = options.numbers(Option.INSIDE);
    ImagePlus mask =
        Tracer.trace(
            picture,
            new Point2D.Double(inside[0], inside[1]),
            options.has(Option.AXISLINE) ? line(options, Option.AXISLINE) : null,
            line(options, Option.RULER),
            options.number(Option.LENGTH),
            result::note,
            progress);
    result.image("EPT Mask", own -> mask.duplicate());
    result.file("mask.tif", out -> Tiff.write(mask, out));
    double pixel = mask.getCalibration().pixelWidth;
    result.say(
        "The mask has "
            + mask.getWidth()
            + " x "
            + mask.getHeight()
            + " pixels of "
            + Decimal.rounded(pixel, 6)
            + " mm, and is "
            + Decimal.rounded(pixel * mask.getWidth(), 6)
            + " mm long.\n");
  }

  private static Line2D line(Options options, Option option) {
    double[] ends = options.numbers(option);
    return new Line2D.Double(ends[0], ends[1], ends[2], ends[3]);
  }
}
