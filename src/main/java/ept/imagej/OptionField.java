package ept.imagej;

import ept.job.Job;
import ept.job.Option;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.jspecify.annotations.Nullable;

/** One row of a dialog: an option's label, and a list of its choices or a field for its text. */
final class OptionField {
  private static final String UNCHOSEN = "choose…";
  private static final int COLUMNS = 15;
  private static final int WIDE_COLUMNS = 26;

  final Option option;
  final JLabel label;
  final JComponent editor;
  private final @Nullable JComboBox<String> list;
  private final JTextField field;

  /** The hint stands in grey in an empty field. */
  OptionField(Option option, Job job, String hint) {
    this.option = option;
    field = Widgets.plain(new HintedField(hint));
    field.setColumns(job == Job.TRACE || job == Job.PREVIEW ? WIDE_COLUMNS : COLUMNS);
    List<String> choices = option.choices(job);
    if (choices.size() > 1 && option.defaultFor(job).isEmpty()) {
      choices.add(0, UNCHOSEN);
    }
    list = choices.isEmpty() ? null : new JComboBox<>(choices.toArray(new String[0]));
    editor = list == null ? field : Widgets.plain(list);
    editor.setName(option.key());
    label = Widgets.label(option.label());
    label.setLabelFor(editor);
  }

  String text() {
    if (list != null) {
      return UNCHOSEN.equals(list.getSelectedItem()) ? "" : String.valueOf(list.getSelectedItem());
    }
    // Messages and help spell values as a macro would, and users copy that: materials=[red: eps 3].
    String spelt = "(?i)^\\s*(?:" + option.key() + "=)?\\[?(.*?)]?\\s*$";
    return option == Option.OUT ? field.getText() : field.getText().replaceFirst(spelt, "$1");
  }

  void setText(String text) {
    if (list == null) {
      field.setText(text);
      field.setCaretPosition(0);
    } else {
      list.setSelectedItem(text);
    }
  }

  void setEnabled(boolean enabled) {
    label.setEnabled(enabled);
    editor.setEnabled(enabled);
  }

  void onChange(Runnable action) {
    if (list != null) {
      list.addActionListener(event -> action.run());
    }
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  void onFocus(Runnable action) {
    editor.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            action.run();
          }
        });
  }

  void onHover(Runnable action) {
    MouseAdapter listener =
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            action.run();
          }
        };
    label.addMouseListener(listener);
    editor.addMouseListener(listener);
  }

  private static final class HintedField extends JTextField {
    private static final long serialVersionUID = 1;
    private final String hint;

    HintedField(String hint) {
      this.hint = hint;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      if (getText().isEmpty()) {
        Graphics2D pen = (Graphics2D) graphics.create();
        pen.setRenderingHint(
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setColor(new java.awt.Color(0x8c8c8c));
        pen.setFont(getFont().deriveFont(java.awt.Font.ITALIC));
        pen.drawString(hint, getInsets().left + 2, getBaseline(getWidth(), getHeight()));
        pen.dispose();
      }
    }
  }
}
