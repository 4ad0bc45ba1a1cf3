package ept.imagej;

import ept.Progress;
import ept.job.Option;
import ept.job.Result;
import ept.report.Table;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.JTableHeader;
import org.jspecify.annotations.Nullable;

/** The one window of a run from the menu. It replaces the last, unless that one is kept. */
final class ResultWindow {
  static final String TITLE = "EPT Result";

  private static final int WIDTH = 820;
  private static final int NARROWEST = 700;
  private static final int HEIGHT = 760;
  private static final int LOWEST = 620;
  private static final int MOST_ROWS = 4;
  private static final String HELP =
      "<p>Choose a row of the table to see that mode, and a tab for its electric or magnetic field,"
          + " its field along the axis and the wall, where a push on the wall moves its frequency,"
          + " all its figures, or the notes on the run. Point at a picture to read its value.</p>"
          + "<p><b>Open</b> makes ImageJ's own images, plots and tables, to measure and process."
          + " <b>Save</b> writes all files into a folder. <b>Keep</b> leaves this window open, and"
          + " later runs then show their shift from it, and its curves behind their own; close it"
          + " to end that. <b>Options</b> runs again with other options.</p><p>A macro gets"
          + " ImageJ's windows in place of this one.</p>";

  private static @Nullable ResultWindow latest;
  private static @Nullable ResultWindow kept;

  private final Result result;
  private final ImagePlus mask;
  private final JFrame frame;
  private final MainFigures figures;
  private final JLabel status = Widgets.label(" ");
  private final Worker worker = new Worker(TITLE);
  private String resting;

  /**
   * Opens the window. For the event thread.
   *
   * @param remark what to say at its foot, such as where the files are; may be empty
   */
  static void open(Result result, ImagePlus mask, String remark) {
    ResultWindow window = new ResultWindow(result, mask, remark);
    JFrame frame = window.frame;
    if (latest == null) {
      window.place();
    } else {
      frame.setBounds(latest.frame.getBounds());
      latest.frame.dispose();
    }
    latest = window;
    frame.setVisible(true);
    WindowManager.addWindow(frame);
  }

  private ResultWindow(Result result, ImagePlus mask, String remark) {
    this.result = result;
    this.mask = mask;
    resting =
        (result.notes().isEmpty() ? "" : "This run has notes, in the last tab. ")
            + (remark.isEmpty() ? "Point at the picture to read a value." : remark);
    frame = new JFrame(TITLE + ": " + mask.getTitle());
    figures = new MainFigures(result.tables().isEmpty() ? new Table("") : result.tables().get(0));
    MainFigures earlier = kept == null ? null : kept.figures;
    ResultHeadline headline = new ResultHeadline();
    ResultTabs tabs =
        new ResultTabs(result, figures, kept == null ? null : kept.result, worker, this::say);
    JTable table = table();
    Runnable follow =
        () -> {
          headline.show(mask.getTitle(), figures, table.getSelectedRow(), earlier);
          tabs.show(table.getSelectedRow());
        };
    follow.run();
    table.getSelectionModel().addListSelectionListener(event -> follow.run());

    status.setName("status");
    JComponent main = figures.getRowCount() == 0 ? tabs.pane : split(tabs.pane, table);
    JPanel foot = Widgets.column(6, status, buttons());
    Widgets.furnish(frame, Widgets.column(6, headline.panel, main, foot), this::forget);
    say("");
  }

  private JTable table() {
    JTable table = Widgets.plain(new JTable(figures));
    table.setTableHeader(
        new JTableHeader(table.getColumnModel()) {
          @Override
          public String getToolTipText(MouseEvent event) {
            return figures.explanation(Math.max(0, columnAtPoint(event.getPoint())));
          }
        });
    Widgets.plain(table.getTableHeader()).setReorderingAllowed(false);
    DefaultTableCellRenderer cells = new DefaultTableCellRenderer();
    cells.putClientProperty("html.disable", true);
    cells.setHorizontalAlignment(SwingConstants.CENTER);
    table.setDefaultRenderer(Object.class, cells);
    table.setRowHeight(Widgets.scaled(18));
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    for (int column = 0; column < figures.getColumnCount(); column++) {
      int letters = figures.getColumnName(column).length();
      for (int row = 0; row < Math.min(MOST_ROWS, figures.getRowCount()); row++) {
        letters = Math.max(letters, figures.getValueAt(row, column).toString().length());
      }
      table.getColumnModel().getColumn(column).setPreferredWidth(Widgets.scaled(8) * (letters + 2));
    }
    if (figures.getRowCount() > 0) {
      int row = figures.rowOfInterest(result.options());
      table.setRowSelectionInterval(row, row);
      EventQueue.invokeLater(() -> table.scrollRectToVisible(table.getCellRect(row, 0, true)));
    }
    int rows = Math.min(MOST_ROWS, figures.getRowCount());
    table.setPreferredScrollableViewportSize(new Dimension(1, rows * table.getRowHeight()));
    return table;
  }

