package org.plumbline.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The Earth's geoid as a source of error. Its waves that are as wide as a network, or wider, look
 * like another ellipsoid and leave no residual, so their size has to be known beforehand. By
 * Kaula's rule, that a normalised coefficient of degree n is about 1e-5 / n², every octave of
 * wavelength adds the same variance to a deflection.
 */
final class Undulations {
  /** Of one component, in arcseconds squared: half of 2e-10 ln 2 radians squared. */
  private static final double PER_OCTAVE = Math.pow(Accuracy.arcseconds(1e-5), 2) * Math.log(2);

  /** Radians of phase per radian of arc. Below the first lie the ellipsoid's own size and place. */
  private static final double FIRST_DEGREE = 3;

  private static final double LAST_DEGREE = 20_000;

  /** Waves with more phase than this over the network's radius count as its scatter. */
  private static final double SCATTER = 10;

  private static final int WAVES_AN_OCTAVE = 32;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Undulations() {}

  /**
   * Patterns of deflections whose sum, with independent factors of variance 1, is a random geoid:
   * the sines and cosines of plane waves, spread evenly over directions and octaves.
   *
   * @param places unit vectors, one for each observed component
   * @param axes the direction of each component
   * @param radius of the network, in radians
   */
  static Stream<double[]> patterns(List<Vector3D> places, List<Vector3D> axes, double radius) {
    // A unit direction puts a third of its square on an axis.
    double amplitude = Math.sqrt(3 * PER_OCTAVE / WAVES_AN_OCTAVE);
    return waves(Math.min(LAST_DEGREE, SCATTER / radius)).stream()
        .flatMap(
            wave -> {
              double[] cosines = new double[places.size()];
              double[] sines = new double[places.size()];
              Vector3D slope = wave.normalize().scalarMultiply(amplitude);
              for (int i = 0; i < sines.length; i++) {
                double phase = wave.dotProduct(places.get(i));
                cosines[i] = slope.dotProduct(axes.get(i)) * Math.cos(phase);
                sines[i] = slope.dotProduct(axes.get(i)) * Math.sin(phase);
              }
              return Stream.of(cosines, sines);
            });
  }

  private static List<Vector3D> waves(double lastDegree) {
    List<Vector3D> waves = new ArrayList<>();
    double octaves = Math.log(lastDegree / FIRST_DEGREE) / Math.log(2);
    for (int i = 0; i < octaves * WAVES_AN_OCTAVE; i++) {
      // Irrational steps in longitude and in height cover the hemisphere evenly.
      Vector3D direction = new Vector3D(i * GOLDEN_ANGLE, Math.asin((i + 0.5) * Math.sqrt(2) % 1));
      waves.add(direction.scalarMultiply(FIRST_DEGREE * Math.pow(2, i / (double) WAVES_AN_OCTAVE)));
    }
    return waves;
  }
}
