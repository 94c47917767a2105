package org.plumbline.surface.internal.villarceau;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.plumbline.surface.Coordinates;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.villarceau.LocalProjection.Spot;

/**
 * The terms of Villarceau's eq. 26: y, x, and the cosine and sine of each wave, longest first.
 *
 * <p>His products of sines and cosines span the same surfaces as waves of phase i α + j β, where α
 * and β run once round across the periods. The periods exceed the stations' extent, so the series
 * is free beyond their outline, whatever its shape, and opposite edges need not agree.
 */
final class Waves {
  /** The terms before the first wave. */
  static final int LINEAR = 2;

  /** The margin between one period and the next, as a share of the larger extent. */
  private static final double MARGIN = 0.3;

  private final LocalProjection chart;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private final double periodX;
  private final double periodY;
  private final List<Wave> waves = new ArrayList<>();
  private final int mostI;
  private final int mostJ;

  /** So many cycles in each period, or so many radians to a metre. */
  record Wave(int i, int j, double kx, double ky) {
    double k() {
      return Math.sqrt(kx * kx + ky * ky);
    }
  }

  /** The longest {@code count} waves over these places. */
  Waves(Survey places, double spacing, int count) {
    chart =
        LocalProjection.around(
            places.ellipsoid(), places.centre(), places.radius(), Coordinates.ANGULAR);
    for (Site site : places.sites()) {
      Spot spot = chart.at(site);
      xs.accept(spot.x());
      ys.accept(spot.y());
    }
    double width = xs.getMax() - xs.getMin();
    double height = ys.getMax() - ys.getMin();
    double margin = Math.max(MARGIN * Math.max(width, height), 4 * spacing);
    periodX = width + margin;
    periodY = height + margin;
    // The periods are within 1 : 5, so this square holds the half-ellipse of the longest waves.
    int most = 2 + (int) Math.sqrt(4.0 * count);
    for (int i = 0; i <= most; i++) {
      for (int j = i == 0 ? 1 : -most; j <= most; j++) {
        waves.add(new Wave(i, j, 2 * Math.PI * i / periodX, 2 * Math.PI * j / periodY));
      }
    }
    waves.sort(Comparator.comparingDouble(Wave::k));
    waves.subList(count, waves.size()).clear();
    mostI = waves.stream().mapToInt(Wave::i).max().orElseThrow();
    mostJ = waves.stream().mapToInt(w -> Math.abs(w.j)).max().orElseThrow();
  }

  LocalProjection chart() {
    return chart;
  }

  List<Wave> list() {
    return waves;
  }

  /** The number of terms. */
  int size() {
    return LINEAR + 2 * waves.size();
  }

  /** The highest harmonic eastwards. */
  int mostI() {
    return mostI;
  }

  /** The highest harmonic northwards. */
  int mostJ() {
    return mostJ;
  }

  /** Metres eastwards and northwards. */
  List<Double> periods() {
    return List.of(periodX, periodY);
  }

  /** The wavenumber of the shortest wave. */
  double highest() {
    return waves.get(waves.size() - 1).k();
  }

  /** Metres from the rectangle that holds the stations. */
  double outside(Spot spot) {
    double x = Math.max(0, Math.max(xs.getMin() - spot.x(), spot.x() - xs.getMax()));
    double y = Math.max(0, Math.max(ys.getMin() - spot.y(), spot.y() - ys.getMax()));
    return Math.sqrt(x * x + y * y);
  }

  /** Rows of N, north slope and east slope for each term. */
  double[][] terms(Site site) {
    Spot spot = chart.at(site);
    double[][] a = harmonicsX(spot, mostI);
    double[][] b = harmonicsY(spot, mostJ);
    double[][] terms = new double[3][size()];
    terms[0][0] = spot.y();
    terms[0][1] = spot.x();
    for (int axis = 0; axis < 2; axis++) {
      terms[1 + axis][0] = spot.dy(axis);
      terms[1 + axis][1] = spot.dx(axis);
    }
    int t = LINEAR;
    for (Wave wave : waves) {
      int i = mostI + wave.i;
      int j = mostJ + wave.j;
      double cos = a[0][i] * b[0][j] - a[1][i] * b[1][j];
      double sin = a[1][i] * b[0][j] + a[0][i] * b[1][j];
      terms[0][t] = cos;
      terms[0][t + 1] = sin;
      for (int axis = 0; axis < 2; axis++) {
        double rate = wave.kx * spot.dx(axis) + wave.ky * spot.dy(axis);
        terms[1 + axis][t] = -rate * sin;
        terms[1 + axis][t + 1] = rate * cos;
      }
      t += 2;
    }
    return terms;
  }

  /** Rows of cos iα and sin iα, for i from −most to most. */
  double[][] harmonicsX(Spot spot, int most) {
    return harmonics(2 * Math.PI * spot.x() / periodX, most);
  }

  /** Likewise for β. */
  double[][] harmonicsY(Spot spot, int most) {
    return harmonics(2 * Math.PI * spot.y() / periodY, most);
  }

  private static double[][] harmonics(double angle, int most) {
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    double[] cos = new double[2 * most + 1];
    double[] sin = new double[2 * most + 1];
    cos[most] = 1;
    for (int k = most + 1; k <= 2 * most; k++) {
      cos[k] = cos[k - 1] * c - sin[k - 1] * s;
      sin[k] = sin[k - 1] * c + cos[k - 1] * s;
      cos[2 * most - k] = cos[k];
      sin[2 * most - k] = -sin[k];
    }
    return new double[][] {cos, sin};
  }
}
