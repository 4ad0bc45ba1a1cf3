package ept.imagej;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaskWatcherTest {
  @ParameterizedTest
  @ValueSource(ints = {8, 16, 24, 32})
  void seesEachChangeOnce(int bits) {
    ImagePlus image = IJ.createImage("mask", 20, 20, 2, bits);
    MaskWatcher watcher = new MaskWatcher(image);
    List<Runnable> changes =
        List.of(
            () -> {},
            () -> image.getProcessor().set(3, 4, 1),
            () -> image.setSlice(2),
            () -> image.getCalibration().pixelWidth = 2,
            () -> image.setRoi(1, 1, 5, 5));
    for (Runnable change : changes) {
      change.run();
      assertTrue(watcher.hasChanged(true));
      assertFalse(watcher.hasChanged(true));
    }
  }

  @Test
  void aSelectionCountsOnlyAsTheCavityAndTheLookAlways() {
    ImagePlus image = IJ.createImage("mask", 20, 20, 1, 8);
    MaskWatcher watcher = new MaskWatcher(image);
    watcher.hasChanged(false);
    image.setRoi(1, 1, 5, 5);
    assertFalse(watcher.hasChanged(false));
    image.getProcessor().invertLut();
    assertTrue(watcher.hasChanged(false));
  }
}
