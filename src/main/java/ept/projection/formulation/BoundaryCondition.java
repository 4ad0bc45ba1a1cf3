package ept.projection.formulation;

import ept.geometry.Wall;

/** What the field must do on an edge of a region. Each kind is a class of its own. */
public abstract class BoundaryCondition {
  public static final BoundaryCondition METAL = new ElectricWall();
  public static final BoundaryCondition ELECTRIC = new ElectricWall();
  public static final BoundaryCondition MAGNETIC = new MagneticWall();
  public static final BoundaryCondition OPEN = new OpenEnd();
  public static final BoundaryCondition AXIS = new OnAxis();
  public static final BoundaryCondition CONTINUITY = new Continuity();
  public static final BoundaryCondition PERIODIC = new FloquetWall();

  /** The condition that a kind of wall imposes. */
  public static BoundaryCondition of(Wall wall) {
    switch (wall) {
      case METAL:
        return METAL;
      case ELECTRIC:
        return ELECTRIC;
      case MAGNETIC:
        return MAGNETIC;
      case PORT:
        return OPEN;
      case PERIODIC:
        return PERIODIC;
    }
    throw new AssertionError(wall);
  }

  /** Whether the tangential part of E, or else of H, is zero here. */
  public boolean pins(boolean electric) {
    return false;
  }

  /** Whether the field goes on in another box, to which it is tied. */
  public boolean isTied() {
    return false;
  }

  /** Metal, or a symmetry plane that acts like it without loss: n × E = 0. */
  private static final class ElectricWall extends BoundaryCondition {
    @Override
    public boolean pins(boolean electric) {
      return electric;
    }
  }

  /** A symmetry plane with n × H = 0. */
  private static final class MagneticWall extends BoundaryCondition {
    @Override
    public boolean pins(boolean electric) {
      return !electric;
    }
  }

  /** The far end of a port's lead. It is left free, and the sweep adds the endless guide. */
  private static final class OpenEnd extends BoundaryCondition {}

  /** The axis needs no term: the measure is zero there, and the modes are regular. */
  private static final class OnAxis extends BoundaryCondition {}

  /** An edge beyond which the field is that at the opposite edge, but for a phase. */
  private static final class FloquetWall extends BoundaryCondition {
    @Override
    public boolean isTied() {
      return true;
    }
  }

  /** A cut or an interface, across which tangential E and H are continuous. */
  private static final class Continuity extends BoundaryCondition {
    @Override
    public boolean isTied() {
      return true;
    }
  }
}
