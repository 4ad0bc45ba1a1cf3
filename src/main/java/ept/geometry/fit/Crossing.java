package ept.geometry.fit;

import ept.geometry.Mask;
import ept.geometry.Point;
import java.util.Arrays;

/**
 * Where the true boundary crosses the link between the centres of two neighbouring pixels. In a
 * binary mask that is anywhere on the link; grey pixels pin it down.
 */
final class Crossing {
  /** How far a fitted curve may stray beyond what the pixels allow, in pixels. */
  private static final double SLACK = 0.11;

  /** The most pixels on each side over which a blurred edge spreads. */
  private static final int BLUR_REACH = 4;

  /**
   * A crossing counts as grey by the steps this far each way, since some greys are pure by chance.
   */
  private static final int GREY_REACH = 6;

  /** So few grey crossings are too few to measure their scatter. */
  private static final int FEW_GREYS = 40;

  /** An image edge with this share of grey pixels has a wall drawn just inside it. */
  private static final double WALL_IN_FRAME = 0.8;

  final Point point;

  /** The link's direction, a unit vector along one axis. */
  final int linkX;

  final int linkY;
  final boolean grey;

  /** How far grey crossings scatter about a smooth curve, as in a binary mask that was resized. */
  double scatter;

  /** The lattice line that the link crosses. */
  private final int edge;

  private Crossing(Point point, int edge, int linkX, int linkY, boolean grey) {
    this.point = point;
    this.edge = edge;
    this.linkX = linkX;
    this.linkY = linkY;
    this.grey = grey;
  }

  /**
   * One crossing for each step of a chain.
   *
   * @param right the label whose greys count as the right-hand side
   */
  static Crossing[] along(Staircase chain, Mask mask, int right) {
    int steps = chain.steps();
    double[] offset = new double[steps];
    int[] greys = new int[steps + 1];
    for (int k = 0; k < steps; k++) {
      int dx = chain.stepX(k);
      int dy = chain.stepY(k);
      int x = chain.x[k] + ((dx + dy - 1) >> 1);
      int y = chain.y[k] + ((dy - dx - 1) >> 1);
      double leftward = spill(mask, x, y, dy, -dx, chain.left, right);
      double rightward = spill(mask, x - dy, y + dx, -dy, dx, chain.right, chain.left);
      offset[k] = Math.max(-0.5, Math.min(0.5, leftward - rightward));
      greys[k + 1] = greys[k] + (leftward + rightward > 0.02 ? 1 : 0);
    }
    if (chain.side() != null && right != chain.right && greys[steps] < WALL_IN_FRAME * steps) {
      return along(chain, mask, chain.right);
    }
    Crossing[] crossings = new Crossing[steps];
    for (int k = 0; k < steps; k++) {
      int from = Math.max(0, k - GREY_REACH);
      int to = Math.min(steps, k + GREY_REACH + 1);
      int dx = chain.stepX(k);
      int dy = chain.stepY(k);
      Point point = chain.at(k).plus(dx / 2.0 + offset[k] * dy, dy / 2.0 - offset[k] * dx);
      boolean grey = 3 * (greys[to] - greys[from]) >= to - from;
      crossings[k] = new Crossing(point, dx == 0 ? chain.x[k] : chain.y[k], dy, -dx, grey);
    }
    if (greys[steps] > FEW_GREYS) {
      measureScatter(crossings);
    }
    return crossings;
  }

  /** Takes a multiple of a quantile of the distances, which the few at corners do not raise. */
  private static void measureScatter(Crossing[] crossings) {
    double[] gaps = SplineFit.roughness(crossings);
    int count = 0;
    for (int k = 0; k < gaps.length; k++) {
      if (crossings[k].grey) {
        gaps[count++] = gaps[k];
      }
    }
    Arrays.sort(gaps, 0, count);
    double scatter = Math.max(0, Math.min(0.5, 3.5 * gaps[(int) (0.7 * count)] - SLACK));
    for (Crossing crossing : crossings) {
      crossing.scatter = scatter;
    }
  }

  /** How much of the guest material lies in a line of the host's pixels, while it thins out. */
  private static double spill(Mask mask, int x, int y, int dx, int dy, int host, int guest) {
    double sum = 0;
    double last = 1;
    for (int k = 0; k < BLUR_REACH; k++) {
      int px = x + k * dx;
      int py = y + k * dy;
      if (px < 0 || py < 0 || px >= mask.width() || py >= mask.height()) {
        break;
      }
      double share = mask.share(px, py);
      if (mask.main(px, py) != host || mask.other(px, py) != guest || share >= last) {
        break;
      }
      sum += share;
      last = share;
    }
    return sum;
  }

  /** The middle of the link, where the pixels' edges meet. */
  Point middle() {
    return linkX == 0 ? new Point(point.x, edge) : new Point(edge, point.y);
  }

  Crossing mirrored(StraightLine mirror) {
    Crossing image = new Crossing(point.towards(mirror.foot(point), 2), edge, linkX, linkY, grey);
    image.scatter = scatter;
    return image;
  }

  /** The direction of a vector, or that of the pixels' edge if the vector is zero. */
  Point tangent(double dx, double dy) {
    double length = Math.sqrt(dx * dx + dy * dy);
    return length > 0 ? new Point(dx / length, dy / length) : new Point(-linkY, linkX);
  }

  /** How far a curve with this unit tangent may pass from the point. */
  double tolerance(Point tangent) {
    double facing = facing(tangent);
    return SLACK + (!grey ? facing / 2 : Math.max(scatter, facing < 0.6 ? 0.3 : 0));
  }

  /**
   * The weight in a least-squares fit, about one for each pixel of length. The riser of a binary
   * step lies almost along the curve, so it fixes the curve far better than the treads do.
   */
  double weight(Point tangent) {
    double facing = facing(tangent);
    return grey ? 0.01 + facing * facing : 0.4 / (facing * facing + 0.04);
  }

  /** The cosine of the angle between the link and the curve's normal. */
  private double facing(Point tangent) {
    return Math.abs(linkX * tangent.y - linkY * tangent.x);
  }
}
