package ept.imagej;

import ept.RefusedException;
import ept.drawing.shape.Dimension;
import ept.drawing.shape.Shape;
import ept.drawing.shape.Sketch;
import ept.job.Option;
import ept.job.options.OptionLine;
import ept.job.options.ShapeLine;
import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** Asks for a shape and its dimensions, beside a sketch that follows the typing. */
final class ShapeDialog extends Prompt<String> {
  private static final String TITLE = "EPT New Shape";
  private static final String HELP =
      "<p>Choose a shape and type its dimensions. Lengths are in millimetres unless you type a"
          + " unit. The sketch marks the dimension that you are at, and fades while the values do"
          + " not fit together.</p><p>OK makes a calibrated mask that carries its exact outline,"
          + " also when saved as TIFF. It is solved from that outline until you paint on it, so the"
          + " pixel size sets only the grid of the field maps. With such a mask in front, this"
          + " dialog starts from its dimensions.</p><p>In a macro: <i>run(\""
          + ShapeCommand.LABEL
          + "\", \"shape=pillbox radius=50mm length=40mm\");</i></p>";

  private final List<Shape> shapes = Shape.all();
  private final JComboBox<String> list =
      Widgets.plain(new JComboBox<>(shapes.stream().map(Shape::name).toArray(String[]::new)));
  private final SketchView sketch = new SketchView(Widgets.scaled(600, 440));
  private final JPanel form = new JPanel(new BorderLayout());
  private final JCheckBox endCells = Widgets.plain(new JCheckBox("End cells differ"));
  private final JTextField pixel = Widgets.field("automatic", 7);
  private final Map<String, DimensionFields> typed = new HashMap<>();

  private DimensionFields fields;

  /**
   * Waits for the line of a shape that can be drawn.
   *
   * @param start a shape's line to start from, or an empty string
   * @param complaint why the last answer gave no mask, or an empty string
   */
  static String ask(String start, String complaint) {
    return await(() -> new ShapeDialog(start), complaint);
  }

  private ShapeDialog(String start) {
    super(IJ.getInstance(), TITLE, 3);
    ShapeLine line = start.isEmpty() ? null : ShapeLine.parse(start);
    Shape first = line == null ? shapes.get(0) : line.shape();
    fields = fieldsOf(first, line == null ? first.example() : line.values());
    typed.put(first.name(), fields);
    OptionLine.split(start).stream()
        .filter(pair -> pair.getKey().equals(Option.PIXEL.key()))
        .forEach(pair -> pixel.setText(pair.getValue().replace("mm", "")));
    pixel.setName(Option.PIXEL.key());

    list.setName("shape");
    Widgets.word(list, name -> Wording.dimension(name) + ":  " + Shape.named(name).summary());
    list.setSelectedItem(first.name());
    list.addActionListener(event -> showShape());
    endCells.addActionListener(
        event -> {
          fields.showFollowers(endCells.isSelected());
          showShape();
        });
    JPanel foot = foot(Widgets.row(Widgets.label("Pixel size (mm)"), pixel, endCells), HELP);
    JPanel content =
        Widgets.column(10, Widgets.row(Widgets.heading("Shape", 13), list), sketch, foot);
    content.add(form, BorderLayout.WEST);
    dialog.setContentPane(Widgets.padded(content));
    showShape();
    GUI.centerOnImageJScreen(dialog);
  }

  private DimensionFields fieldsOf(Shape shape, Map<String, double[]> values) {
    return new DimensionFields(shape, values, this::redraw, this::attend);
  }

  /** What was typed for a shape is still there when the user comes back to it. */
  private void showShape() {
    Shape shape = shapes.get(list.getSelectedIndex());
    fields = typed.computeIfAbsent(shape.name(), name -> fieldsOf(shape, shape.example()));
    form.removeAll();
    form.add(fields.panel, BorderLayout.NORTH);
    endCells.setVisible(fields.hasFollowers());
    endCells.setSelected(fields.showsFollowers());
    sketch.choose("");
    dialog.pack();
    WindowPlacement.keepOnScreen(dialog);
    redraw();
  }

  /** Returns whether the dimensions fit together. */
  private boolean redraw() {
    try {
      Sketch drawn = fields.shape.sketch(fields.read().values());
      sketch.show(drawn.drawing(), drawn.arrows());
      forgive();
      explain("The sketch follows what you type.");
      return true;
    } catch (RefusedException refusal) {
      sketch.fade();
      complain(fields.explain(refusal));
      return false;
    }
  }

  private void attend(Dimension dimension) {
    sketch.choose(dimension.key());
    explain(Wording.dimension(dimension.key()) + ": " + dimension.meaning() + ".");
  }

  @Override
  void accept() {
    if (redraw()) {
      String size = DimensionFields.inMillimetres(pixel.getText()).trim();
      finish(
          fields.read() + (size.isEmpty() ? "" : " " + OptionLine.pair(Option.PIXEL.key(), size)));
    }
  }
}
