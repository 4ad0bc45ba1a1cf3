package ept.projection;

import ept.RefusedException;
import ept.geometry.Cavity;
import ept.numerics.Memory;
import ept.numerics.Parallel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The regions into which a cavity is divided, each with a box of modes. It grows on demand. */
public final class Layout {
  /** What the boxes alone take. */
  static final long BYTES_PER_MODE = 2400;

  /** The basis stops growing once it is past this size. */
  private static final int GROWTH_LIMIT = 40_000;

  private static final int FIRST_ORDER = 6;
  private static final int LAST_ORDER = 10;

  /** About how much one step towards a corner lowers the error. */
  private static final double GAIN = 12;

  /** The same for a cut through the corner, which leaves its boxes large. */
  private static final double CUT_GAIN = 4;

  /** The modes of a box begin to see an obstacle when the box is this many times its height. */
  private static final double SIGHT = 12;

  private static final int REGION_LIMIT = 4000;

  /** In pixels: bumps that are no obstacle, and the smallest boxes at and away from corners. */
  private static final double DETAIL = 1.2;

  private static final double SMALLEST_AT_CORNER = 0.002;
  private static final double SMALLEST = 0.1;

  private final Equation equation;
  private final double pixel;
  private final List<Vertex> singularities;
  private final List<Bend> obstacles = new ArrayList<>();
  private final List<Tip> tips;
  private List<Region> regions;

  /** Divides a closed cavity. */
  public Layout(Cavity cavity, Equation equation) {
    this(cavity, equation, Collections.emptyList());
  }

  /** Divides a cavity that goes on into leads. */
  public Layout(Cavity cavity, Equation equation, List<Lead> leads) {
    this.equation = equation;
    pixel = Math.max(cavity.resolution(true), cavity.resolution(false));
    List<Region> whole = Regions.of(cavity);
    checkCount(whole.size());
    for (Lead lead : leads) {
      whole.add(lead.attach(whole));
    }
    singularities = Singularities.mark(whole, equation);
    tips = leads.isEmpty() ? Tip.find(whole, equation) : Collections.emptyList();
    for (Region region : whole) {
      region.order = FIRST_ORDER;
      obstacles.addAll(Bend.all(region));
    }
    regions = unwrap(whole);
  }

  public Equation equation() {
    return equation;
  }

  /** The re-entrant metal corners at which the wall current is unbounded. */
  public List<Tip> tips() {
    return tips;
  }

  /** Whether a wall ends in a wedge of under 60°, or turns as far within a pixel or two. */
  public boolean hasKnifeEdge() {
    double turn = Math.toRadians(120);
    for (Bend bend : obstacles) {
      if (bend.middle.walled
          && (bend.middle.opening > Math.PI + turn
              || (bend.turn > turn && bend.radius < 1.5 * pixel))) {
        return true;
      }
    }
    return false;
  }

  List<Region> regions() {
    return regions;
  }

  /** ∫ εμ over the cross-section, which sets how densely the modes lie. */
  public double opticalArea() {
    double sum = 0;
    for (Region region : regions) {
      sum += region.area() * Math.pow(region.material.index(), 2);
    }
    return sum;
  }

  private List<Region> unwrap(List<Region> whole) {
    List<Region> done = new ArrayList<>();
    Deque<Region> pending = new ArrayDeque<>(whole);
    while (!pending.isEmpty()) {
      checkCount(done.size() + pending.size());
      Region region = pending.removeFirst();
      Bend fold = Bend.fold(region, DETAIL * pixel);
      if (fold == null) {
        region.bend = Bend.worst(region);
        region.unseen = new ArrayList<>(obstacles);
        region.unseen.removeIf(
            bend -> SIGHT * bend.height > region.size() || !region.isBeside(bend.middle));
        region.singularities = new ArrayList<>(singularities);
        region.singularities.removeIf(corner -> !region.isBeside(corner));
        done.add(region);
      } else {
        pending.addAll(Cut.apply(region, fold.inX, fold.line()));
      }
    }
    return done;
  }

  private static void checkCount(int regions) {
    if (regions > REGION_LIMIT) {
      throw new RefusedException(
          "The cavity needs more than the limit of "
              + REGION_LIMIT
              + " boxes of modes. Remove specks and noise from the mask, or ask for lower"
              + " frequencies.");
    }
  }

  /** Gives every region enough modes to follow a wave. Returns whether any had too few. */
  public boolean resolve(double wavenumber) {
    boolean changed = false;
    List<Region> done = new ArrayList<>();
    Deque<Region> pending = new ArrayDeque<>(regions);
    while (!pending.isEmpty()) {
      checkCount(done.size() + pending.size());
      Region region = pending.removeFirst();
      double needed = 2.5 + 0.55 * wavenumber * region.material.index() * region.size();
      changed |= needed > region.order;
      if (needed > LAST_ORDER) {
        pending.addAll(unwrap(Splitter.halve(region)));
      } else {
        raise(region, 2 * (int) Math.ceil(needed / 2));
        done.add(region);
      }
    }
    regions = done;
    return changed;
  }

