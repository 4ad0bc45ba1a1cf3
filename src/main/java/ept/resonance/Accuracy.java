package ept.resonance;

/** How far a mode's frequency can be trusted. Errors are fractions. */
final class Accuracy {
  final double error;
  final double pixelError;
  final int basisSize;
  final boolean converged;

  Accuracy(double error, double pixelError, int basisSize, boolean converged) {
    this.error = error;
    this.pixelError = pixelError;
    this.basisSize = basisSize;
    this.converged = converged;
  }
}
