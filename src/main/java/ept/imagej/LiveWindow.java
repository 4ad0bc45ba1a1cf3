package ept.imagej;

import ept.RefusedException;
import ept.job.Option;
import ept.job.Options;
import ept.report.Html;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Toolbar;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.SpinnerNumberModel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The window of EPT Live. Solving and drawing happen off the event thread. */
final class LiveWindow implements LiveSolver.Listener {
  static final String TITLE = "EPT Live";

  private static final int WATCH_MILLIS = 15;

  /** Watching rests so many times as long as it took, and so takes a fifth of a core at most. */
  private static final int REST_FACTOR = 4;

  /** What a picture needs round the mask for its colour bar and its axes, in pixels. */
  private static final int BAR_WIDTH = 100;

  private static final int AXIS_HEIGHT = 50;
  private static final int MOST_MODES = 50;
  private static @Nullable LiveWindow current;

  private final ImagePlus image;
  private final JFrame frame = new JFrame(TITLE);
  private final LiveReadout readout = new LiveReadout();
  private final PictureView view;
  private final JTextArea note = Widgets.paragraph(2);
  private final JSpinner number = new JSpinner(new SpinnerNumberModel(1, 1, MOST_MODES, 1));
  private final JComboBox<String> field = new JComboBox<>(new String[] {"|E|", "|H|"});
  private final LiveSolver solver = new LiveSolver(this);
  private final MaskWatcher watcher;
  private final Timer nextLook = new Timer(WATCH_MILLIS, event -> look());
  private volatile Options options;

  /** The field and the size of the picture that were last asked for; none after other changes. */
  private List<Object> requested = Collections.emptyList();

  /** Opens the window in place of an earlier one. For the event thread. */
  static void open(ImagePlus image, Options options) {
    if (current != null) {
      current.frame.dispose();
    }
    LiveWindow window = new LiveWindow(image, options);
    window.adopt(options);
    current = window;
    window.nextLook.start();
  }

  private LiveWindow(ImagePlus image, Options options) {
    this.image = image;
    this.options = options;
    watcher = new MaskWatcher(image);
    view = new PictureView(pictureSize(image));
    note.setForeground(Widgets.QUIET);
    note.setName("note");

    // A long note must not resize the picture, which would start another solve.
    JPanel fixed = new JPanel(new BorderLayout());
    fixed.setPreferredSize(note.getPreferredSize());
    fixed.add(note);
    Widgets.furnish(
        frame,
        Widgets.column(6, readout.panel, view, Widgets.column(6, fixed, controls())),
        this::stop);
    frame.pack();
    WindowPlacement.placeBeside(frame, image.getWindow(), image.getWindow().getY());
    frame.setAutoRequestFocus(false);
    frame.setVisible(true);
    WindowManager.addWindow(frame);
  }

  private JPanel controls() {
    number.addChangeListener(event -> startAnew());
    JPanel controls = new JPanel(new BorderLayout());
    controls.add(
        Widgets.row(Widgets.label("Mode"), Widgets.plain(number), Widgets.plain(field)),
        BorderLayout.WEST);
    controls.add(Widgets.row(brush("Black", Color.BLACK), brush("White", Color.WHITE)));
    controls.add(
        Widgets.row(
            Widgets.button("Options…", () -> new Thread(this::askAgain, TITLE).start()),
            HelpWindow.button(frame, TITLE, HelpWindow.page(CommandForm.live()))),
        BorderLayout.EAST);
    return controls;
  }

  private JButton brush(String name, Color colour) {
    JButton button =
        Widgets.button(
            name + " brush",
            () -> {
              Toolbar.setForegroundColor(colour);
              IJ.setTool("Paintbrush Tool");
              say("Drag on the mask. Double-click the brush in ImageJ's toolbar to set its width.");
            });
    button.setMargin(new Insets(2, 6, 2, 6));
    return button;
  }

  private void askAgain() {
    try {
      Options changed = LiveCommand.ask(image, options);
      SavedOptions.store(image, changed);
      EventQueue.invokeLater(() -> adopt(changed));
    } catch (CancellationException kept) {
      // The options stay as they were.
    } catch (RefusedException refusal) {
      refused(Faults.explain(refusal));
    }
  }

  /** With a frequency to be near, there is one mode to show. */
  private void adopt(Options changed) {
    options = changed;
    number.setEnabled(changed.text(Option.NEAR).isEmpty());
    if (!number.isEnabled()) {
      number.setValue(1);
    }
    startAnew();
  }

  private void startAnew() {
    readout.forgetReference();
    requested = Collections.emptyList();
  }

  private int mode() {
    return (Integer) number.getValue();
  }

  /**
   * For the event thread, between two moves of the brush: asking an image for its pixels resets its
   * line width, which would thin a stroke that is being drawn.
   */
  private void look() {
    if (image.getWindow() == null) {
      frame.dispose();
      return;
    }
    long start = System.nanoTime();
    try {
      boolean painted = watcher.hasChanged(options.text(Option.AIR).equals("selection"));
      boolean magnetic = field.getSelectedIndex() == 1;
      List<Object> wanted = Arrays.asList(magnetic, view.room());
      if (painted || !wanted.equals(requested)) {
        requested = wanted;
        solver.submit(new LiveRequest(image, options, mode(), magnetic, view.room()));
      }
    } catch (RuntimeException | OutOfMemoryError failure) {
      // The image may be too large, or in the middle of being resized or closed.
      refused(Faults.explain(failure));
    }
    int millis = (int) ((System.nanoTime() - start) / 1_000_000);
    nextLook.setInitialDelay(Math.max(WATCH_MILLIS, REST_FACTOR * millis));
    nextLook.restart();
  }

  @Override
  public void solved(LiveFrame solved) {
    EventQueue.invokeLater(
        () -> {
          if (solved.request.mode == mode() && solved.request.options.equals(options)) {
            view.show(solved.picture);
            readout.show(solved.mode, solved.refined);
            say(
                solved.notes.isEmpty()
                    ? "Paint on " + image.getTitle() + " with any tool, and the mode follows."
                    : String.join(" ", solved.notes));
          }
        });
  }

  @Override
  public void refused(String why) {
    EventQueue.invokeLater(
        () -> {
          view.fade();
          readout.blank();
          say(why);
        });
  }

  private void say(String text) {
    note.setText(Wording.of(text, options));
    note.setToolTipText(
        text.length() > 150 ? "<html><p width=400>" + Html.escaped(note.getText()) : null);
  }

  private void stop() {
    nextLook.stop();
    solver.close();
    if (this.equals(current)) {
      current = null;
    }
  }

  /** The mask's proportions, with room for a colour bar, in what the screen leaves beside it. */
  private static Dimension pictureSize(ImagePlus image) {
    Rectangle screen = WindowPlacement.screen(image.getWindow());
    int shown = image.getWindow().getWidth();
    // A long mask leaves room below it.
    int room = screen.width - 40 - (image.getWidth() > 3 * image.getHeight() ? 0 : shown);
    int wanted = image.getWidth() > 1.3 * image.getHeight() ? shown + BAR_WIDTH : 0;
    int width = Math.max(Widgets.scaled(540), Math.min(room, wanted));
    int height = (width - BAR_WIDTH) * image.getHeight() / image.getWidth() + AXIS_HEIGHT;
    int most = Math.min(screen.height - Widgets.scaled(270), Widgets.scaled(560));
    return new Dimension(width, Math.max(PictureView.SMALLEST, Math.min(height, most)));
  }
}
