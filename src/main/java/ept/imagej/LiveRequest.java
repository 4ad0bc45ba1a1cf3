package ept.imagej;

import ept.image.Picture;
import ept.job.Options;
import ij.ImagePlus;
import java.awt.Dimension;

/** One state of the mask, and what the live window is to show of it. */
final class LiveRequest {
  final Picture picture;
  final int slice;
  final Options options;

  /** Counted from 1. */
  final int mode;

  final boolean magnetic;
  final Dimension size;

  LiveRequest(ImagePlus image, Options options, int mode, boolean magnetic, Dimension size) {
    picture = Picture.of(image);
    slice = 1 + (image.getCurrentSlice() - 1) / (image.getStackSize() / picture.slices());
    this.options = options;
    this.mode = mode;
    this.magnetic = magnetic;
    this.size = size;
  }
}
