package org.plumbline.surface.internal.screening;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Vector;
import org.plumbline.core.internal.Worst;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.space.Site;

/**
 * Finds the few sites that lie far from all the others, as one does that has lost a sign. No test
 * of its values can show that, since nothing near it contradicts them.
 *
 * @param remote in the order of the sites
 */
public record RemoteSites(List<Remote> remote) {
  /** So many times farther from the middle than the rest reach is remote, whatever the cause. */
  private static final double FAR = 10;

  /** This is enough if a slip of the pen would bring the site back among the rest. */
  private static final double FAR_IF_EXPLAINED = 3;

  /** Metres: a survey may well have an outpost this far off. */
  private static final double OUTPOST = 200_000;

  private static final double OUTPOST_IF_EXPLAINED = 20_000;

  /** Fewer sites than this may huddle by chance, so the outpost may be five times as far. */
  private static final int CROWD = 5;

  /**
   * One such site.
   *
   * @param index its place in the list
   * @param metres along the ground to the middle of the others, on a sphere
   * @param cause the slip that would explain it, or empty
   */
  public record Remote(int index, double metres, String cause) {}

  /** At most a third of the sites can be remote. */
  public static RemoteSites among(Ellipsoid ellipsoid, List<Site> sites) {
    int count = sites.size();
    if (count < 3) {
      return new RemoteSites(List.of());
    }
    Vector middle =
        Site.under(ellipsoid, new Vector(median(sites, 0), median(sites, 1), median(sites, 2)))
            .up();
    double[] metres = sites.stream().mapToDouble(s -> arc(ellipsoid, middle, s)).toArray();
    double[] sorted = Arrays.stream(metres).sorted().toArray();
    for (int near = count - count / 3; near < count; near++) {
      double reach = sorted[near - 1];
      if (sorted[near] > Math.max(FAR_IF_EXPLAINED * reach, OUTPOST_IF_EXPLAINED)) {
        double far = Math.max(FAR * reach, near < CROWD ? 5 * OUTPOST : OUTPOST);
        List<Remote> remote =
            IntStream.range(0, count)
                .filter(i -> metres[i] > reach)
                .mapToObj(
                    i -> new Remote(i, metres[i], cause(ellipsoid, sites.get(i), middle, reach)))
                .filter(r -> r.metres > far || !r.cause.isEmpty())
                .toList();
        if (!remote.isEmpty()) {
          return new RemoteSites(remote);
        }
      }
    }
    return new RemoteSites(List.of());
  }

  private static double median(List<Site> sites, int axis) {
    return sites.stream()
        .mapToDouble(site -> site.up().coordinate(axis))
        .sorted()
        .toArray()[sites.size() / 2];
  }

  private static double arc(Ellipsoid ellipsoid, Vector up, Site site) {
    return ellipsoid.a() * Math.atan2(up.cross(site.up()).length(), up.dot(site.up()));
  }

  private static String cause(Ellipsoid ellipsoid, Site site, Vector middle, double reach) {
    record Slip(double lat, double lon, String cause) {}
    double lat = site.lat();
    double lon = site.lon();
    // A small survey says little about its own extent, so a very distant site gets more room.
    double room = Math.max(2 * reach, arc(ellipsoid, middle, site) / 50);
    return List.of(
            new Slip(lat, -lon, "is the sign of its longitude wrong?"),
            new Slip(-lat, lon, "is the sign of its latitude wrong?"),
            new Slip(-lat, -lon, "are the signs of its latitude and longitude wrong?"),
            new Slip(lon, lat, "are its latitude and longitude swapped?"))
        .stream()
        .filter(s -> Math.abs(s.lat) <= 90)
        .filter(s -> arc(ellipsoid, middle, Site.of(ellipsoid, s.lat, s.lon)) <= room)
        .map(Slip::cause)
        .findFirst()
        .orElse("");
  }

  /**
   * The sentence that names them, if there are any.
   *
   * @param noun what a site is, such as "station"
   * @param ids the name of the site at each index
   */
  public Optional<String> warning(String noun, IntFunction<String> ids) {
    Worst worst = new Worst();
    for (Remote r : remote) {
      worst.add(
          r.metres,
          () ->
              Phrases.format(
                  "%s (%s%s)",
                  ids.apply(r.index),
                  Phrases.distance(r.metres),
                  r.cause.isEmpty() ? "" : ": " + r.cause));
    }
    return worst.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Phrases.format(
                "%s %s far from all the others: %s. Check the coordinates.",
                Phrases.count(worst.count(), noun), worst.count() == 1 ? "lies" : "lie", worst));
  }
}
