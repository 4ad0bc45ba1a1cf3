package ept.scattering;

import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.port.Guides;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part at one frequency, matched at every port, with a unit wave arriving in each of some port
 * modes in turn. Such a wave is a source 2√Y on the port; with D for the guides' {@link
 * Guide#load}, the field on the ports is u = (1 + Z D)⁻¹ Z 2√Y, and S = √Y u − 1.
 */
final class Waves {
  final double frequency;
  final Complex parameter;
  private final Guides guides;
  private final Poles poles;
  private final int[] inputs;
  private final Complex[] roots;
  private final Complex[] loads;
  private final ComplexMatrix onPorts;

  /** What the poles' remainders add to their amplitudes, if they have any. */
  private final @Nullable ComplexMatrix extra;

  Waves(Guides guides, Poles poles, double frequency, int[] inputs) {
    this.guides = guides;
    this.poles = poles;
    this.frequency = frequency;
    this.inputs = inputs;
    parameter = guides.dispersion.parameter(frequency);
    int size = guides.size();
    roots = new Complex[size];
    loads = guides.loads(parameter);
    for (int i = 0; i < size; i++) {
      roots[i] = guides.admittance(i, parameter).sqrt().times(guides.guide(i).sign());
    }
    ComplexMatrix impedance = poles.impedance(parameter);
    ComplexMatrix sources =
        ComplexMatrix.of(
            size,
            inputs.length,
            (i, k) -> impedance.get(i, inputs[k]).times(roots[inputs[k]]).times(2));
    ComplexMatrix matched = match(impedance, loads, sources);
    extra =
        poles.hasRemainders()
            ? poles.resolve(
                parameter,
                poles.ofRemainders(
                    term -> term.factor.apply(frequency),
                    poles.amplitudes(parameter, fluxes(matched))))
            : null;
    onPorts =
        extra == null ? matched : match(impedance, loads, sources.plus(1, poles.onPorts(extra)));
  }

  /** (1 + Z D)⁻¹ u: what the loads D leave of a field u on the open ports. */
  static ComplexMatrix match(ComplexMatrix impedance, Complex[] loads, ComplexMatrix open) {
    int size = loads.length;
    ComplexMatrix product =
        ComplexMatrix.of(size, size, (i, j) -> impedance.get(i, j).times(loads[j]));
    return product.plus(1, ComplexMatrix.identity(size)).solve(open);
  }

  /** The wave that leaves in a port mode for one of the inputs, in terms of transverse E. */
  Complex outgoing(int mode, int input) {
    Complex wave = roots[mode].times(onPorts.get(mode, input));
    if (guides.dispersion.equation.isElectric()) {
      return mode == inputs[input] ? wave.minus(Complex.ONE) : wave;
    }
    return mode == inputs[input] ? Complex.ONE.minus(wave) : wave.times(-1);
  }

  /** S between the inputs. */
  ComplexMatrix scattering() {
    return ComplexMatrix.symmetric(inputs.length, (i, j) -> outgoing(inputs[i], j));
  }

  /**
   * dS/dω between the inputs. With ′ for d/dz and f for the fluxes, (√Y u)′ is ½ (fᵀ Z′ f − uᵀ D′
   * u), and what the change in each port's own √Y adds.
   */
  ComplexMatrix slope() {
    Complex pace = guides.dispersion.parameterSlope(frequency);
    ComplexMatrix slope =
        poles.slope(
            parameter, fluxes(onPorts), amplitudes(), term -> term.slope(frequency).over(pace));
    Complex[] loadSlopes = guides.loadSlopes(parameter);
    Complex[] rates = new Complex[guides.size()];
    Arrays.setAll(rates, n -> guides.guide(n).admittanceRate(n % guides.modes, parameter));
    double half = guides.dispersion.equation.isElectric() ? 0.5 : -0.5;
    Complex scale = pace.times(half);
    return ComplexMatrix.symmetric(
        inputs.length,
        (i, j) -> {
          Complex wave = roots[inputs[i]].times(onPorts.get(inputs[i], j));
          Complex sum = slope.get(i, j).plus(wave.times(rates[inputs[i]].plus(rates[inputs[j]])));
          for (int n = 0; n < rates.length; n++) {
            sum = sum.minus(onPorts.get(n, i).times(loadSlopes[n]).times(onPorts.get(n, j)));
          }
          return sum.times(scale);
        });
  }

  /** The reduced field of each input, as columns. */
  ComplexMatrix fields() {
    return poles.fields(amplitudes());
  }

  private ComplexMatrix amplitudes() {
    ComplexMatrix amplitudes = poles.amplitudes(parameter, fluxes(onPorts));
    return extra == null ? amplitudes : amplitudes.plus(1, extra);
  }

  /** The power of an input's unit wave, on the scale of {@link Absorber#power}. */
  double incidentPower(int input) {
    Complex admittance = guides.admittance(inputs[input], parameter);
    return admittance.times(guides.dispersion.scale(frequency)).imaginary()
        / admittance.magnitude();
  }

  /** f = 2√Y − D u: what flows into the part through each port mode, for each input. */
  private ComplexMatrix fluxes(ComplexMatrix values) {
    return ComplexMatrix.of(
        guides.size(),
        inputs.length,
        (i, k) -> {
          Complex source = i == inputs[k] ? roots[i].times(2) : Complex.ZERO;
          return source.minus(loads[i].times(values.get(i, k)));
        });
  }

  /** The phase factor that makes an input's incident u real and positive on its port. */
  Complex phaseOf(int input) {
    return roots[inputs[input]].times(1 / roots[inputs[input]].magnitude());
  }
}
