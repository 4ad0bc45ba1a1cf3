package ept.imagej;

import ept.geometry.Cavity;
import ept.job.options.Rules;
import ept.report.CavityPicture;
import ept.report.FieldPanel;
import ept.resonance.FieldMaps;
import ept.resonance.Mode;
import java.awt.image.BufferedImage;
import java.util.List;

/** A solved mode with its picture, ready to be shown. */
final class LiveFrame {
  final LiveRequest request;
  final Mode mode;
  final boolean refined;
  final List<String> notes;
  final BufferedImage picture;

  LiveFrame(LiveRequest request, Cavity cavity, Mode mode, boolean refined, List<String> notes) {
    this.request = request;
    this.mode = mode;
    this.refined = refined;
    this.notes = notes;
    FieldMaps fields = mode.fields();
    boolean travelling = Rules.isPeriodic(request.options);
    FieldPanel panel =
        request.magnetic
            ? FieldPanel.magnetic(fields.magnetic()).withLines(fields, "H", travelling)
            : FieldPanel.electric(fields.electric()).withLines(fields, "E", travelling);
    picture =
        CavityPicture.whole(cavity, panel).fit(request.size.width, request.size.height).image();
  }
}
