package ept.imagej;

import ept.report.Table;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.text.TextWindow;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Window;

/** Opens windows where they can be seen: images beside the mask, and tables along the bottom. */
final class WindowPlacement {
  static final int CASCADE = 26;
  static final int GAP = 4;

  private static final int MOST_CASCADED = 8;
  private static final int TABLE_WIDTH = 590;
  private static final int ROW_HEIGHT = 19;
  private static final int TABLE_MARGINS = 105;

  /**
   * An image whose longer side has fewer pixels than this is opened enlarged, to at least so many.
   */
  private static final int LEAST_SIDE = 200;

  private static final int MOST_ZOOM = 32;

  private WindowPlacement() {}

  /** Opens an image beside the mask, below the title bars of so many that lie behind it. */
  static void show(ImagePlus image, ImagePlus mask, int behind) {
    open(image);
    ImageWindow window = image.getWindow();
    ImageWindow other = mask.getWindow();
    if (window != null && other != null && image.getTitle().equals(ImageJWindows.NEW_MASK)) {
      window.setLocation(other.getX(), other.getY() + CASCADE); // It takes the old mask's place.
    } else if (window != null && other != null) {
      placeBeside(window, other, other.getY() + CASCADE * Math.min(behind, MOST_CASCADED));
    }
  }

  static void show(Table table, ImagePlus mask, int rank) {
    boolean isNew = WindowManager.getFrame(table.title()) == null;
    ResultsTables.of(table).show(table.title());
    Frame frame = WindowManager.getFrame(table.title());
    if (isNew && frame instanceof TextWindow && mask.getWindow() != null) {
      Rectangle screen = screen(mask.getWindow());
      int width = Math.max(TABLE_WIDTH, Math.min(mask.getWindow().getWidth(), screen.width / 2));
      int height = TABLE_MARGINS + ROW_HEIGHT * Math.max(3, Math.min(table.rowCount(), 10));
      int top = screen.y + screen.height - height - CASCADE * rank;
      frame.setBounds(screen.x, top, width, height);
    }
  }

  /** A new mask goes to the left, which leaves room for its dialog and its result. */
  static void showMask(ImagePlus image) {
    open(image);
    ImageWindow window = image.getWindow();
    if (window != null) {
      window.setLocation(screen(window).x, window.getY());
    }
  }

  private static void open(ImagePlus image) {
    image.show();
    int zoom = 1;
    while (zoom < MOST_ZOOM && zoom * Math.max(image.getWidth(), image.getHeight()) < LEAST_SIDE) {
      zoom *= 2;
    }
    ImageCanvas canvas = image.getCanvas();
    if (canvas != null && zoom > 1) {
      canvas.setMagnification(zoom);
      canvas.setSize(zoom * image.getWidth(), zoom * image.getHeight());
      image.getWindow().pack();
    }
  }

  /** Right of the other window, left of it or below it, where there is room; always on screen. */
  static void placeBeside(Window window, Window other, int top) {
    Rectangle screen = screen(other);
    int right = screen.x + screen.width - window.getWidth();
    int x = other.getX() + other.getWidth() + GAP;
    int left = other.getX() - window.getWidth() - GAP;
    int lowest = screen.y + screen.height - window.getHeight();
    int y = top;
    if (x > right && left >= screen.x) {
      x = left;
    } else if (x > right) {
      boolean fitsBelow = other.getY() + other.getHeight() - 2 * CASCADE < lowest;
      x = fitsBelow ? Math.min(other.getX(), right) : right;
      y = fitsBelow ? top + other.getHeight() : top;
    }
    window.setLocation(Math.max(screen.x, x), Math.max(screen.y, Math.min(y, lowest)));
  }

  /** Moves a window left, if another of this width then fits beside it and did not before. */
  static void makeRoom(Window window, int width) {
    Rectangle screen = screen(window);
    int furthest = screen.x + screen.width - width - GAP - window.getWidth();
    boolean fitsLeft = window.getX() - GAP - width >= screen.x;
    if (!fitsLeft && furthest >= screen.x && window.getX() > furthest) {
      window.setLocation(furthest, window.getY());
    }
  }

  /** Moves a window that has grown no further than it must. */
  static void keepOnScreen(Window window) {
    Rectangle screen = screen(window);
    int x = Math.min(window.getX(), screen.x + screen.width - window.getWidth());
    int y = Math.min(window.getY(), screen.y + screen.height - window.getHeight());
    if (x != window.getX() || y != window.getY()) {
      window.setLocation(Math.max(screen.x, x), Math.max(screen.y, y));
    }
  }

  static Rectangle screen(Window window) {
    return GUI.getMaxWindowBounds(window);
  }
}
