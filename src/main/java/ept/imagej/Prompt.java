package ept.imagej;

import ij.IJ;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Window;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/**
 * A dialog that asks for one answer, while ImageJ's other windows stay usable. It has a text that
 * explains a field or a refusal.
 */
abstract class Prompt<T> {
  final JDialog dialog;
  final JTextArea message;
  private final CompletableFuture<T> answer = new CompletableFuture<>();
  private boolean complaining;

  /** The message has room for so many rows. */
  Prompt(Window owner, String title, int rows) {
    dialog = new JDialog(owner, title);
    message = Widgets.paragraph(rows);
  }

  /**
   * Shows a dialog, which is made on the event thread, and waits for its answer.
   *
   * @param complaint why the last answer was of no use, or an empty string
   * @throws java.util.concurrent.CancellationException if it is closed without one
   */
  static <T> T await(Supplier<Prompt<T>> maker, String complaint) {
    try {
      return CompletableFuture.supplyAsync(maker, EventQueue::invokeLater)
          .thenComposeAsync(prompt -> prompt.open(complaint), EventQueue::invokeLater)
          .join();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException
          ? (RuntimeException) wrapped.getCause()
          : wrapped;
    }
  }

  private CompletableFuture<T> open(String complaint) {
    if (!complaint.isEmpty()) {
      complain(complaint);
    }
    Widgets.closeOnEscape(dialog);
    Widgets.whenClosed(dialog, () -> answer.cancel(false));
    dialog.setIconImages(IJ.getInstance().getIconImages());
    dialog.setVisible(true);
    return answer;
  }

  /** Acts on the default button: calls {@link #finish} if what is typed will do. */
  abstract void accept();

  final void finish(T value) {
    answer.complete(value);
    dialog.dispose();
  }

  /** The default button, Cancel and Help, with another control to their left. */
  final JPanel buttons(Component extra, String verb, String help) {
    JButton ok = Widgets.button(verb, this::accept);
    dialog.getRootPane().setDefaultButton(ok);
    return Widgets.ends(
        extra,
        Widgets.row(
            ok,
            Widgets.button("Cancel", dialog::dispose),
            HelpWindow.button(dialog, dialog.getTitle(), help)));
  }

  /** The message above the buttons. */
  final JPanel foot(Component extra, String help) {
    return Widgets.column(6, message, buttons(extra, "OK", help));
  }

  /** The refusal stays until {@link #forgive}. */
  void complain(String text) {
    complaining = true;
    message.setForeground(Widgets.ALARM);
    say(text);
  }

  final void forgive() {
    complaining = false;
  }

  /** Says this, unless a refusal stands. */
  final void explain(String text) {
    if (!complaining) {
      message.setForeground(Widgets.QUIET);
      say(text);
    }
  }

  private void say(String text) {
    message.setText(text);
    int lacking = message.getPreferredSize().height - message.getHeight();
    if (lacking > 0 && dialog.isDisplayable()) {
      int most = WindowPlacement.screen(dialog).height;
      dialog.setSize(dialog.getWidth(), Math.min(most, dialog.getHeight() + lacking));
      dialog.validate();
      WindowPlacement.keepOnScreen(dialog);
    }
  }
}
