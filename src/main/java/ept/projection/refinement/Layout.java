package ept.projection.refinement;

import ept.geometry.Cavity;
import ept.numerics.Memory;
import ept.numerics.Parallel;
import ept.projection.assembly.Box;
import ept.projection.basis.ModeSet;
import ept.projection.formulation.Formulation;
import ept.projection.partition.Lead;
import ept.projection.partition.Partition;
import ept.projection.partition.Region;
import ept.projection.partition.Seam;
import ept.projection.refinement.Plan.Step;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The regions into which a cavity is divided, each with a box of modes. It grows on demand. */
public final class Layout {
  /** Below order 6 the estimate has too few terms, and above 10 halving a box is cheaper. */
  private static final int FIRST_ORDER = 6;

  private static final int LAST_ORDER = 10;

  /** About how much one step towards a corner lowers the error. */
  private static final double GAIN = 12;

  /** The same for a cut through the corner, which leaves its boxes large. */
  private static final double CUT_GAIN = 4;

  /** A region whose error must fall by more than this gains four orders at once, not two. */
  private static final double FAR_OFF = 25;

  /** A box in which rounding leaves less than this share of the modes gains nothing from more. */
  private static final double LEAST_KEPT = 0.8;

  /** A box follows a wave from the order WAVE_ORDER + ORDER_PER_RADIAN × its phase length. */
  private static final double WAVE_ORDER = 2.5;

  private static final double ORDER_PER_RADIAN = 0.55;

  /** A region with many corners is halved first; this many rounds free dozens of openings. */
  private static final int OPENING_ROUNDS = 5;

  /** A cavity counts as a tube if a free wave turns through more radians than this along it. */
  private static final double TUBE_PHASE = 600;

  /** The half waves may all lie in a part of the tube, so it gets this many times the boxes. */
  private static final double TUBE_MARGIN = 8;

  private final double length;
  private double halfWaves = Double.POSITIVE_INFINITY;
  private Formulation formulation;
  public final Partition partition;
  private final Divisions divisions;
  private final GrowthLimit limit;

  /** The highest mode index along an axis, for each region in turn. */
  private Map<Region, Integer> orders = new LinkedHashMap<>();

  /** The boxes that are up to date. */
  private final Map<Region, Box> built = new ConcurrentHashMap<>();

  /** Divides a closed cavity. */
  public Layout(Cavity cavity, Formulation formulation) {
    this(cavity, formulation, Collections.emptyList());
  }

  /** Divides a cavity that goes on into leads. */
  public Layout(Cavity cavity, Formulation formulation, List<Lead> leads) {
    this.formulation = formulation;
    length = Math.max(cavity.plane().width(), cavity.plane().height());
    partition = new Partition(cavity, formulation, leads);
    divisions = new Divisions(partition, cavity.plane());
    limit = new GrowthLimit(cavity, Runtime.getRuntime().maxMemory());
    partition.firstRegions().forEach(region -> orders.put(region, FIRST_ORDER));
  }

  /** How this layout was made. */
  public Plan plan() {
    return divisions.plan(orders);
  }

  /** Divides a new layout by the plan of a like cavity, as far as their regions are alike. */
  public void follow(Plan plan) {
    orders = divisions.follow(plan);
    orders.replaceAll((region, order) -> Math.max(FIRST_ORDER, order));
  }

  public Formulation formulation() {
    return formulation;
  }

  /** Keeps the regions and their orders for another formulation, which has the same corners. */
  public void reformulate(Formulation other) {
    if (!other.equals(formulation)) {
      formulation = other;
      built.clear();
    }
  }

  Set<Region> regions() {
    return orders.keySet();
  }

  /** ∫ εμ over the cross-section, which sets how densely the modes lie. */
  public double opticalArea() {
    double sum = 0;
    for (Region region : regions()) {
      sum += region.area() * Math.pow(region.material.index(), 2);
    }
    return sum;
  }

  /** Gives every region enough modes to follow a wave. Returns whether any had too few. */
  public boolean resolve(double wavenumber) {
    boolean changed = false;
    Deque<Map.Entry<Region, Integer>> pending = new ArrayDeque<>(orders.entrySet());
    orders = new LinkedHashMap<>();
    while (!pending.isEmpty()) {
      Partition.checkCount(orders.size() + pending.size());
      Region region = pending.getFirst().getKey();
      int order = pending.removeFirst().getValue();
      double phase = phase(region, wavenumber);
      double needed = WAVE_ORDER + ORDER_PER_RADIAN * phase;
      changed |= needed > order;
      if (needed > LAST_ORDER) {
        divisions
            .divide(region, Step.HALVE)
            .forEach(part -> pending.add(new SimpleEntry<>(part, order)));
      } else {
        keep(region, order, 2 * (int) Math.ceil(needed / 2));
      }
    }
    return changed;
  }

  /** The radians that a wave can turn through in a region. */
  private double phase(Region region, double wavenumber) {
    double own = wavenumber * region.material.index();
    double across = own * region.thickness();
    boolean tube = own * length > TUBE_PHASE;
    return Math.max(
        across, (tube ? Math.min(own, Math.PI * halfWaves / length) : own) * region.size());
  }

