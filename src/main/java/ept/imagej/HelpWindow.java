package ept.imagej;

import ept.job.Group;
import ept.job.Job;
import ept.job.Option;
import ept.report.Html;
import java.awt.Dimension;
import java.awt.Window;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;

/** A command's help, made from the option table, so that it needs no network. */
final class HelpWindow {
  private HelpWindow() {}

  static JButton button(Window owner, String title, String html) {
    return Widgets.button("Help", () -> show(owner, title, html));
  }

  private static void show(Window owner, String title, String html) {
    JEditorPane page = Widgets.plain(new JEditorPane());
    page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    page.setContentType("text/html");
    page.setText("<html><h2>" + title + "</h2>" + html);
    page.setEditable(false);
    page.setCaretPosition(0);
    JScrollPane scroller = new JScrollPane(Widgets.padded(page));
    int height = Math.min(Widgets.scaled(560), WindowPlacement.screen(owner).height - 60);
    scroller.setPreferredSize(new Dimension(Widgets.scaled(720), height));
    JDialog dialog = new JDialog(owner, title + " Help");
    dialog.add(scroller);
    Widgets.closeOnEscape(dialog);
    dialog.pack();
    dialog.setLocationRelativeTo(owner);
    dialog.setVisible(true);
  }

  static String page(CommandForm form) {
    StringBuilder html = new StringBuilder();
    html.append("<p>").append(form.summary).append(". ").append(form.explanation).append("</p>");
    html.append("<p>Lengths and frequencies carry a unit, as in 0.2mm and 1.3GHz. The options stay")
        .append(" with the image, and are saved with it as TIFF. A field shows only while it")
        .append(" has an effect. In a macro, each option is written as")
        .append(" key=value, and one that is left out takes its default.</p>")
        .append("<table cellpadding=3>");
    for (Group group : Group.values()) {
      List<Option> options = form.optionsOf(group);
      if (!options.isEmpty()) {
        html.append("<tr><td colspan=3><br><b>").append(group.heading()).append("</b></td></tr>");
      }
      for (Option option : options) {
        String fallback = option.defaultFor(form.job);
        html.append("<tr valign=top><td nowrap>")
            .append(Html.escaped(option.label()))
            .append("</td><td><i>")
            .append(option.key())
            .append("</i></td><td>")
            .append(Html.escaped(option.help()))
            .append(fallback.isEmpty() ? "" : " Default: " + Html.escaped(fallback) + ".")
            .append("</td></tr>");
      }
    }
    return html + "</table><p>" + Job.PRODUCT + " " + Job.VERSION + "</p>";
  }
}