  private static void raise(Region region, int order) {
    if (order > region.order) {
      region.order = order;
      region.box = null;
    }
  }

  /** Adds modes where they are asked for. Returns false if no region can take more. */
  public boolean refine(Demand demand) {
    boolean changed = false;
    List<Region> done = new ArrayList<>();
    for (Region region : regions) {
      double excess = demand.excess(region);
      changed |= improve(region, excess, done);
    }
    regions = done;
    return changed;
  }

  /** Adds a region, or its parts, to a list with its error lowered by a factor if it can be. */
  private boolean improve(Region region, double excess, List<Region> done) {
    boolean divisible = region.size() > SMALLEST * pixel;
    Box box = region.box;
    boolean spent = box != null && box.size() < 0.8 * box.modes.size();
    List<Region> parts = excess > 1 ? closeIn(region) : Collections.emptyList();
    if (!parts.isEmpty()) {
      for (Region part : unwrap(parts)) {
        boolean slow = part.bend != null || !part.singularities.isEmpty();
        if (part.size() < region.size() / 2) {
          part.order = Math.min(part.order, FIRST_ORDER);
        }
        double gain =
            part.size() < region.size() / 3 || part.singularities.isEmpty() ? GAIN : CUT_GAIN;
        improve(part, slow ? excess / gain : 0, done);
      }
    } else if (excess > 1 && region.order < LAST_ORDER && !spent) {
      raise(region, Math.min(LAST_ORDER, region.order + (excess > 25 ? 4 : 2)));
      done.add(region);
    } else if (excess > 1 && divisible) {
      done.addAll(unwrap(Splitter.halve(region)));
    } else {
      done.add(region);
      return false;
    }
    return true;
  }

  /** The parts of a region that close in on its corners or its bend; none if it has neither. */
  private List<Region> closeIn(Region region) {
    Bend bend = region.bend;
    if (!region.singularities.isEmpty() && region.size() > SMALLEST_AT_CORNER * pixel) {
      return Splitter.grade(region);
    }
    if (bend == null || region.size() <= SMALLEST * pixel) {
      return Collections.emptyList();
    }
    return bend.isTightIn(region)
        ? Splitter.enclose(region, bend)
        : Cut.apply(region, bend.inX, bend.line());
  }

  /** About how many modes the boxes hold, without building them. */
  public int size() {
    int size = 0;
    for (Region region : regions) {
      size += region.box == null ? ModeSet.upTo(region.order).size() : region.box.size();
    }
    return size;
  }

  /** The size past which the basis should grow no more; lower where the heap is small. */
  public int sizeLimit() {
    long affordable = Runtime.getRuntime().maxMemory() / (12 * BYTES_PER_MODE);
    return (int) Math.min(affordable, Math.max(GROWTH_LIMIT, 4L * size()));
  }

  /** The boxes, with any that are missing built. */
  public List<Box> boxes(Runnable poll) {
    List<Region> stale = new ArrayList<>();
    for (Region region : regions) {
      if (region.box == null) {
        stale.add(region);
      }
    }
    Memory.require(BYTES_PER_MODE * size(), "A basis of " + size() + " modes");
    Parallel.forEach(
        stale.size(),
        k -> {
          poll.run();
          Region region = stale.get(k);
          region.box = new Box(region, equation, ModeSet.upTo(region.order), Integer.MAX_VALUE);
        });
    List<Box> boxes = new ArrayList<>();
    for (Region region : regions) {
      boxes.add(Objects.requireNonNull(region.box));
    }
    return boxes;
  }

  /** Groups boxes into chambers: sets that no field passes between. */
  public static List<List<Box>> chambers(List<Box> boxes) {
    Map<Region, Box> unvisited = new HashMap<>();
    for (Box box : boxes) {
      unvisited.put(box.region, box);
    }
    List<List<Box>> chambers = new ArrayList<>();
    for (Box seed : boxes) {
      if (unvisited.remove(seed.region) != null) {
        List<Box> chamber = new ArrayList<>(Collections.singleton(seed));
        for (int k = 0; k < chamber.size(); k++) {
          for (Edge edge : chamber.get(k).region.edges()) {
            Box next = unvisited.remove(edge.beyond());
            if (next != null) {
              chamber.add(next);
            }
          }
        }
        chambers.add(chamber);
      }
    }
    return chambers;
  }
}
