package ept.imagej;

import ij.IJ;
import ij.Prefs;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.awt.Window;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.WindowConstants;
import javax.swing.text.JTextComponent;

/** The parts that all our windows share, in one font, at ImageJ's GUI scale. */
final class Widgets {
  static final Color QUIET = new Color(0x5a5a5a);
  static final Color ALARM = new Color(0xb3261e);

  private Widgets() {}

  static int scaled(int pixels) {
    return (int) Math.round(pixels * Prefs.getGuiScale());
  }

  static Dimension scaled(int width, int height) {
    return new Dimension(scaled(width), scaled(height));
  }

  static <T extends Component> T plain(T component) {
    component.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, scaled(12)));
    return component;
  }

  /** Text that starts with a tag stays text. */
  static JLabel label(String text) {
    JLabel label = plain(new JLabel());
    label.putClientProperty("html.disable", true);
    label.setText(text);
    return label;
  }

  static JLabel heading(String text, int size) {
    JLabel label = label(text);
    label.setFont(new Font(Font.SANS_SERIF, Font.BOLD, scaled(size)));
    return label;
  }

  /** Wrapping text, with room for some rows. */
  static JTextArea paragraph(int rows) {
    JTextArea text =
        new JTextArea(rows, 0) {
          @Override
          public Dimension getPreferredSize() {
            // It takes the width that it is given, and so lets its window shrink again.
            return new Dimension(
                1, getWidth() == 0 ? rows * getRowHeight() : super.getPreferredSize().height);
          }
        };
    plain(text);
    text.setEditable(false);
    text.setFocusable(false);
    text.setOpaque(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setBorder(BorderFactory.createEmptyBorder());
    return text;
  }

  static JButton button(String text, Runnable action) {
    JButton button = plain(new JButton(text));
    button.addActionListener(event -> action.run());
    return button;
  }

  static HintedField field(String hint, int columns) {
    return plain(new HintedField(hint, columns));
  }

  /** Shows a list's values in other words. */
  static void word(JComboBox<String> list, UnaryOperator<String> words) {
    ListCellRenderer<? super String> plain = list.getRenderer();
    list.setRenderer(
        (all, value, index, selected, focused) ->
            plain.getListCellRendererComponent(
                all, value == null ? "" : words.apply(value), index, selected, focused));
  }

  /** The place of a label or a field in a form. */
  static GridBagConstraints cell(int column, int row) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = row;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(scaled(2), 0, scaled(2), scaled(8));
    return cell;
  }

  /** Adds a line to a form. Its last part takes all the columns that are left. */
  static void addLine(JPanel form, Component... parts) {
    GridBagConstraints cell = cell(GridBagConstraints.RELATIVE, GridBagConstraints.RELATIVE);
    for (int i = 0; i < parts.length; i++) {
      cell.gridwidth = i < parts.length - 1 ? 1 : GridBagConstraints.REMAINDER;
      form.add(parts[i], cell);
    }
  }

  static void onFocus(Component part, Runnable action) {
    part.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            action.run();
          }
        });
  }

  /** Two parts at the ends of a line. */
  static JPanel ends(Component left, Component right) {
    JPanel line = new JPanel(new BorderLayout(scaled(8), 0));
    line.add(left);
    line.add(right, BorderLayout.EAST);
    return line;
  }

  /** Two parts below each other, of which the upper takes any spare height. */
  static JPanel column(int gap, Component main, Component bottom) {
    JPanel column = new JPanel(new BorderLayout(scaled(gap), scaled(gap)));
    column.add(main);
    column.add(bottom, BorderLayout.SOUTH);
    return column;
  }

  /** The same under a third. */
  static JPanel column(int gap, Component top, Component main, Component bottom) {
    JPanel column = column(gap, main, bottom);
    column.add(top, BorderLayout.NORTH);
    return column;
  }

  /** Every insertion and removal is an undoable edit, whether it was typed or set. */
  static void onChange(JTextComponent field, Runnable action) {
    field.getDocument().addUndoableEditListener(event -> action.run());
  }

  /** Acts when a component, or any inside it, gets the focus or the pointer. */
  static void onAttention(Component part, Runnable action) {
    if (part instanceof Container) {
      Arrays.stream(((Container) part).getComponents())
          .forEach(inner -> onAttention(inner, action));
    }
    onFocus(part, action);
    part.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            action.run();
          }
        });
  }

  static JPanel row(Component... parts) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, scaled(4), 0));
    for (Component part : parts) {
      row.add(part);
    }
    return row;
  }

  static <T extends JComponent> T padded(T component) {
    int margin = scaled(10);
    component.setBorder(BorderFactory.createEmptyBorder(margin, margin, margin, margin));
    return component;
  }

  static void closeOnEscape(JDialog dialog) {
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  static void whenClosed(Window window, Runnable action) {
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            action.run();
          }
        });
  }

  /** Fills a window that ImageJ lists among its own once it is added, and until it is closed. */
  static void furnish(JFrame frame, JPanel content, Runnable closed) {
    frame.setContentPane(padded(content));
    frame.setIconImages(IJ.getInstance().getIconImages());
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    whenClosed(frame, closed);
    whenClosed(frame, () -> WindowManager.removeWindow(frame));
  }
}
