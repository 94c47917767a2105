package org.plumbline.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.plumbline.testing.PointMasses;
import org.plumbline.testing.TrueMark;

/**
 * Derives the samples of check, levelling and reduce from buried point masses. With the property
 * {@code plumbline.writeSamples} it writes them; otherwise it holds the files against them.
 */
class FieldSamplesTest {
  private static final PointMasses FIELD = new PointMasses(46.5, 8, 40_000, 1868);

  @Test
  void laplace() throws IOException {
    Random random = new Random(27);
    var text =
        new StringBuilder("id,lat,lon,astro_lat,astro_lon,astro_azi,geod_azi,sigma,sigma_azi\n");
    for (int i = 1; i <= 60; i++) {
      double[] p = FIELD.place(random, 1);
      TrueMark mark = mark(line("L%02d", i), p[0], p[1], 500);
      double xiError = 0.3 * random.nextGaussian() + (i == 17 ? 12 : 0);
      double lonError = 0.3 * random.nextGaussian() / Math.cos(Math.toRadians(mark.lat()));
      text.append(
          line(
              "%s,%.7f,%.7f,%.7f,%.7f,",
              mark.id(),
              mark.lat(),
              mark.lon(),
              mark.astroLat() + xiError / 3600,
              mark.astroLon() + lonError / 3600));
      if (i % 5 == 0) {
        double azimuth = 360 * random.nextDouble();
        GeodesicData far = Geodesic.WGS84.Direct(mark.lat(), mark.lon(), azimuth, 8000);
        double seen =
            mark.sight(0, TrueMark.in(FIELD, "", far.lat2, far.lon2, 500), 0, 0).azimuth();
        double error = 0.4 * random.nextGaussian() + (i == 40 ? 6 : 0);
        text.append(line("%.7f,%.7f,0.3,0.4\n", seen + error / 3600, azimuth));
      } else {
        text.append(",,0.3,\n");
      }
    }
    hold("laplace/stations.csv", text);
  }

  @Test
  void levelling() throws IOException {
    Random random = new Random(3);
    List<TrueMark> marks = peaks();
    var stations = new StringBuilder("id,lat,lon,h_ortho,xi,eta,sigma,h_ellips,n_true\n");
    var sights = new StringBuilder("from,to,zenith,dist,hi,ht,sigma,k_true\n");
    for (TrueMark m : marks) {
      stations.append(
          line(
              "%s,%.7f,%.7f,%.3f,%.2f,%.2f,0.3,%s,%.3f\n",
              m.id(),
              m.lat(),
              m.lon(),
              m.hOrtho(),
              m.xi() + 0.3 * random.nextGaussian(),
              m.eta() + 0.3 * random.nextGaussian(),
              m.id().equals("T5") ? line("%.3f", m.hOrtho() + m.n()) : "",
              m.n()));
      for (TrueMark other : marks.subList(0, marks.indexOf(m))) {
        if (m.geodesicTo(other).s12 < 9000) {
          double k = 0.13 + 0.03 * random.nextGaussian();
          sights.append(sight(other, m, k, random)).append(sight(m, other, k, random));
        }
      }
    }
    hold("levelling/stations.csv", stations);
    hold("levelling/sights.csv", sights);
  }

  @Test
  void reduce() throws IOException {
    List<TrueMark> marks = peaks();
    var stations = new StringBuilder("id,lat,lon,h_ortho,n,xi,eta\n");
    var sights = new StringBuilder("from,to,astro_azi,zenith,dist,hi,ht,k,azi_true,s12_true\n");
    TrueMark from = marks.get(4);
    for (TrueMark m : marks) {
      stations.append(
          line(
              "%s,%.7f,%.7f,%.3f,%.4f,%.4f,%.4f\n",
              m.id(), m.lat(), m.lon(), m.hOrtho(), m.n(), m.xi(), m.eta()));
      if (!m.equals(from)) {
        TrueMark.Reading r = from.sight(1.55, m, 1.8, 0.13);
        GeodesicData truth = from.geodesicTo(m);
        sights.append(
            line(
                "%s,%s,%.8f,%.8f,%.4f,1.55,1.80,0.13,%.8f,%.4f\n",
                from.id(),
                m.id(),
                r.azimuth(),
                r.zenith(),
                r.distance(),
                (truth.azi1 + 360) % 360,
                truth.s12));
      }
    }
    hold("reduce/stations.csv", stations);
    hold("reduce/sights.csv", sights);
  }

  /** Nine marks about 6 km apart. */
  private static List<TrueMark> peaks() {
    Random random = new Random(5);
    List<TrueMark> marks = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      int row = i / 3;
      double lat = 46.44 + 0.05 * row + 0.02 * random.nextDouble();
      double lon = 7.91 + 0.075 * (i % 3) + 0.03 * random.nextDouble();
      marks.add(mark("T" + (i + 1), lat, lon, 1200 + random.nextInt(1_200_000) / 1000.0));
    }
    return marks;
  }

  private static TrueMark mark(String id, double lat, double lon, double height) {
    return TrueMark.in(FIELD, id, Math.rint(lat * 1e7) / 1e7, Math.rint(lon * 1e7) / 1e7, height);
  }

  private static String sight(TrueMark from, TrueMark to, double k, Random random) {
    TrueMark.Reading r = from.sight(1.55, to, 1.8, k);
    return line(
        "%s,%s,%.6f,%.3f,1.55,1.80,0.7,%.3f\n",
        from.id(), to.id(), r.zenith() + 0.7 / 3600 * random.nextGaussian(), r.distance(), k);
  }

  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static void hold(String name, CharSequence text) throws IOException {
    Path file = Path.of("sample-data", name);
    if (Boolean.getBoolean("plumbline.writeSamples")) {
      Files.writeString(file, text);
    }
    assertEquals(text.toString(), Files.readString(file), name);
  }
}
