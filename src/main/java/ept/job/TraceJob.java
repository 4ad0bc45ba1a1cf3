package ept.job;

import ept.Progress;
import ept.Text;
import ept.image.Picture;
import ept.image.trace.TraceRequest;
import ept.image.trace.Tracing;
import ept.report.Decimal;
import ept.report.Illustration;
import ept.report.Tiff;
import ij.ImagePlus;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;

/** Turns a scan or a photo into a calibrated mask. */
final class TraceJob {
  private TraceJob() {}

  static void run(Options options, Picture picture, Progress progress, Result result) {
    Tracing tracing = picture.trace(request(options), result::note, progress);
    ImagePlus mask = tracing.mask();
    result.image("EPT Mask", own -> mask.duplicate());
    result.image("EPT Traced Wall", own -> new ImagePlus("", tracing.overlay()));
    result.picture("traced-wall.png", () -> Illustration.of(tracing.overlay()));
    result.file("mask.tif", out -> Tiff.write(mask, out));
    double pixel = mask.getCalibration().pixelWidth;
    result.say(
        Text.of(
            "The mask has %s x %s pixels of %s mm, and is %s mm long.\n",
            mask.getWidth(),
            mask.getHeight(),
            Decimal.rounded(pixel, 6),
            Decimal.rounded(pixel * mask.getWidth(), 6)));
  }

  private static TraceRequest request(Options options) {
    double[] inside = options.numbers(Option.INSIDE);
    boolean both = options.is(Option.SNAP, "both");
    TraceRequest request =
        new TraceRequest(
                new Point2D.Double(inside[0], inside[1]),
                line(options, Option.RULER),
                options.number(Option.LENGTH))
            .axis(options.has(Option.AXISLINE) ? line(options, Option.AXISLINE) : null)
            .ink(options.text(Option.INK))
            .snap(
                both || options.is(Option.SNAP, "axis"), both || options.is(Option.SNAP, "ruler"));
    if (options.has(Option.CORNERS)) {
      double[] sides = options.numbers(Option.SIDES);
      request.rectangle(options.numbers(Option.CORNERS), sides[0], sides[1]);
    }
    return request;
  }

  private static Line2D line(Options options, Option option) {
    double[] ends = options.numbers(option);
    return new Line2D.Double(ends[0], ends[1], ends[2], ends[3]);
  }
}
