package ept.imagej;

import ept.RefusedException;
import ept.drawing.shape.Dimension;
import ept.drawing.shape.Shape;
import ept.job.options.ShapeLine;
import ept.report.Decimal;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;

/**
 * A field for each dimension of a shape, where a bare length is in millimetres. Dimensions that
 * follow another, as those of end cells do, stand in further columns.
 */
final class DimensionFields {
  private static final int COLUMNS = 7;
  private static final int LIST_COLUMNS = 22;

  /** Enough for any dimension, and few enough to hide the rounding of millimetres to metres. */
  private static final int DIGITS = 12;

  final JPanel panel = new JPanel(new GridBagLayout());
  final Shape shape;
  private final Map<Dimension, HintedField> fields = new LinkedHashMap<>();
  private final List<JComponent> followers = new ArrayList<>();

  /** Starts from these values. The listeners hear of typing, and of the field in view. */
  DimensionFields(
      Shape shape, Map<String, double[]> values, Runnable typed, Consumer<Dimension> attended) {
    this.shape = shape;
    List<String> rows = new ArrayList<>();
    List<String> prefixes = new ArrayList<>(Arrays.asList(""));
    for (Dimension dimension : shape.dimensions()) {
      String key = dimension.key();
      String model = dimension.defaultKey().orElse(key);
      String prefix = key.substring(0, key.length() - model.length());
      HintedField field = field(dimension, values);
      if (prefix.isEmpty()) {
        rows.add(key);
        add(Widgets.label(Wording.dimension(key) + unit(dimension)), 0, rows.size());
      } else {
        followers.add(field);
      }
      if (!prefixes.contains(prefix)) {
        prefixes.add(prefix);
        JComponent heading = Widgets.label(Wording.dimension(prefix) + "end");
        followers.add(heading);
        add(heading, prefixes.size(), 0);
      }
      add(field, prefixes.indexOf(prefix) + 1, rows.indexOf(model) + 1);
      fields.put(dimension, field);
      Widgets.onChange(field, typed);
      Widgets.onAttention(field, () -> attended.accept(dimension));
    }
    showFollowers(
        fields.keySet().stream()
            .anyMatch(own -> own.defaultKey().isPresent() && values.containsKey(own.key())));
  }

  boolean hasFollowers() {
    return !followers.isEmpty();
  }

  boolean showsFollowers() {
    return hasFollowers() && followers.get(0).isVisible();
  }

  void showFollowers(boolean shown) {
    followers.forEach(part -> part.setVisible(shown));
  }

  /** Refuses a text that is no value of its dimension. */
  ShapeLine read() {
    ShapeLine line = ShapeLine.parse("shape=" + shape.name());
    for (Map.Entry<Dimension, HintedField> entry : fields.entrySet()) {
      String text = entry.getValue().getText().trim();
      if (entry.getValue().isVisible() && !text.isEmpty()) {
        line = line.with(entry.getKey().key(), withUnit(entry.getKey(), text));
      }
    }
    return line;
  }

  /** A refusal with each dimension under the name that its field has. */
  String explain(RefusedException refusal) {
    String keys = fields.keySet().stream().map(Dimension::key).collect(Collectors.joining("|"));
    return Wording.dimensions(Faults.explain(refusal), keys)
        .replace("shape=" + shape.name(), "This shape");
  }

  private static String withUnit(Dimension dimension, String text) {
    if (dimension.kind() == Dimension.Kind.LENGTHS) {
      // Among whole numbers, a comma without a space after it is a decimal comma.
      return Arrays.stream(text.split(text.contains(".") ? "[,;]" : ";|,\\s|(?<=\\D),", -1))
          .map(DimensionFields::inMillimetres)
          .collect(Collectors.joining(","));
    }
    return dimension.kind() == Dimension.Kind.LENGTH ? inMillimetres(text) : text;
  }

  /** A length as typed, with mm if it has no unit. */
  static String inMillimetres(String text) {
    return text.trim().matches(".*[0-9.]") ? text.trim() + "mm" : text;
  }

  private static HintedField field(Dimension dimension, Map<String, double[]> values) {
    String hint =
        dimension.defaultKey().isPresent()
            ? "same"
            : dimension.defaultValue().map(value -> text(dimension, value)).orElse("");
    HintedField field =
        Widgets.field(hint, dimension.kind() == Dimension.Kind.LENGTHS ? LIST_COLUMNS : COLUMNS);
    field.setName(dimension.key());
    field.getAccessibleContext().setAccessibleName(Wording.dimension(dimension.key()));
    double[] value = values.get(dimension.key());
    field.setText(value == null ? "" : text(dimension, value));
    field.setCaretPosition(0);
    // The user can tab from field to field, and type over what is there.
    Widgets.onFocus(field, field::selectAll);
    return field;
  }

  private static String text(Dimension dimension, double[] value) {
    double[] rounded =
        Arrays.stream(value).map(one -> Double.parseDouble(Decimal.rounded(one, DIGITS))).toArray();
    return ShapeLine.text(dimension, rounded).replace("mm", "").replace(",", ", ");
  }

  private static String unit(Dimension dimension) {
    switch (dimension.kind()) {
      case LENGTH:
      case LENGTHS:
        return " (mm)";
      case ANGLE:
        return " (°)";
      default:
        return "";
    }
  }

  private void add(JComponent part, int column, int row) {
    panel.add(part, Widgets.cell(column, row));
  }
}
