package ept.imagej;

import ept.drawing.shape.Dimension;
import ept.job.Job;
import ept.job.options.ShapeLine;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextField;

/**
 * The vary option as a list of what can be varied on this mask, and fields for the range. It keeps
 * the option's text current.
 */
final class VariationEditor {
  private static final String WALL = "wall";

  final JPanel panel;
  private final OptionField vary;
  private final JComboBox<String> list;

  private final List<JTextField> fields = new ArrayList<>();
  private final List<String> lengths = new ArrayList<>();

  /** The shape is empty for a mask that has no dimensions. */
  VariationEditor(OptionField vary, ShapeLine shape, Job job) {
    this.vary = vary;
    boolean tuning = job == Job.TUNE;
    list = Widgets.plain(new JComboBox<>());
    list.setName("vary what");
    String[] given = vary.text().split(":", -1);
    if (!tuning || !shape.isEmpty()) {
      list.addItem("");
    }
    if (!shape.isEmpty()) {
      for (Dimension dimension : shape.shape().dimensions()) {
        offer(dimension, shape.value(dimension.key()).length, tuning);
      }
    }
    list.addItem(WALL);
    lengths.add(WALL);
    list.setSelectedItem(given[0]);
    list.setMaximumRowCount(16);
    String nothing = tuning ? OptionField.UNCHOSEN : "nothing";
    Widgets.word(
        list,
        key ->
            key.isEmpty()
                ? nothing
                : key.equals(WALL) ? "The selected wall" : Wording.dimension(key));
    JPanel range = new JPanel(new GridLayout(1, 0, Widgets.scaled(2), 0));
    String[] hints =
        tuning ? new String[] {"at least", "at most"} : new String[] {"from", "to", "steps"};
    for (int i = 0; i < hints.length; i++) {
      JTextField field = Widgets.field(hints[i], 3);
      field.setName("vary " + hints[i]);
      field.setText(i + 1 < given.length ? given[i + 1] : "");
      Widgets.onChange(field, this::write);

      fields.add(field);
      range.add(field);
    }
    list.addActionListener(event -> write());

    panel = Widgets.column(2, list, range);
    write();
  }

  /** Each item of a list can be varied, as apertures_2 is. A count cannot be tuned. */
  private void offer(Dimension dimension, int items, boolean tuning) {
    Dimension.Kind kind = dimension.kind();
    for (int item = 1; item <= items && (kind != Dimension.Kind.COUNT || !tuning); item++) {
      String name = dimension.key() + (kind == Dimension.Kind.LENGTHS ? "_" + item : "");
      list.addItem(name);
      if (kind == Dimension.Kind.LENGTH || kind == Dimension.Kind.LENGTHS) {
        lengths.add(name);
      }
    }
  }

  private void write() {
    String key = String.valueOf(list.getSelectedItem());
    StringBuilder text = new StringBuilder(key);
    if (!key.isEmpty() && fields.stream().anyMatch(field -> !field.getText().trim().isEmpty())) {
      for (int i = 0; i < fields.size(); i++) {
        String value = fields.get(i).getText().trim();
        boolean length = i < 2 && lengths.contains(key);
        text.append(':').append(length ? DimensionFields.inMillimetres(value) : value);
      }
    }
    fields.forEach(field -> field.setEnabled(!key.isEmpty()));
    vary.setText(text.toString());
  }
}
