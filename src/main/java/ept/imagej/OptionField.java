package ept.imagej;

import ept.job.Job;
import ept.job.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** One row of a dialog: an option's label, and a list of its choices or a field for its text. */
final class OptionField {
  static final String UNCHOSEN = "choose…";
  private static final int COLUMNS = 15;
  private static final int WIDE_COLUMNS = 26;

  final Option option;
  final JLabel label;
  final JComponent editor;
  private final @Nullable JComboBox<String> list;
  private final JTextField field;

  /** What stands beside the label: the editor, or something that holds or replaces it. */
  JComponent shown;

  /**
   * Without choices the value is free text.
   *
   * @param hint stands in grey in an empty field
   * @param wording how each choice reads
   */
  OptionField(Option option, Job job, String hint, UnaryOperator<String> wording) {
    this.option = option;
    field = Widgets.field(hint, job == Job.TRACE ? WIDE_COLUMNS : COLUMNS);
    List<String> offered = new ArrayList<>(option.choices(job));
    if (offered.size() > 1 && option.defaultFor(job).isEmpty()) {
      offered.add(0, UNCHOSEN);
    }
    list = offered.isEmpty() ? null : new JComboBox<>(offered.toArray(new String[0]));
    if (list != null) {
      Widgets.word(list, wording);
    }
    editor = list == null ? field : Widgets.plain(list);
    editor.setName(option.key());
    shown =
        isPath()
            ? Choosers.beside(field, option == Option.OUT ? Choosers::folder : Choosers::file)
            : editor;
    label = Widgets.label(option.label());
    label.setLabelFor(editor);
  }

  String text() {
    if (list != null) {
      return UNCHOSEN.equals(list.getSelectedItem()) ? "" : String.valueOf(list.getSelectedItem());
    }
    // The manual spells values as a macro would, and users copy that: pixel=0.2mm.
    String spelt = "(?i)^\\s*(?:" + option.key() + "=)?\\[?(.*?)]?\\s*$";
    return isPath() ? field.getText() : field.getText().replaceFirst(spelt, "$1");
  }

  private boolean isPath() {
    return option == Option.OUT || option == Option.MEASURED;
  }

  void setText(String text) {
    if (list == null) {
      field.setText(text);
      field.setCaretPosition(0);
    } else {
      list.setSelectedItem(text);
    }
  }

  void setVisible(boolean visible) {
    label.setVisible(visible);
    shown.setVisible(visible);
  }

  boolean isVisible() {
    return label.isVisible();
  }

  void onChange(Runnable action) {
    if (list != null) {
      list.addActionListener(event -> action.run());
    }
    Widgets.onChange(field, action);
  }
}
