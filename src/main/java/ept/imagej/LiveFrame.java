package ept.imagej;

import ept.RefusedException;
import ept.job.options.Rules;
import ept.report.CavityPicture;
import ept.report.FieldPanel;
import ept.report.Illustration;
import ept.resonance.FieldMaps;
import ept.resonance.Mode;
import ept.resonance.Resonances;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** A solved mode with its picture, ready to be shown. */
final class LiveFrame {
  final LiveRequest request;
  final Mode mode;
  final boolean refined;
  final List<String> notes;
  final BufferedImage picture;

  LiveFrame(LiveRequest request, Resonances found, boolean refined, List<String> maskNotes) {
    if (found.modes().size() < request.mode) {
      throw new RefusedException("Only " + found.modes().size() + " modes were found.");
    }
    this.request = request;
    this.refined = refined;
    mode = found.modes().get(request.mode - 1);
    notes = new ArrayList<>(maskNotes);
    if (refined) {
      notes.addAll(found.notes());
    }
    FieldMaps fields = mode.fields();
    boolean travelling = Rules.isPeriodic(request.options);
    FieldPanel panel =
        request.magnetic
            ? FieldPanel.magnetic(fields.magnetic()).withLines(fields, "H", travelling)
            : FieldPanel.electric(fields.electric()).withLines(fields, "E", travelling);
    Illustration whole = CavityPicture.whole(found.cavity(), panel);
    picture = whole.fit(request.size.width, request.size.height).image();
  }
}
