package ept.cli;

import ept.drawing.shape.Shape;
import ept.job.Group;
import ept.job.Job;
import ept.job.Option;

/** The text of {@code --help}, made from the table of options. */
final class Help {
  private static final int WIDTH = 80;
  private static final String GRAMMAR =
      "Options are key=value, with [...] round a value that has spaces. Lengths and\n"
          + "frequencies carry a unit, as in 0.2mm and 1.3GHz.\n";

  private Help() {}

  static String general() {
    StringBuilder text = new StringBuilder(Job.PRODUCT + " " + Job.VERSION);
    text.append(": an electromagnetic solver for pictures\n\n");
    text.append("Usage: ept COMMAND IMAGE [key=value ...]\n");
    text.append("       ept COMMAND shape=NAME DIMENSION=LENGTH ... [key=value ...]\n");
    text.append("       ept repeat RUN.TXT [key=value ...]\n");
    text.append("       ept [COMMAND] --help\n       ept --version\n\nCommands\n");
    for (Job job : Job.values()) {
      text.append("  ").append(padded(job.toString(), 13)).append(job.summary()).append('\n');
    }
    text.append("  repeat       A recorded run again, with any options changed\n\n");
    text.append("IMAGE may also be a .shape, Superfish, DXF or point-list file. The shapes:\n");
    for (Shape shape : Shape.all()) {
      StringBuilder keys = new StringBuilder();
      shape.dimensions().forEach(dimension -> keys.append(dimension.key()).append(' '));
      text.append(wrapped("  " + padded(shape.name(), 13), keys.toString()));
    }
    text.append(
        "\nExample\n  ept resonances tesla-cell.png geometry=axisymmetric pixel=0.2mm \\\n");
    text.append("      left=magnetic right=magnetic out=result\n\n").append(GRAMMAR);
    text.append("ept COMMAND --help explains those of a command.\n\n");
    for (Group group : Group.values()) {
      StringBuilder keys = new StringBuilder();
      for (Option option : Option.values()) {
        keys.append(option.group() == group ? option.key() + " " : "");
      }
      text.append(wrapped("  " + padded(group.heading(), 20), keys.toString()));
    }
    text.append("\nExit status: 0 done, 2 input refused and nothing written, 1 anything else.\n");
    return text.append("JAVA_OPTS=-Xmx2g sets the memory.\n").toString();
  }

  static String of(Job job) {
    StringBuilder text = new StringBuilder("Usage: ept " + job + " IMAGE [key=value ...]\n\n");
    text.append(job.summary()).append(".\n").append(GRAMMAR);
    Group last = null;
    for (Option option : job.options()) {
      if (option.group() != last) {
        last = option.group();
        text.append('\n').append(last.heading()).append('\n');
      }
      String fallback = option.defaultFor(job);
      text.append("  ").append(option.key()).append('=').append(option.form(job));
      text.append(fallback.isEmpty() ? "\n" : "  (default " + fallback + ")\n");
      text.append(wrapped("      ", option.help()));
    }
    return text.toString();
  }

  static String padded(String text, int width) {
    return String.format("%-" + width + "s", text);
  }

  /** The words after a lead, with further lines indented as far. */
  private static String wrapped(String lead, String words) {
    StringBuilder text = new StringBuilder(lead);
    int column = lead.length();
    for (String word : words.trim().split(" ", -1)) {
      if (column + 1 + word.length() > WIDTH) {
        text.append('\n').append(padded("", lead.length()));
        column = lead.length();
      }
      String next = column > lead.length() ? " " + word : word;
      text.append(next);
      column += next.length();
    }
    return text.append('\n').toString();
  }
}
