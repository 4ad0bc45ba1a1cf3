package ept.imagej;

import ept.RefusedException;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;

/** EPT Open Example: opens a bundled mask and, for a user at the menu, its filled-in dialog. */
final class ExampleCommand extends Prompt<Example> {
  static final String LABEL = "EPT Open Example...";

  private static final String TITLE = "EPT Open Example";
  private static final Pattern OPTION = Pattern.compile("(?i)\\s*example=\\[?([^\\s\\]]*)]?\\s*");
  private static final String HELP =
      "<p>Choose an example and press Open. The mask appears, and beside it the dialog of the"
          + " command that suits it, with the options filled in: press OK there to solve it. The"
          + " options stay with the image, so the other commands start from them too. Try EPT Live"
          + " and paint on the mask.</p><p>In a macro, <i>run(\""
          + LABEL
          + "\", \"example=tesla-cell\");</i> opens the mask alone.</p>";

  private final JList<Example> list =
      Widgets.plain(new JList<>(Example.all().toArray(new Example[0])));

  static void run(Caller caller) {
    Example example =
        caller.wantsDialog() ? await(ExampleCommand::new, "") : parse(caller.options());
    ImagePlus image = example.open();
    caller.record(LABEL, null, "example=" + example.key);
    WindowPlacement.showMask(image);
    if (!caller.isScripted()) {
      IJ.doCommand(image, example.options.job().label());
    }
  }

  static Example parse(String line) {
    Matcher option = OPTION.matcher(line);
    if (!option.matches()) {
      throw new RefusedException(TITLE + " takes one option, as in example=tesla-cell.");
    }
    return Example.named(option.group(1));
  }

  private ExampleCommand() {
    super(IJ.getInstance(), TITLE, 8);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setVisibleRowCount(24);
    list.setFixedCellWidth(Widgets.scaled(200));
    PictureView thumbnail = new PictureView(Widgets.scaled(400, 280));

    list.addListSelectionListener(
        event -> {
          Example example = list.getSelectedValue();
          if (example != null) {
            thumbnail.show(example.open().getBufferedImage());
            String command = CommandForm.of(example.options.job()).title;
            message.setText(example.description + "\n\n" + command + ": " + example.options);
          }
        });
    list.setSelectedIndex(0);

    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              accept();
            }
          }
        });
    JPanel content =
        Widgets.column(
            10, Widgets.column(10, thumbnail, message), buttons(new JPanel(), "Open", HELP));
    content.add(new JScrollPane(list), BorderLayout.WEST);
    dialog.setContentPane(Widgets.padded(content));
    dialog.pack();
    GUI.centerOnImageJScreen(dialog);
  }

  @Override
  void accept() {
    if (!list.isSelectionEmpty()) {
      finish(list.getSelectedValue());
    }
  }
}
