package org.plumbline.layer.geoid;

import static org.plumbline.layer.table.Column.ETA;
import static org.plumbline.layer.table.Column.ID;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;
import static org.plumbline.layer.table.Column.XI;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.ColumnSource;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;
import org.plumbline.surface.Deflections;
import org.plumbline.surface.Station;

/** The stations of a table, from whichever kind of observation each row has, beside their rows. */
public record StationTable(Table table, List<Row> rows, List<Station> stations) {
  public static final Column ASTRO_LAT =
      Column.of(
          "astro_lat",
          Quantity.LATITUDE,
          "astro_latitude",
          "astronomic_latitude",
          "astronomical_latitude",
          "lat_astro",
          "Φ");
  public static final Column ASTRO_LON =
      Column.of(
          "astro_lon",
          Quantity.LONGITUDE,
          "astro_longitude",
          "astronomic_longitude",
          "astronomical_longitude",
          "lon_astro",
          "Λ");
  public static final Column ASTRO_AZI =
      Column.of(
          "astro_azi",
          Quantity.ANGLE,
          "astro_azimuth",
          "astronomic_azimuth",
          "astronomical_azimuth",
          "azi_astro");
  public static final Column GEOD_AZI =
      Column.of("geod_azi", Quantity.ANGLE, "geod_azimuth", "geodetic_azimuth", "azi_geod");
  public static final Column SIGMA =
      Column.of("sigma", Quantity.ARCSECONDS, "σ", "sd", "std", "stdev");
  static final Column SIGMA_XI =
      Column.of("sigma_xi", Quantity.ARCSECONDS, "σξ", "sd_xi", "xi_sigma", "xi_sd");
  static final Column SIGMA_ETA =
      Column.of("sigma_eta", Quantity.ARCSECONDS, "ση", "sd_eta", "eta_sigma", "eta_sd");

  private static final List<Column> COLUMNS =
      List.of(
          ID, LAT, LON, XI, ETA, ASTRO_LAT, ASTRO_LON, ASTRO_AZI, GEOD_AZI, SIGMA, SIGMA_XI,
          SIGMA_ETA);

  /** Arcseconds: several times the largest deflection on Earth, on any datum. */
  private static final double LARGEST = 600;

  /** Arcseconds: the slopes of Hawaii and the Himalaya come to about 100. */
  private static final double LARGEST_KNOWN = 150;

  /** Arcseconds by which two ways to one component may differ through rounding. */
  private static final double ROUNDING = 0.11;

  /** Arcseconds: if every deflection is smaller, they are probably in degrees or radians. */
  private static final double SUSPICIOUSLY_SMALL = 0.03;

  /** The columns of a station, followed by some more. */
  public static List<Column> columns(Column... more) {
    return Stream.concat(COLUMNS.stream(), Stream.of(more)).toList();
  }

  /**
   * Reads stations in {@code frame} and refers them to the datum of {@code target}.
   *
   * @param more further columns that the caller will read from the rows
   */
  public static StationTable read(
      SimpleFeatureCollection features,
      WorkingCrs frame,
      WorkingCrs target,
      Monitor monitor,
      Column... more) {
    Table table = Table.of(features, frame, columns(more), monitor).require(LAT, LON);
    if (table.has(ASTRO_AZI) != table.has(GEOD_AZI) && !table.has(ETA) && !table.has(ASTRO_LON)) {
      table.require(ASTRO_AZI, GEOD_AZI);
    }
    if (!(table.has(XI)
        || table.has(ETA)
        || table.has(ASTRO_LAT)
        || table.has(ASTRO_LON)
        || table.has(ASTRO_AZI))) {
      throw table.missing(
          "xi and eta, or astro_lat with astro_lon or with astro_azi and geod_azi,");
    }
    record Read(Row row, Station station) {}
    List<Read> read = table.read(row -> new Read(row, station(row)));
    List<Station> stations = read.stream().map(Read::station).toList();
    if (!stations.isEmpty()
        && stations.stream()
            .noneMatch(
                s ->
                    Math.abs(s.xi()) > SUSPICIOUSLY_SMALL
                        || Math.abs(s.eta()) > SUSPICIOUSLY_SMALL)) {
      Message.of(
              "%s: every deflection is tiny. If they are not in arcseconds, name their unit with {deflections}.",
              table.name())
          .warn(monitor);
    }
    if (!frame.coincides(target)) {
      Transform shift = frame.to(target);
      stations =
          stations.stream()
              .map(s -> moved(s, shift, frame.primeMeridian() - target.primeMeridian()))
              .toList();
      monitor.warn(
          "Stations and deflections were moved from %s to %s by the published shift. Each 30 m by which that is wrong here tilts the geoid by 1\"."
              .formatted(frame, target));
    }
    return new StationTable(table, read.stream().map(Read::row).toList(), stations);
  }

