package ept.imagej;

import ept.job.Option;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.gui.Toolbar;
import ij.process.FloatPolygon;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import javax.swing.JDialog;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** Leads the user through a tracing: each click or line on the drawing fills the next field. */
final class TraceSteps extends MouseAdapter {
  private static final List<Option> STEPS =
      Arrays.asList(Option.INSIDE, Option.AXISLINE, Option.RULER, Option.LENGTH);
  private static final String[] INSTRUCTIONS = {
    "Step 1 of 4: click inside the cavity, on the drawing.",
    "Step 2 of 4: drag a line along the axis. If there is none, click in the ruler's field.",
    "Step 3 of 4: drag a line over a distance that you know, as long as can be.",
    "Step 4 of 4: type that line's true length, and press OK. To mend a mark, click in its field."
  };
  private static final Color[] COLOURS = {
    new Color(0x1a8f4c), new Color(0xd9530f), new Color(0x0f62ac)
  };

  /**
   * ImageJ puts a point or a line's end at the middle of its pixel; options count from its corner.
   */
  private static final double TO_CORNER = 0.5;

  final JTextArea instruction = Widgets.paragraph(2);
  private final ImagePlus image;
  private final OptionsPanel fields;
  private final @Nullable Overlay earlierOverlay;
  private int step;

  TraceSteps(ImagePlus image, OptionsPanel fields, JDialog dialog) {
    this.image = image;
    this.fields = fields;
    earlierOverlay = image.getOverlay();
    instruction.setFont(instruction.getFont().deriveFont(java.awt.Font.BOLD));
    ImageCanvas canvas = image.getCanvas();
    String earlierTool = IJ.getToolName();
    canvas.addMouseListener(this);
    Widgets.whenClosed(
        dialog,
        () -> {
          canvas.removeMouseListener(this);
          image.setOverlay(earlierOverlay);
          IJ.setTool(earlierTool);
        });
    for (Option option : STEPS) {
      fields.field(option).onChange(this::mark);
      fields
          .field(option)
          .editor
          .addMouseListener(
              new MouseAdapter() {
                @Override
                public void mousePressed(MouseEvent event) {
                  enter(STEPS.indexOf(option));
                }
              });
    }
    image.deleteRoi();
    mark();
    enter(firstEmptyFrom(0));
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    EventQueue.invokeLater(this::takeSelection);
  }

  private void takeSelection() {
    Roi roi = image.getRoi();
    FloatPolygon points;
    if (step == 0 && roi instanceof PointRoi) {
      points = roi.getFloatPolygon();
    } else if ((step == 1 || step == 2) && roi instanceof Line && roi.getLength() > 0) {
      points = ((Line) roi).getFloatPoints();
    } else {
      return;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < (step == 0 ? 1 : 2); i++) {
      text.append(',').append(IJ.d2s(points.xpoints[i] + TO_CORNER, 1));
      text.append(',').append(IJ.d2s(points.ypoints[i] + TO_CORNER, 1));
    }
    image.deleteRoi();
    fields.field(STEPS.get(step)).setText(text.substring(1));
    enter(firstEmptyFrom(step + 1));
    if (step == STEPS.size() - 1) {
      fields.field(Option.LENGTH).editor.requestFocus();
    }
  }

  private int firstEmptyFrom(int start) {
    int next = start;
    while (next < STEPS.size() - 1 && !fields.field(STEPS.get(next)).text().isEmpty()) {
      next++;
    }
    return next;
  }

  private void enter(int next) {
    step = next;
    instruction.setText(INSTRUCTIONS[step]);
    instruction.setForeground(step < COLOURS.length ? COLOURS[step].darker() : Color.BLACK);
    if (step == 0) {
      IJ.setTool("point");
    } else if (step < COLOURS.length) {
      IJ.setTool("line");
    } else {
      IJ.setTool(Toolbar.HAND);
    }
    fields.field(STEPS.get(step)).editor.requestFocusInWindow();
  }

  /** Draws what the fields say over the drawing. */
  private void mark() {
    Overlay marks = earlierOverlay == null ? new Overlay() : earlierOverlay.duplicate();
    double screenPixel = 1 / image.getCanvas().getMagnification();
    for (int i = 0; i < COLOURS.length; i++) {
      double[] at =
          Arrays.stream(fields.field(STEPS.get(i)).text().split(",", -1))
              .mapToDouble(ij.util.Tools::parseDouble)
              .toArray();
      if (at.length == (i == 0 ? 2 : 4) && Arrays.stream(at).allMatch(Double::isFinite)) {
        double radius = 5 * screenPixel;
        Roi mark =
            i == 0
                ? new OvalRoi(at[0] - radius, at[1] - radius, 2 * radius, 2 * radius)
                : new Line(
                    at[0] - TO_CORNER, at[1] - TO_CORNER, at[2] - TO_CORNER, at[3] - TO_CORNER);
        mark.setStrokeColor(COLOURS[i]);
        mark.setStrokeWidth(2 * screenPixel);
        marks.add(mark);
      }
    }
    image.setOverlay(marks);
  }
}
