package ept.imagej;

import ept.RefusedException;
import ept.job.Job;
import ept.job.Options;
import ij.ImagePlus;
import ij.io.Opener;
import ij.process.ColorProcessor;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;

/** A mask that comes in the jar, with the options that suit it. */
final class Example {
  /** The file's name without its ending, which is how a macro names the example. */
  final String key;

  final String name;
  final String description;
  final Options options;
  private final String file;

  private Example(String line) {
    String[] cells = line.split(" \\| ", -1);
    file = cells[0];
    key = file.substring(0, file.lastIndexOf('.'));
    name = cells[2];
    description = cells[3];
    options = Options.parse(Job.named(cells[1]), cells[4]);
  }

  static List<Example> all() {
    try (BufferedReader list =
        new BufferedReader(
            new InputStreamReader(resource("examples.txt"), StandardCharsets.UTF_8))) {
      return list.lines()
          .filter(line -> !line.startsWith("#"))
          .map(Example::new)
          .collect(Collectors.toList());
    } catch (IOException fault) {
      throw damaged(fault);
    }
  }

  static Example named(String key) {
    List<Example> all = all();
    for (Example example : all) {
      if (example.key.equalsIgnoreCase(key) || example.file.equalsIgnoreCase(key)) {
        return example;
      }
    }
    throw RefusedException.of(
        "There is no example \"%s\". Give example= and one of %s.",
        key, all.stream().map(example -> example.key).collect(Collectors.joining(", ")));
  }

  /** As 8-bit grey or as RGB, never with a palette, so that any colour can be painted in. */
  ImagePlus open() {
    try (InputStream in = resource("examples/" + file)) {
      ImagePlus image = file.endsWith(".tif") ? stack(in) : flat(in);
      SavedOptions.store(image, options);
      return image;
    } catch (IOException fault) {
      throw damaged(fault);
    }
  }

  private ImagePlus flat(InputStream in) throws IOException {
    ColorProcessor colours =
        new ImagePlus(file, ImageIO.read(in)).getProcessor().convertToColorProcessor();
    return new ImagePlus(file, colours.isGrayscale() ? colours.getChannel(1, null) : colours);
  }

  /** At its middle slice, since the first shows little of what is inside. */
  private ImagePlus stack(InputStream in) {
    ImagePlus image = new Opener().openTiff(in, file);
    image.setSlice(image.getStackSize() / 2 + 1);
    return image;
  }

  @Override
  public String toString() {
    return name;
  }

  private static InputStream resource(String name) throws IOException {
    InputStream in = Example.class.getResourceAsStream(name);
    if (in == null) {
      throw new IOException(name + " is missing");
    }
    return in;
  }

  private static UncheckedIOException damaged(IOException fault) {
    return new UncheckedIOException(
        "The plugin's jar is damaged: " + fault.getMessage() + ". Install it again.", fault);
  }
}
