package ept.job;

import static ept.job.Runs.mask;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Progress;
import ij.process.ByteProcessor;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewJobTest {
  @Test
  void sizesMaterialsAndPortsAreListed() {
    ByteProcessor slab = mask(80, 40, (x, y) -> x < 30 || x >= 40);
    String line = "geometry=planar width=40mm left=port right=magnetic materials=[black: eps 3]";
    String summary = Runs.run(Job.PREVIEW, line, slab).summary().replaceAll(" +", " ");
    for (String row :
        new String[] {
          "across and up 40 20",
          "eps 3 100",
          "air 700",
          "right edge magnetic 20",
          "port 1 air, on the left 20"
        }) {
      assertTrue(summary.contains(row + "\n"), summary);
    }
  }

  @Test
  void aPortThatCannotBeSolvedIsShownWithTheReason() {
    ByteProcessor layers = mask(80, 40, (x, y) -> y < 20);
    Result result =
        Runs.run(
            Job.PREVIEW, "geometry=planar pixel=1mm left=port materials=[black: eps 3]", layers);
    assertTrue(result.notes().toString().contains("A sweep would be refused"));
    int[] pixels = (int[]) result.image("EPT Preview", Progress.NONE).getProcessor().getPixels();
    assertTrue(Arrays.stream(pixels).anyMatch(pixel -> (pixel & 0xffffff) == 0x12a150));
  }

  /** A quarter of this mask is metal, whichever way it is turned or mirrored into the plane. */
  @ParameterizedTest
  @ValueSource(strings = {"bottom", "top", "left", "right", "centre"})
  void metalIsDrawnWhereItIs(String axis) {
    ByteProcessor block = mask(40, 40, (x, y) -> x < 10 || x >= 30 || y < 10 || y >= 30);
    Result result = Runs.run(Job.PREVIEW, "geometry=axisymmetric pixel=1mm axis=" + axis, block);
    int[] pixels = (int[]) result.image("EPT Preview", Progress.NONE).getProcessor().getPixels();
    long metal = Arrays.stream(pixels).filter(pixel -> (pixel & 0xffffff) == 0xc9ccd1).count();
    assertEquals(0.25, metal / (620.0 * 620), 0.01);
  }
}