  /** The station of a row that may have no deflection, being only a target; null if so. */
  public static @Nullable Station observed(Row row) {
    return Stream.of(XI, ETA, ASTRO_LAT, ASTRO_LON, ASTRO_AZI).anyMatch(row::has)
        ? station(row)
        : null;
  }

  private static Station station(Row row) {
    double lat = row.number(LAT);
    double lon = row.number(LON);
    double xi =
        component(row, XI, ASTRO_LAT, Deflections.xi(row.number(ASTRO_LAT, Double.NaN), lat));
    double eta =
        component(
            row, ETA, ASTRO_LON, Deflections.eta(row.number(ASTRO_LON, Double.NaN), lon, lat));
    double sigma = sigma(row, SIGMA, Double.NaN);
    double etaSigma = sigma;
    if (Double.isNaN(eta) && row.has(ASTRO_AZI)) {
      eta =
          plausible(
              row,
              ASTRO_AZI,
              Deflections.etaFromAzimuth(row.number(ASTRO_AZI), row.number(GEOD_AZI), lat));
      etaSigma = sigma / Math.abs(Math.tan(Math.toRadians(lat)));
    }
    return new Station(
        row.id(), lat, lon, xi, eta, sigma(row, SIGMA_XI, sigma), sigma(row, SIGMA_ETA, etaSigma));
  }

  /** The component as given, or else as its astronomic coordinate makes it. */
  private static double component(Row row, Column column, Column astronomic, double derived) {
    if (!row.has(column)) {
      return plausible(row, astronomic, derived);
    }
    if (Math.abs(row.number(column) - derived) > ROUNDING) {
      row.warn(
          column.name() + " was used, but " + astronomic.name() + " gives another value",
          derived - row.number(column),
          "%+.2f\"");
    }
    return plausible(row, column, row.number(column));
  }

  /** Returns a deflection, unless it is larger than any on Earth. */
  public static double plausible(Row row, Column column, double arcseconds) {
    if (Math.abs(arcseconds) > LARGEST) {
      throw row.error(
          column,
          String.format(
              Locale.ROOT,
              "a deflection of %.1f\" is beyond the limit of %.0f\"; check the unit and the sign, and leave the cell empty for no value",
              arcseconds,
              LARGEST));
    } else if (Math.abs(arcseconds) > LARGEST_KNOWN) {
      row.warn(
          "the deflection is larger than any known on Earth; check its unit, the datum and the minutes",
          arcseconds,
          "%+.0f\"");
    }
    return arcseconds;
  }

  /** A standard error, which is refused if negative. */
  public static double sigma(Row row, Column column, double fallback) {
    double sigma = row.number(column, fallback);
    if (sigma < 0) {
      throw row.error(column, "a standard error cannot be negative");
    }
    return sigma;
  }

  /** The astronomic coordinates stay, so the deflection loses what the geodetic ones gain. */
  private static Station moved(Station s, Transform shift, double meridians) {
    Coordinate to = shift.apply(s.lon(), s.lat());
    double xi = s.xi() + Deflections.xi(s.lat(), to.y);
    double eta = s.eta() + Deflections.eta(s.lon() + meridians, to.x, to.y);
    return new Station(s.id(), to.y, to.x, xi, eta, s.sigmaXi(), s.sigmaEta());
  }

  /**
   * The same stations with their heights, from a table that was read with {@link
   * PointHeights#HEIGHT}.
   */
  public StationTable withHeights() {
    List<Station> lifted = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      try {
        lifted.add(stations.get(i).atHeight(rows.get(i).number(PointHeights.HEIGHT, Double.NaN)));
      } catch (BadInputException e) {
        throw rows.get(i).placed(e);
      }
    }
    return new StationTable(table, rows, lifted);
  }

  /** The same for a run that needs no heights, and only advises by them: bad ones are no fault. */
  StationTable withHeightsIfSound() {
    try {
      ColumnSource heights =
          Table.of(table.features(), table.frame(), List.of(PointHeights.HEIGHT), Monitor.SILENT)
              .source(PointHeights.HEIGHT.name());
      return heights == null
          ? this
          : new StationTable(
              table,
              rows,
              IntStream.range(0, rows.size())
                  .mapToObj(i -> stations.get(i).atHeight(heights.number(rows.get(i))))
                  .toList());
    } catch (BadInputException unsound) {
      return this;
    }
  }
}
