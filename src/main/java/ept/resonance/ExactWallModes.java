package ept.resonance;

import ept.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Metal is a perfect conductor on the outline, and its loss a perturbation. */
final class ExactWallModes implements ModeModel {
  @Override
  public Resonances solve(Request request, Progress progress) {
    List<Mode> modes = new ArrayList<>();
    request.forEachFamily(
        progress, (family, part) -> modes.addAll(ModeSearch.modes(request, family, part)));
    List<Mode> chosen = request.choose(modes, Mode::frequency);
    return new Resonances(request, chosen, Collections.emptyList(), Notes.on(request, chosen));
  }
}
