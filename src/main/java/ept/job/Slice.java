package ept.job;

import ept.RefusedException;
import ept.geometry.Cavity;
import ept.geometry.Point;
import ept.job.options.Variation;
import ept.report.Table;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One slice of a picture, or one step of a study: an answer, or the reason why it has none. */
public final class Slice<T> {
  public final int number;

  /** A name for people, such as "cells.tif, slice 2". */
  public final String title;

  final Slices<T> stack;

  /** Such as "slice 2", or in a study "radius = 52 mm". */
  final String label;

  /** What is varied, and its value here. */
  final Map<Variation, Double> values = new LinkedHashMap<>();

  final Set<String> notes = new LinkedHashSet<>();
  @Nullable Geometry geometry;
  @Nullable T answer;
  @Nullable RefusedException refusal;
  boolean done;

  Slice(Slices<T> stack, int number, @Nullable Variation study) {
    this.stack = stack;
    this.number = number;
    label = study == null ? "slice " + number : study.label(study.value(number));
    title = stack.isStack() ? stack.title + ", " + label : stack.title;
    if (study != null) {
      values.put(study, study.value(number));
    }
  }

  /** Whether the run has no other slices. */
  public boolean isAlone() {
    return !stack.isStack();
  }

  /** Lets go of the mask and the answer, so that a long stack needs no more memory than a short. */
  void release() {
    geometry = null;
    answer = null;
  }

  public T answer() {
    return Objects.requireNonNull(answer);
  }

  public Cavity cavity() {
    return geometry().cavity;
  }

  /** What to add to the solver's x and y, in metres, for a drawing's own coordinates. */
  public Point origin() {
    return geometry().origin;
  }

  Geometry geometry() {
    return Objects.requireNonNull(geometry);
  }

  public void note(String note) {
    notes.add(note);
  }

  /** Starts a row, which in a stack begins with the slice's number. */
  public Table addRow(Table table) {
    table.addRow();
    if (!isAlone()) {
      table.put("slice", number);
    }
    values.forEach((varied, value) -> table.put(varied.column(), varied.shown(value)));
    return table;
  }

  /** The name of a file that each slice has: "slice-2-mode-1.png" in a stack. */
  public String file(String name) {
    return isAlone() ? name : "slice-" + number + "-" + name;
  }

  /** In a stack, the line that heads this slice's part of a summary. */
  String heading() {
    return isAlone() ? "" : "Slice " + number + "\n";
  }
}