  private static JComponent split(JComponent pictures, JTable table) {
    JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, pictures, new JScrollPane(table));
    pictures.setPreferredSize(new Dimension(1, 1));
    pictures.setMinimumSize(new Dimension(1, 1));
    split.setResizeWeight(1);
    split.setBorder(BorderFactory.createEmptyBorder());
    return split;
  }

  private JPanel buttons() {
    JPopupMenu windows = new JPopupMenu();
    for (String title : ImageJWindows.titles(result)) {
      Widgets.plain(windows.add(title)).addActionListener(event -> openInImageJ(title));
    }
    JButton open = Widgets.plain(new JButton("Open ▾"));
    open.addActionListener(event -> windows.show(open, 0, open.getHeight()));
    open.setComponentPopupMenu(windows);
    open.setToolTipText("ImageJ's own images, plots and tables of this run");
    JButton keep = Widgets.plain(new JButton("Keep"));
    keep.setToolTipText("Leave this window open, and compare later runs with it");
    keep.addActionListener(
        event -> {
          keep.setEnabled(false);
          keep();
        });
    return Widgets.ends(
        Widgets.row(open, Widgets.button("Save…", this::save), keep),
        Widgets.row(
            Widgets.button("Options…", this::runAgain), HelpWindow.button(frame, TITLE, HELP)));
  }

  private void openInImageJ(String title) {
    inBackground(
        progress -> {
          Caller.atTheMenu().unrecorded(() -> ImageJWindows.show(result, title, mask, progress));
          return "Opened " + title + ".";
        });
  }

  private void save() {
    Optional<Path> folder = Choosers.folder(frame, result.options().text(Option.OUT));
    if (folder.isPresent()) {
      say("Saving…");
      inBackground(
          progress -> {
            int files = result.save(folder.get(), JobCommand.fileOf(mask), progress).size();
            return "Saved " + files + " files in " + folder.get();
          });
    }
  }

  /** Does a slow task, and says how it went. */
  private void inBackground(Function<Progress, String> task) {
    worker.run(
        () -> {
          try (StatusBar progress = new StatusBar()) {
            return task.apply(progress);
          } catch (CancellationException cancelled) {
            return "Cancelled.";
          }
        },
        this::rest,
        failure -> {
          say("");
          Caller.atTheMenu().refuse(Wording.of(Faults.explain(failure), result.options()));
        });
  }

  private void keep() {
    kept = this;
    latest = this.equals(latest) ? null : latest;
    frame.setTitle(TITLE + " (kept): " + mask.getTitle());
    rest("Kept. Later runs are compared with this one until it is closed.");
  }

  private void runAgain() {
    if (mask.getWindow() == null) {
      rest(mask.getTitle() + " is closed. Open it, and choose the command from the menu.");
    } else {
      SavedOptions.store(mask, result.options());
      WindowManager.setCurrentWindow(mask.getWindow());
      IJ.doCommand(mask, result.options().job().label());
    }
  }

  private void rest(String text) {
    resting = text;
    say("");
  }

  private void say(String text) {
    status.setText(text.isEmpty() ? resting : text);
    status.setForeground(text.isEmpty() ? Widgets.QUIET : Color.BLACK);
  }

  /** Beside the mask where there is room, and under a kept window's title. */
  private void place() {
    Window beside = mask.getWindow() == null ? IJ.getInstance() : mask.getWindow();
    Rectangle screen = WindowPlacement.screen(beside);
    int room = screen.width - beside.getWidth() - WindowPlacement.GAP;
    int width = room < Widgets.scaled(NARROWEST) ? screen.width : room;
    // Starting level with the mask leaves ImageJ's toolbar in sight.
    int below = Math.max(Widgets.scaled(LOWEST), screen.y + screen.height - beside.getY());
    frame.setSize(
        Math.min(width, Widgets.scaled(WIDTH)),
        Math.min(Math.min(screen.height, below), Widgets.scaled(HEIGHT)));
    WindowPlacement.makeRoom(beside, frame.getWidth());
    WindowPlacement.placeBeside(frame, beside, beside.getY());
    if (kept != null && kept.frame.getX() == frame.getX()) {
      Rectangle bounds = frame.getBounds();
      int step = WindowPlacement.CASCADE;
      frame.setBounds(bounds.x, bounds.y + step, bounds.width, bounds.height - step);
    }
  }

  private void forget() {
    worker.close();
    latest = this.equals(latest) ? null : latest;
    kept = this.equals(kept) ? null : kept;
  }
}
