package ept.image.io;

import ept.RefusedException;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file behind an open image, which still has what ImageJ dropped: alpha and orientation. */
final class OriginalFile {
  /** How many levels ImageJ's decoder and ours may differ by, in a JPEG and in any other file. */
  private static final int JPEG_SLACK = 32;

  private static final int SLACK = 2;

  /** Live solving asks about the same file several times a second. */
  private static volatile SoftReference<OriginalFile> last = new SoftReference<>(null);

  private final String identity;
  private final ImageSource file;
  private final List<String> notes = new ArrayList<>();
  private final @Nullable Bitmap pixels;

  private OriginalFile(String identity, ImageSource file) throws IOException {
    this.identity = identity;
    this.file = file;
    pixels = file.alpha || file.orientation != 1 ? file.read(1, notes::add) : null;
  }

  /** Gives the open image what its file adds, if the pixels are still those of the file. */
  static void restore(ImagePlus image, OpenImage open) {
    OriginalFile origin = open.slices == 1 ? find(image) : null;
    if (origin == null) {
      return;
    }
    open.lossy = origin.file.lossy;
    Bitmap stored = origin.pixels;
    if (stored == null || (origin.notes.isEmpty() && origin.file.orientation == 1)) {
      return;
    }
    if (!image.changes && open.only != null && origin.explains(stored, open.only)) {
      open.only = stored;
      open.orientation = origin.file.orientation;
      open.remarks.addAll(origin.notes);
    } else {
      open.remarks.add(
          "The image has changed since it was opened, so it is read as ImageJ shows it,"
              + (origin.notes.isEmpty()
                  ? " without the turn that its file asks for."
                  : " without the transparency that its file has."));
    }
  }

  /**
   * Whether ImageJ would show the file so. It lays alpha on white or ignores it, so where the file
   * is transparent only one flat colour is asked for.
   */
  private boolean explains(Bitmap stored, Bitmap shown) {
    if (stored.width != shown.width || stored.height != shown.height) {
      return false;
    }
    boolean same = true;
    boolean blank = !notes.isEmpty();
    for (int at = 0; at < stored.width * stored.height && (same || blank); at++) {
      int ours = stored.colour(at);
      int theirs = shown.colour(at);
      boolean equal = Colours.distance(ours, theirs) <= (file.lossy ? JPEG_SLACK : SLACK);
      same &= equal;
      // Laying a pixel on white in place of black adds the same grey to each channel.
      int added = Colours.grey(Math.max(0, Colours.green(theirs) - Colours.green(ours)));
      blank &= equal || Colours.distance(theirs, Colours.sum(ours, added)) <= SLACK;
    }
    return same || blank;
  }

  private static @Nullable OriginalFile find(ImagePlus image) {
    FileInfo info = image.getOriginalFileInfo();
    boolean ours =
        info != null && info.description != null && info.description.startsWith("ImageJ");
    if (info == null || ours || info.directory == null || info.fileName == null) {
      return null;
    }
    try {
      Path path = Paths.get(info.directory, info.fileName);
      String identity = path + " " + Files.size(path) + " " + Files.getLastModifiedTime(path);
      OriginalFile origin = last.get();
      if (origin == null || !origin.identity.equals(identity)) {
        origin = new OriginalFile(identity, ImageFiles.open(path, info.fileName));
        last = new SoftReference<>(origin);
      }
      return origin;
    } catch (IOException | RefusedException | InvalidPathException gone) {
      // The open image is whole without its file.
      return null;
    }
  }
}
