package ept.imagej;

import ept.RefusedException;
import ept.image.Picture;
import ept.job.Job;
import ept.job.Options;
import ept.job.options.OptionLine;
import java.nio.file.InvalidPathException;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** EPT Import Drawing: from a Superfish, DXF, point or shape file to a mask with its outline. */
final class ImportCommand {
  static final String LABEL = "EPT Import Drawing...";
  static final String FILE = "file";

  private ImportCommand() {}

  static void run(Caller caller) {
    String line = caller.wantsDialog() ? Prompt.await(ImportDialog::new, "") : caller.options();
    read(line).show(caller, LABEL, line);
  }

  /** The line has file=, and any option that says how to read a drawing. */
  static NewMask read(String line) {
    List<String> files = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    for (Map.Entry<String, String> pair : OptionLine.split(line)) {
      if (pair.getKey().equalsIgnoreCase(FILE)) {
        files.add(pair.getValue());
      } else {
        rest.add(OptionLine.pair(pair.getKey(), pair.getValue()));
      }
    }
    if (files.size() != 1 || files.get(0).trim().isEmpty()) {
      throw new RefusedException("Name one file, as in file=[cavity.dxf].");
    }
    Options options = Options.parse(Job.CONVERT, String.join(" ", rest));
    if (options.out().isPresent()) {
      throw new RefusedException("An import saves nothing. Leave out to EPT Export Outline.");
    }
    return new NewMask(drawing(files.get(0)), options);
  }

  private static Picture drawing(String file) {
    Picture picture;
    try {
      picture = Picture.open(Paths.get(file));
    } catch (InvalidPathException invalid) {
      throw new RefusedException("That is no file's name: " + invalid.getReason() + ".", invalid);
    }
    if (!picture.isDrawing()) {
      throw new RefusedException(picture.title() + " is an image. Open it with File > Open.");
    }
    return picture;
  }
}
