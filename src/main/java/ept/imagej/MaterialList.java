package ept.imagej;

import ept.image.io.Colours;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.text.JTextComponent;

/**
 * The materials option as a list: a swatch and a material for each colour that the image has. Other
 * entries, such as pixel values, stand in a field below. The list keeps the option's text current.
 */
final class MaterialList {
  private static final int MOST_ROWS = 5;
  private static final String[] OFFERS = {"air", "metal", "eps 2.1", "eps 9.8 tand 1e-4"};

  final JPanel panel = new JPanel(new GridLayout(0, 1, 0, Widgets.scaled(2)));
  private final OptionField materials;
  private final OptionField air;
  private final List<Row> rows = new ArrayList<>();
  private final JTextComponent others = Widgets.field("others, as in 7: eps 3", 10);

  /** One colour. Black and white have a material even if the option does not name them. */
  private final class Row {
    final int colour;
    final JComboBox<String> list = Widgets.plain(new JComboBox<>(OFFERS));
    final JTextComponent editor;
    String key;
    String implied = "";

    Row(int colour) {
      this.colour = colour;
      key = Colours.hex(colour);
      for (Colours.Name name : Colours.Name.values()) {
        boolean plain = name == Colours.Name.BLACK || name == Colours.Name.WHITE;
        boolean taken = rows.stream().anyMatch(row -> row.key.equals(name.toString()));
        if (!taken && (name.colour() == colour || (plain && name.describes(colour)))) {
          key = name.toString();
        }
      }
      list.setEditable(true);
      list.setPrototypeDisplayValue("metal");
      editor = (JTextComponent) list.getEditor().getEditorComponent();
      editor.setName("material " + key);
      show("");
    }

    boolean isNamedBy(String typed) {
      Colours.Name name = Colours.Name.find(typed);
      return name == null ? typed.equals(Colours.hex(colour)) : name.describes(colour);
    }

    void show(String material) {
      list.setSelectedItem(material);
      editor.setCaretPosition(0);
    }
  }

  /**
   * Lists the colours, with what the materials field holds at first.
   *
   * @param complete whether the image can have no other colours, as a stack's slices can
   */
  MaterialList(List<Integer> colours, boolean complete, OptionField materials, OptionField air) {
    this.materials = materials;
    this.air = air;
    colours.stream().limit(MOST_ROWS).forEach(colour -> rows.add(new Row(colour)));

    List<String> rest = new ArrayList<>();
    for (String entry : materials.text().split(";", -1)) {
      if (!entry.trim().isEmpty() && !adopt(entry)) {
        rest.add(entry.trim());
      }
    }
    others.setText(String.join("; ", rest));
    others.setName("material others");
    followAir();
    for (Row row : rows) {
      add(swatch(row), row.list);
      Widgets.onChange(row.editor, this::write);
    }
    if (!rest.isEmpty() || !complete || rows.isEmpty() || colours.size() > MOST_ROWS) {
      add(new JPanel(), others);
    }
    Widgets.onChange(others, this::write);
    air.onChange(this::followAir);
  }

  private boolean adopt(String entry) {
    String[] parts = entry.split(":", 2);
    String key = parts[0].trim().toLowerCase(Locale.ROOT);
    for (Row row : rows) {
      if (parts.length == 2 && row.editor.getText().isEmpty() && row.isNamedBy(key)) {
        row.key = key;
        row.show(parts[1].trim());
        return true;
      }
    }
    return false;
  }

  /** Black and white swap with "Air is", unless they were given a material. */
  private void followAir() {

    for (Row row : rows) {
      if (row.key.equals("black") || row.key.equals("white")) {
        boolean untouched = row.editor.getText().equals(row.implied);
        row.implied = row.key.equals(air.text()) ? "air" : "metal";
        if (untouched) {
          row.show(row.implied);
        }
      }
    }

    write();
  }

  private void write() {

    List<String> entries = new ArrayList<>();
    for (Row row : rows) {
      String material = row.editor.getText().trim();
      if (!material.isEmpty() && !material.equals(row.implied)) {
        // A bare number is a permittivity.
        entries.add(
            row.key + ": " + (Character.isDigit(material.charAt(0)) ? "eps " : "") + material);
      }
    }
    if (!others.getText().trim().isEmpty()) {
      entries.add(others.getText());
    }
    materials.setText(String.join("; ", entries));
  }

  private static JComponent swatch(Row row) {
    JPanel swatch = new JPanel();
    swatch.setBackground(new Color(row.colour));
    swatch.setBorder(BorderFactory.createLineBorder(Color.GRAY));

    swatch.setToolTipText(row.key);
    row.list.getAccessibleContext().setAccessibleName("Material of " + row.key);
    return swatch;
  }

  private void add(JComponent swatch, JComponent editor) {
    JPanel line = new JPanel(new BorderLayout(Widgets.scaled(4), 0));
    swatch.setPreferredSize(Widgets.scaled(22, 18));
    line.add(swatch, BorderLayout.WEST);
    line.add(editor);
    panel.add(line);
  }
}
