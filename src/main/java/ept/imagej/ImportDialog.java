package ept.imagej;

import ept.job.Job;
import ept.job.Option;
import ept.job.Options;
import ept.job.options.OptionLine;
import ept.report.Decimal;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.Timer;

/** Asks for a drawing's file and how to read it, and shows the mask that this gives. */
final class ImportDialog extends Prompt<String> {
  private static final String TITLE = "EPT Import Drawing";
  private static final String INVITATION =
      "Choose a Superfish input file, a DXF drawing, a list of points or a .shape file.";
  private static final String HELP =
      "<p>"
          + INVITATION
          + " Its content decides how it is read. Unit and Geometry are needed only if the file"
          + " does not state them. In a body of revolution y = 0 is the axis. A closed loop inside a"
          + " DXF drawing is metal, unless Materials names its layer.</p><p>OK makes a calibrated"
          + " mask that carries the exact outline and the file's walls, also when saved as TIFF. It"
          + " is solved from that outline until you paint on it.</p><p>In a macro: <i>run(\""
          + ImportCommand.LABEL
          + "\", \"file=[cell.dxf] unit=mm geometry=axisymmetric\");</i></p>";

  /** The file is read when the typing has paused for so long. */
  private static final int PAUSE_MILLIS = 250;

  private final JTextField file = Widgets.field("", 44);
  private final List<OptionField> fields = new ArrayList<>();
  private final PictureView preview = new PictureView(Widgets.scaled(600, 260));
  private final Worker worker = new Worker(TITLE);

  /** Its answer is the line of a drawing that can be read. */
  ImportDialog() {
    super(IJ.getInstance(), TITLE, 4);
    Timer pause = new Timer(PAUSE_MILLIS, event -> read(line -> {}));
    pause.setRepeats(false);
    file.setName(ImportCommand.FILE);
    Widgets.onChange(file, pause::restart);

    addField(Option.UNIT, "as the file says, or such as mm");
    addField(Option.GEOMETRY, "");
    addField(Option.MATERIALS, "for a layer, such as PUCK: eps 38");
    addField(Option.PIXEL, "automatic");
    JPanel form = new JPanel(new GridBagLayout());
    Widgets.addLine(form, Widgets.label("File"), Choosers.beside(file, Choosers::file));
    for (OptionField field : fields) {
      Widgets.addLine(form, field.label, field.editor);
      field.onChange(pause::restart);
    }
    dialog.setContentPane(
        Widgets.padded(Widgets.column(10, form, preview, foot(new JPanel(), HELP))));
    Widgets.whenClosed(dialog, worker::close);
    dialog.pack();
    explain(INVITATION);
    GUI.centerOnImageJScreen(dialog);
  }

  private void addField(Option option, String hint) {
    UnaryOperator<String> words =
        choice -> choice.replace(OptionField.UNCHOSEN, "as the file says");
    fields.add(new OptionField(option, Job.CONVERT, hint, words));
  }

  private String line() {
    StringBuilder line = new StringBuilder(OptionLine.pair(ImportCommand.FILE, file.getText()));
    for (OptionField field : fields) {
      if (!field.text().isEmpty()) {
        line.append(' ').append(OptionLine.pair(field.option.key(), field.text()));
      }
    }
    return line.toString();
  }

  @Override
  void accept() {
    read(this::finish);
  }

  /** Shows what the fields give, and hands on their line if it gives a mask. */
  private void read(Consumer<String> accepted) {
    String line = line();
    if (file.getText().trim().isEmpty()) {
      preview.fade();
      complain(INVITATION);
      return;
    }
    worker.run(
        () -> ImportCommand.read(line),
        mask -> {
          show(mask);
          accepted.accept(line);
        },
        refusal -> {
          preview.fade();
          complain(words(Faults.explain(refusal)));
        });
  }

  private void show(NewMask mask) {
    ImagePlus image = mask.image;
    preview.show(image.getBufferedImage());
    forgive();
    explain(
        Decimal.rounded(image.getWidth() * image.getCalibration().pixelWidth, 6)
            + " × "
            + Decimal.rounded(image.getHeight() * image.getCalibration().pixelHeight, 6)
            + " "
            + image.getCalibration().getUnit()
            + ". "
            + words(String.join(" ", mask.notes)));
  }

  private static String words(String message) {
    return Wording.of(message, Options.of(Job.CONVERT));
  }
}
