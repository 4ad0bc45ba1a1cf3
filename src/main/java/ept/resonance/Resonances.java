package ept.resonance;

import ept.geometry.Cavity;
import java.util.Collections;
import java.util.List;

/** The modes of a cavity in rising order, with what a reader should know about them. */
public final class Resonances {
  private final Cavity cavity;
  private final List<Mode> modes;
  private final List<String> notes;

  Resonances(Cavity cavity, List<Mode> modes, List<String> notes) {
    this.cavity = cavity;
    this.modes = Collections.unmodifiableList(modes);
    this.notes = Collections.unmodifiableList(notes);
  }

  public Cavity cavity() {
    return cavity;
  }

  public List<Mode> modes() {
    return modes;
  }

  /** Sentences for the user: a tolerance out of reach, an unbounded peak, and the like. */
  public List<String> notes() {
    return notes;
  }
}
