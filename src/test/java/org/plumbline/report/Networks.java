package org.plumbline.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.plumbline.cli.Cli;
import org.plumbline.testing.Outcome;

/** Runs {@code geoid} on small made-up networks. */
public final class Networks {
  /** The name of the blunder in {@link #northern}. */
  static final String MARKUP = "</script><img src=x onerror=alert(1)><!-- & {{x}}";

  private Networks() {}

  /**
   * At 68–72° N across 180°, where Mercator stretches most. The geoid falls to the north-east, so
   * xi and eta are both positive, and it has no value in the corners of its box.
   */
  public static Path northern(Path folder, Object... options) {
    StringBuilder csv = new StringBuilder("id,lat,lon,xi,eta,secret\n");
    Random random = new Random(3);
    for (int i = 0; i < 81; i++) {
      double lat = 68 + i / 9 * 0.5;
      double lon = Math.IEEEremainder(174 + i % 9 * 1.5, 360);
      double xi = 8 + 2 * Math.sin(lat) + 0.1 * random.nextGaussian() + (i == 20 ? 40 : 0);
      double eta = 8 + 0.1 * random.nextGaussian();
      csv.append(
          "%s,%s,%s,%s,%s,private note\n".formatted(i == 20 ? MARKUP : "S" + i, lat, lon, xi, eta));
    }
    List<Object> all = new ArrayList<>(List.of("--bbox=171,67,-171,73", "--spacing=0.5/0.2"));
    all.addAll(List.of("--reject", "--max-distance=110"));
    all.addAll(List.of(options));
    return geoid(csv, folder, all);
  }

  /** Around the south pole, on a geoid that falls towards the meridian of 90° E. */
  static Path polar(Path folder) {
    StringBuilder csv = new StringBuilder("id,lat,lon,xi,eta\n");
    Random random = new Random(4);
    for (int i = 0; i < 36; i++) {
      double lon = i * 30 % 360 - 170;
      double xi = 6 * Math.sin(Math.toRadians(lon)) + 0.1 * random.nextGaussian();
      double eta = 6 * Math.cos(Math.toRadians(lon)) + 0.1 * random.nextGaussian();
      csv.append("S%s,%s,%s,%s,%s\n".formatted(i, -89.5 + i / 12 * 0.7, lon, xi, eta));
    }
    return geoid(
        csv, folder, List.of("--anchor=S0=-20", "--bbox=-180,-90,180,-88", "--spacing=5/0.1"));
  }

  public static Outcome succeed(Outcome outcome) {
    assertEquals(0, outcome.exit(), outcome.err());
    return outcome;
  }

  private static Path geoid(CharSequence csv, Path folder, List<Object> options) {
    List<Object> words = new ArrayList<>(List.of("geoid", "-", "-o", folder));
    words.addAll(options);
    succeed(Cli.pipe(csv.toString(), words.toArray()));
    return folder;
  }
}
