package ept.imagej;

import ept.job.Result;
import ept.job.View;
import ept.report.Chart;
import ept.report.Illustration;
import ept.report.Plot;
import java.awt.Color;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** The tabs of a result's window: the chosen row's pictures, the charts, figures and notes. */
final class ResultTabs {

  private static final int FIGURE_COLUMNS = 2;

  /** The rank among the tabs of a field's single components. */
  private static final int COMPONENT = 3;

  final JTabbedPane pane = Widgets.plain(new JTabbedPane());
  private final Result result;
  private final MainFigures figures;
  private final @Nullable Result kept;
  private final Worker worker;
  private final Consumer<String> readout;
  private final JPanel allFigures = Widgets.padded(new JPanel());
  private final JComponent notes;
  private Map<String, IllustrationView> pictures = new LinkedHashMap<>();

  ResultTabs(
      Result result,
      MainFigures figures,
      @Nullable Result kept,
      Worker worker,
      Consumer<String> readout) {
    this.result = result;
    this.figures = figures;
    this.kept = kept;
    this.worker = worker;
    this.readout = readout;
    pane.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
    allFigures.setLayout(new GridLayout(0, FIGURE_COLUMNS, Widgets.scaled(40), 0));
    allFigures.setBackground(Color.WHITE);
    notes = notes(result);
  }

  /** Shows what belongs to a row of the main table, in the same tab as before if there is one. */
  void show(int row) {
    Map<String, Supplier<Illustration>> sources = sources(row);
    boolean same = new ArrayList<>(sources.keySet()).equals(new ArrayList<>(pictures.keySet()));
    listFigures(row);
    if (same && pane.getTabCount() > 0) {
      sources.forEach((title, source) -> Objects.requireNonNull(pictures.get(title)).show(source));
      return;
    }
    String chosen = pane.getTabCount() == 0 ? "" : pane.getTitleAt(pane.getSelectedIndex());
    pane.removeAll();
    pictures = new LinkedHashMap<>();
    sources.forEach(
        (title, source) -> pictures.put(title, new IllustrationView(source, worker, readout)));
    pictures.forEach(pane::addTab);
    if (figures.listsModes()) {
      pane.addTab("Figures", new JScrollPane(allFigures));
    }
    int count = result.notes().size();
    pane.addTab(count == 0 ? "Notes" : "Notes (" + count + ")", notes);
    if (count > 0) {
      pane.setForegroundAt(pane.getTabCount() - 1, Widgets.ALARM);
    }
    pane.setSelectedIndex(Math.max(0, pane.indexOfTab(chosen)));
  }

  private Map<String, Supplier<Illustration>> sources(int row) {
    List<View> views = new ArrayList<>(result.views());
    views.removeIf(view -> !belongs(view, row));
    // A single cavity is about its fields, and anything else about its curves.
    boolean fieldsFirst = figures.listsModes() && !figures.allColumns().contains("slice");
    if (figures.listsModes() && !fieldsFirst) {
      views.removeIf(view -> rank(view, false) == COMPONENT); // A study has tabs enough.
    }
    views.sort(Comparator.comparingInt(view -> rank(view, fieldsFirst)));
    Map<String, Supplier<Illustration>> sources = new LinkedHashMap<>();
    for (View view : views) {
      String title =
          view.kind == View.Kind.AXIS ? "Axis" : view.label.replaceFirst("^Study of | Plot$", "");
      sources.put(sources.containsKey(title) ? title + " " + view.number : title, source(view));
    }
    return sources;
  }

  /** Single components and the geometry come last. */
  private static int rank(View view, boolean fieldsFirst) {
    switch (view.kind) {
      case CHART:
        return fieldsFirst ? 2 : 0;
      case FIELD:
        return view.label.startsWith("|") ? 1 : COMPONENT;
      case GEOMETRY:
        return COMPONENT + 1;
      default:
        return 1;
    }
  }

  private boolean belongs(View view, int row) {
    if (view.slice != 0 && view.slice != (row < 0 ? 1 : figures.slice(row))) {
      return false;
    }
    return view.number == 0
        || !figures.listsModes()
        || (row >= 0 && view.number == (int) figures.number(row, "mode"));
  }

  private Supplier<Illustration> source(View view) {
    if (kept == null || view.kind != View.Kind.CHART) {
      return view.maker;
    }
    Optional<Plot> own = plot(result, view);
    Optional<Plot> earlier = plot(kept, view);
    if (own.isPresent()
        && earlier.isPresent()
        && own.get().xLabel().equals(earlier.get().xLabel())
        && own.get().yLabel().equals(earlier.get().yLabel())) {
      return () -> Chart.of(own.get().over(earlier.get()));
    }
    return view.maker;
  }

  private static Optional<Plot> plot(Result of, View view) {
    return of.plots().stream().filter(plot -> plot.title().equals("EPT " + view.label)).findAny();
  }

  private void listFigures(int row) {
    allFigures.removeAll();
    for (String column : figures.allColumns()) {
      String value = row < 0 ? "" : figures.text(row, column);
      if (!value.isEmpty()) {
        JPanel line = Widgets.ends(Widgets.label(Headings.of(column)), Widgets.heading(value, 12));
        line.setOpaque(false);
        allFigures.add(line);
      }
    }
    allFigures.revalidate();
    allFigures.repaint();
  }

  private static JComponent notes(Result result) {
    String said =
        result.notes().stream()
            .map(note -> Wording.of(note, result.options()) + "\n\n")
            .collect(Collectors.joining());
    JTextArea text = Widgets.padded(Widgets.plain(new JTextArea()));
    text.setText(
        (said.isEmpty() ? "Nothing to remark.\n\n" : said)
            + "In a macro: "
            + Caller.call(result.options().job().label(), result.options().toString()));
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setCaretPosition(0);
    return new JScrollPane(text);
  }
}