  /**
   * Says that only the lowest few modes are wanted. By Courant's theorem those have no more half
   * waves along a tube than their number, however high its cut-off puts their frequency.
   */
  public void limitHalfWaves(int modes) {
    halfWaves = TUBE_MARGIN * (modes + 1.0);
  }

  /** Makes the first layout for a wave, in which every opening in a pinned wall has its own box. */
  public void prepare(double wavenumber) {
    resolve(wavenumber);
    int forWave = size();
    boolean changed = true;
    for (int round = 0; changed && round < OPENING_ROUNDS; round++) {
      // An error just over its allowance asks for one step, which cuts through the corners.
      changed = refine(region -> region.hasOpening(formulation.isElectric()) ? 2 : 0);
    }
    limit.startAt(forWave, size());
  }

  /** Keeps a region whole, at the higher of its order and a wanted one. */
  private void keep(Region region, int order, int wanted) {
    orders.put(region, Math.max(order, wanted));
    if (wanted > order) {
      built.remove(region);
    }
  }

  /** Adds modes where they are asked for. Returns false if no region can take more. */
  public boolean refine(Demand demand) {
    return refine(demand::excess);
  }

  boolean refine(ToDoubleFunction<Region> excess) {
    boolean changed = false;
    Map<Region, Integer> before = orders;
    orders = new LinkedHashMap<>();
    for (Map.Entry<Region, Integer> entry : before.entrySet()) {
      changed |= improve(entry.getKey(), entry.getValue(), excess.applyAsDouble(entry.getKey()));
    }
    return changed;
  }

  /** Keeps a region, or its parts, with its error lowered by a factor if it can be. */
  private boolean improve(Region region, int order, double excess) {
    Box box = built.get(region);
    boolean spent = box != null && box.size() < LEAST_KEPT * box.modes.size();
    boolean mayDivide = excess > 1 && !divisions.isCrowded();
    List<Region> parts =
        mayDivide ? divisions.divide(region, Step.CLOSE_IN) : Collections.emptyList();
    if (!parts.isEmpty()) {
      for (Region part : parts) {
        boolean small = part.size() < region.size() / 2;
        double gain = part.size() < region.size() / 3 || !part.isSingular() ? GAIN : CUT_GAIN;
        improve(part, small ? FIRST_ORDER : order, part.isSmooth() ? 0 : excess / gain);
      }
    } else if (excess > 1 && order < LAST_ORDER && !spent) {
      keep(region, order, Math.min(LAST_ORDER, order + (excess > FAR_OFF ? 4 : 2)));
    } else if (mayDivide && partition.isDivisible(region)) {
      divisions.divide(region, Step.HALVE).forEach(part -> orders.put(part, order));
    } else {
      orders.put(region, order);
      return false;
    }
    return true;
  }

  /** About how many modes the boxes hold, without building them. */
  public int size() {
    return Arrays.stream(sizes()).sum();
  }

  private int[] sizes() {
    Map<Integer, Integer> byOrder = new HashMap<>();
    int[] sizes = new int[orders.size()];
    int k = 0;
    for (Map.Entry<Region, Integer> entry : orders.entrySet()) {
      Box box = built.get(entry.getKey());
      sizes[k++] =
          box != null
              ? box.size()
              : byOrder.computeIfAbsent(
                  entry.getValue(), order -> formulation.modes(ModeSet.upTo(order), false).size());
    }
    return sizes;
  }

  /** Whether the basis is still below the size at which growth stops. */
  public boolean mayGrow() {
    return limit.allows(sizes());
  }

  /** The boxes, with any that are missing built. */
  public List<Box> boxes(Runnable poll) {
    built.keySet().retainAll(regions());
    List<Map.Entry<Region, Integer>> stale = new ArrayList<>(orders.entrySet());
    stale.removeIf(entry -> built.containsKey(entry.getKey()));
    Memory.require(GrowthLimit.BYTES_PER_MODE * size(), "A basis of " + size() + " modes");
    Parallel.forEach(
        stale.size(),
        poll,
        k -> {
          Region region = stale.get(k).getKey();
          ModeSet products = ModeSet.upTo(stale.get(k).getValue());
          built.put(region, new Box(region, formulation, products, Integer.MAX_VALUE));
        });
    return regions().stream().map(built::get).collect(Collectors.toList());
  }

  /** Groups boxes into chambers: sets that no field passes between. */
  public static List<List<Box>> chambers(List<Box> boxes) {
    Map<Region, Box> unvisited = new LinkedHashMap<>();
    for (Box box : boxes) {
      unvisited.put(box.region, box);
    }
    Map<Region, List<Region>> neighbours = new HashMap<>();
    for (Seam seam : Seam.among(unvisited.keySet())) {
      neighbours.computeIfAbsent(seam.near, key -> new ArrayList<>()).add(seam.far);
      neighbours.computeIfAbsent(seam.far, key -> new ArrayList<>()).add(seam.near);
    }
    List<List<Box>> chambers = new ArrayList<>();
    for (Box seed : boxes) {
      if (unvisited.remove(seed.region) != null) {
        List<Box> chamber = new ArrayList<>(Collections.singleton(seed));
        for (int k = 0; k < chamber.size(); k++) {
          for (Region region :
              neighbours.getOrDefault(chamber.get(k).region, Collections.emptyList())) {
            Box next = unvisited.remove(region);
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
