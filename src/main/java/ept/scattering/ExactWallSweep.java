package ept.scattering;

import ept.Progress;
import ept.Text;
import java.util.ArrayList;
import java.util.List;

/** Metal as a perfect conductor on the fitted outline. */
final class ExactWallSweep implements SweepModel {
  @Override
  public Network solve(Sweep sweep, Progress progress) {
    NetworkSearch search = new NetworkSearch(sweep, progress);
    return sweep.basis.isFixed() ? search.fixed() : search.grow();
  }

  @Override
  public List<String> errorNotes(Sweep sweep, Network network) {
    List<String> notes = new ArrayList<>();
    if (!network.isConverged() && !sweep.basis.isFixed()) {
      notes.add(Text.of("The tolerance is out of reach: S may be off by %.2g.", network.error()));
    }
    int converged = sweep.convergedModes(network.guides);
    if (converged < network.portModes() && !sweep.basis.isFixed()) {
      notes.add(
          "A port carries many modes. In the generalised matrix only the first "
              + converged
              + " of each port are converged. For them all, give portmodes="
              + network.portModes()
              + ", which takes much longer.");
    }
    return notes;
  }
}
