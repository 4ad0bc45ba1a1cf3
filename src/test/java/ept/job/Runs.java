package ept.job;

import ept.Progress;
import ept.image.Picture;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiPredicate;

/** Draws masks, runs jobs on them and reads their files back. */
final class Runs {
  private Runs() {}

  static ByteProcessor mask(int width, int height, BiPredicate<Integer, Integer> air) {
    ByteProcessor mask = new ByteProcessor(width, height);
    for (int i = 0; i < width * height; i++) {
      mask.set(i, air.test(i % width, i / width) ? 255 : 0);
    }
    return mask;
  }

  static Result run(Job job, String line, ByteProcessor... slices) {
    ImageStack stack = new ImageStack();
    Arrays.stream(slices).forEach(stack::addSlice);
    return Options.parse(job, line).run(Picture.of(new ImagePlus("=1+1\n#", stack)), Progress.NONE);
  }

  static Path saved(Result result, Path folder) {
    result.save(folder, null, Progress.NONE);
    return folder;
  }

  /** The lines of a file that start with a number, split at spaces and commas. */
  static double[][] numbers(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> line.matches(" ?[-0-9].*"))
        .map(
            line ->
                Arrays.stream(line.trim().split("[ ,]")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
