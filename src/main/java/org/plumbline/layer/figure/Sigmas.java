package org.plumbline.layer.figure;

import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.text.Quantity;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.ValueUnit;

/**
 * Standard errors in arcseconds for the rows that state none of their own.
 *
 * @param lat of each latitude
 * @param azi of each azimuth
 */
public record Sigmas(@Nullable Double lat, @Nullable Double azi) {
  static final Column LAT = Column.of("sigma_lat", Quantity.ARCSECONDS, "sd_lat", "lat_sigma");
  static final Column LON = Column.of("sigma_lon", Quantity.ARCSECONDS, "sd_lon", "lon_sigma");
  static final Column AZI = Column.of("sigma_azi", Quantity.ARCSECONDS, "sd_azi", "azi_sigma");

  public static final Parameter<Double> SIGMA_LAT =
      Parameter.number("sigmaLat")
          .label("Sigma of latitudes")
          .unit(ValueUnit.ARCSECONDS)
          .usual()
          .help("The standard error of each latitude, for rows without sigma_lat.");

  public static final Parameter<Double> SIGMA_AZI =
      Parameter.number("sigmaAzi")
          .label("Sigma of azimuths")
          .unit(ValueUnit.ARCSECONDS)
          .usual()
          .help("The standard error of each azimuth, for rows without sigma_azi.");

  /** Refuses a negative error. */
  public Sigmas {
    if (isWrong(lat) || isWrong(azi)) {
      throw new BadInputException(
          "a standard error must be zero or more, not " + (isWrong(lat) ? lat : azi));
    }
  }

  static Sigmas of(Arguments arguments) {
    return new Sigmas(arguments.find(SIGMA_LAT), arguments.find(SIGMA_AZI));
  }

  boolean areGiven() {
    return lat != null || azi != null;
  }

  /** NaN if neither the row nor the job gives one. */
  double lat(Row row) {
    return of(row, LAT, lat);
  }

  double azi(Row row) {
    return of(row, AZI, azi);
  }

  static double of(Row row, Column column, @Nullable Double fallback) {
    double sigma = row.number(column, fallback == null ? Double.NaN : fallback);
    if (sigma < 0) {
      throw row.error(column, "a standard error cannot be negative");
    }
    return sigma;
  }

  private static boolean isWrong(@Nullable Double sigma) {
    return sigma != null && !(sigma >= 0 && Double.isFinite(sigma));
  }
}
