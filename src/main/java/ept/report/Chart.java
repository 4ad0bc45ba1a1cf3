package ept.report;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** One plot, or several below each other under the first one's heading. */
public final class Chart extends Illustration {
  private static final int MARGIN = 14;

  /** Room for half of the last number on the x axis. */
  private static final int RIGHT = 28;

  private static final int WIDTH = 1000;
  private static final int HEIGHT = 640;
  private static final int STACKED_HEIGHT = 290;

  /** In less room than this, lettering shrinks too. */
  private static final int LEAST_WIDTH = 440;

  private static final int LEAST_HEAD = 140;
  private static final int LEAST_PLOT = 130;

  private final List<Plot> plots;

  private Chart(List<Plot> plots) {
    this.plots = new ArrayList<>(plots);
  }

  public static Illustration of(Plot plot) {
    return of(Collections.singletonList(plot));
  }

  public static Illustration of(List<Plot> plots) {
    return new Chart(plots);
  }

  @Override
  Page draw(PageFormat asked) {
    int count = plots.size();
    PageFormat format = asked.atLeast(LEAST_WIDTH, LEAST_HEAD + count * LEAST_PLOT);
    int width = format.widthOr(plots.get(0).equalAxes ? HEIGHT + Ticks.BELOW : WIDTH);
    int single = plots.get(0).equalAxes ? width : Math.max(width * HEIGHT / WIDTH, LEAST_WIDTH);
    Page page =
        new Page(format, width, format.heightOr(count > 1 ? count * STACKED_HEIGHT : single));
    int top = MARGIN / 2;
    if (format.titled) {
      List<String> heading =
          Lettering.wrap(plots.get(0).caption(), Page.MEDIUM, width - 2 * MARGIN);
      top = page.lines(heading, MARGIN, top + 4, Page.MEDIUM) + 6;
    }
    List<PlotFrame> frames = new ArrayList<>();
    plots.forEach(plot -> frames.add(new PlotFrame(plot, page.height / count - LEAST_PLOT / 2)));
    int beside = frames.stream().mapToInt(PlotFrame::roomBeside).max().orElse(0);
    int left = MARGIN + beside;
    List<Key> keys = new ArrayList<>();
    int free = page.height - top;
    for (int i = 0; i < count; i++) {
      boolean known = i > 0 && names(i).equals(names(i - 1));
      keys.add(known ? new Key(0) : frames.get(i).key(width - left - MARGIN));
      free -= keys.get(i).height() + below(i);
    }
    for (int i = 0; i < count; i++) {
      int above = keys.get(i).height();
      Rectangle box = new Rectangle(left, top + above + 4, width - left - RIGHT, free / count - 4);
      frames.get(i).draw(page, box, beside, namesX(i));
      keys.get(i).draw(page, left, top);
      top += above + free / count + below(i);
    }
    return page;
  }

  private List<String> names(int plot) {
    return plots.get(plot).series().stream().map(Plot.Series::name).collect(Collectors.toList());
  }

  /** Of plots against the same quantity, only the lowest names it. */
  private boolean namesX(int plot) {
    return plot + 1 == plots.size()
        || !plots.get(plot).xLabel().equals(plots.get(plot + 1).xLabel());
  }

  private int below(int plot) {
    return Ticks.BELOW + 6 - (namesX(plot) ? 0 : Page.LINE);
  }
}
