package ept.imagej;

import ept.RefusedException;
import ept.image.Picture;
import ept.job.Job;
import ept.job.Option;
import ept.job.Options;
import ij.IJ;
import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** Asks for a command's options. A refusal appears in the dialog, under what was typed. */
final class OptionsDialog extends Prompt<Options> {
  private static final int POLL_MILLIS = 20;

  private final CommandForm form;
  private final ImagePlus image;
  private final OptionsPanel fields;

  private final JCheckBox more = Widgets.plain(new JCheckBox("More options"));

  /**
   * Waits for options that fit together.
   *
   * @param complaint why the last answer could not be run, or an empty string
   * @throws java.util.concurrent.CancellationException if the user cancels
   */
  static Options ask(CommandForm form, ImagePlus image, Options initial, String complaint) {
    Picture picture = Picture.of(image);
    List<Integer> colours = FlatColours.of(image);
    Window window = image.getWindow();
    if (window != null) {
      // A dialog opens just above its owner, however deep that lies. The owner must have the focus
      // first, or it would take it from the dialog.
      window.toFront();
      for (int waited = 0;
          waited < Caller.ACTIVATION_MILLIS && !window.isActive();
          waited += POLL_MILLIS) {
        IJ.wait(POLL_MILLIS);
      }
    }
    return await(
        () ->
            new OptionsDialog(
                form, image, picture, new OptionsPanel(form, initial, picture, colours)),
        complaint);
  }

  private OptionsDialog(CommandForm form, ImagePlus image, Picture picture, OptionsPanel fields) {
    super(
        image.getWindow() == null ? IJ.getInstance() : image.getWindow(),
        form.title,
        form.job == Job.TRACE ? 4 : 3);
    this.form = form;
    this.image = image;
    this.fields = fields;

    JPanel top = new JPanel(new BorderLayout(0, Widgets.scaled(3)));
    top.add(Widgets.heading(form.summary, 13), BorderLayout.NORTH);
    String slices = picture.slices() > 1 ? ", " + picture.slices() + " slices" : "";
    String size = picture.width() + " × " + picture.height() + " pixels" + slices;
    top.add(Widgets.label(abridged(image.getTitle()) + ", " + size));
    if (form.job == Job.TRACE && image.getCanvas() != null) {
      top.add(new TraceSteps(image, fields, dialog).instruction, BorderLayout.SOUTH);
    }
    JScrollPane middle = new JScrollPane(fields.panel);
    middle.setBorder(BorderFactory.createEmptyBorder());
    dialog.setContentPane(
        Widgets.padded(Widgets.column(4, top, middle, foot(more, HelpWindow.page(form)))));

    for (OptionField field : fields.fields()) {
      Widgets.onAttention(field.label, () -> attend(field.option));
      Widgets.onAttention(field.shown, () -> attend(field.option));
      field.onChange(() -> changed(field.option));
    }
    more.setVisible(fields.advanced.getComponentCount() > 0);
    more.setSelected(fields.hasAdvancedValue() || form.job == Job.CONVERGENCE);
    more.addActionListener(event -> layOut());

    layOut();
  }

  @Override
  void accept() {
    try {
      Options options = fields.read();
      if (image.getProcessor() == null) {
        throw new RefusedException(image.getTitle() + " is closed. Cancel, and open it again.");
      }
      if (form.job == Job.TUNE && !options.has(Option.VARY)) {
        throw new RefusedException("Choose under Vary what is to change.");
      }
      options.over(Picture.of(image)).check();
      if (form.job == Job.CONVERT && !options.out().isPresent()) {
        fields.field(Option.OUT).editor.requestFocusInWindow();
        throw new RefusedException("Choose the folder to write the outline into.");
      }
      if (form.job != Job.TRACE
          && options.text(Option.PIXEL).isEmpty()
          && options.text(Option.WIDTH).isEmpty()) {
        fields.field(Option.PIXEL).editor.requestFocusInWindow();
        Picture.of(image).pixelWidth(); // Refuses an image without a scale, and says why.
      }
      finish(options);
    } catch (RefusedException refusal) {
      complain(Faults.explain(refusal));
    }
  }

  @Override
  void complain(String text) {
    super.complain(Wording.of(text, fields.typed));
  }

  private void changed(Option option) {
    if (fields.follow()) {
      layOut();
    }
    forgive();
    attend(option);
  }

  private void attend(Option option) {
    explain(Wording.label(option) + ": " + Wording.help(option, fields.typed));
  }

  /** Fits the dialog to its fields and to the screen. */
  private void layOut() {
    fields.advanced.setVisible(more.isSelected());
    dialog.pack();
    Window owner = dialog.getOwner();
    Rectangle screen = WindowPlacement.screen(owner);
    Dimension size = dialog.getSize();
    dialog.setSize(Math.min(size.width, screen.width), Math.min(size.height, screen.height));
    if (dialog.isShowing()) {
      WindowPlacement.keepOnScreen(dialog);
    } else {
      WindowPlacement.makeRoom(owner, dialog.getWidth());
      WindowPlacement.placeBeside(dialog, owner, owner.getY());
    }
  }

  private static String abridged(String title) {
    return title.length() > 40 ? title.substring(0, 39) + "…" : title;
  }
}
