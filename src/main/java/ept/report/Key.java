package ept.report;

import java.util.ArrayList;
import java.util.List;

/** Samples of lines with their names, in rows outside a frame, where they cover nothing. */
final class Key {
  /** Draws a sample from a point to the right. */
  interface Sample {
    void draw(Page page, double x, double y);
  }

  static final int SAMPLE_LENGTH = 36;

  private static final int GAP = 20;

  /** More would crowd out the plot. The last row then says how many entries are left out. */
  private static final int MOST_ROWS = 4;

  private static final String LONGEST_REST = "and 9999 more";

  private final int room;

  /** Each draws one entry, from the key's top left corner. */
  private final List<Sample> entries = new ArrayList<>();

  private int row;
  private int end;
  private int omitted;

  /** An empty key for rows of this width. */
  Key(int room) {
    this.room = room;
  }

  void add(String name, Sample sample) {
    String shown = Lettering.fit(name, Page.SMALL, room - SAMPLE_LENGTH - 6);
    int width = SAMPLE_LENGTH + 6 + (int) Lettering.width(shown, Page.SMALL);
    if (end > 0 && end + width > room && row < MOST_ROWS - 1) {
      row++;
      end = 0;
    }
    if (row == MOST_ROWS - 1
        && (omitted > 0 || end + width + GAP + Lettering.width(LONGEST_REST, Page.SMALL) > room)) {
      omitted++;
      return;
    }
    int x = end;
    double y = (row + 0.5) * Page.LINE;
    entries.add(
        (page, left, top) -> {
          sample.draw(page, left + x, top + y);
          page.text(shown, left + x + SAMPLE_LENGTH + 6, top + y, Page.SMALL, 0);
        });
    end += width + GAP;
  }

  int height() {
    return entries.isEmpty() ? 0 : (row + 1) * Page.LINE + 4;
  }

  void draw(Page page, int left, int top) {
    entries.forEach(entry -> entry.draw(page, left, top));
    if (omitted > 0) {
      page.text(
          "and " + omitted + " more", left + end, top + (row + 0.5) * Page.LINE, Page.SMALL, 0);
    }
  }
}
