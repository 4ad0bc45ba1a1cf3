package ept.geometry;

/** The two polarisations into which a planar or an axisymmetric field splits. */
public enum Family {
  /** Planar: E normal to the image. Axisymmetric: Ez, Er and Hφ. */
  TM,
  /** Planar: H normal to the image. Axisymmetric: Hz, Hr and Eφ. */
  TE
}
