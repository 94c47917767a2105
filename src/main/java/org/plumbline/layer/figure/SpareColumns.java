package org.plumbline.layer.figure;

import static org.plumbline.layer.figure.LineTable.AZI12;
import static org.plumbline.layer.figure.LineTable.DLON12;
import static org.plumbline.layer.figure.LineTable.LAT1;
import static org.plumbline.layer.figure.LineTable.LAT2;
import static org.plumbline.layer.figure.LineTable.LON1;
import static org.plumbline.layer.figure.LineTable.LON2;

import net.sf.geographiclib.GeodesicData;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.table.Row;

/** Holds the columns of a line that the fit does not use against those that it does. */
final class SpareColumns {
  /** Degrees by which deflections of the vertical may misplace one end against the other. */
  private static final double DEFLECTED = 2 / 60.0;

  /** Degrees by which an azimuth that is given for information may be rounded. */
  private static final double ROUNDED = 1;

  private SpareColumns() {}

  static void check(Row row, Ellipsoid ellipsoid) {
    double between = row.number(LON2, Double.NaN) - row.number(LON1, Double.NaN);
    double dlon = row.number(DLON12, between);
    if (apart(dlon, between) > DEFLECTED) {
      String hint =
          apart(-dlon, between) < DEFLECTED ? ": are the ends swapped, or is a sign lost?" : "";
      row.warn("dlon12 was used, but is not lon2 - lon1" + hint, apart(dlon, between), "%.3f°");
    }
    if (Double.isNaN(dlon) || !row.has(AZI12) || !row.has(LAT1) || !row.has(LAT2)) {
      return;
    }
    GeodesicData line = ellipsoid.geodesic().Inverse(row.number(LAT1), 0, row.number(LAT2), dlon);
    double azimuth = row.number(AZI12);
    double room = ROUNDED + Math.toDegrees(DEFLECTED / line.a12);
    if (apart(azimuth, line.azi1) > room) {
      String hint = "";
      if (apart(azimuth, line.azi2 + 180) < room) {
        hint = ": are the ends swapped?";
      } else if (apart(0.9 * azimuth, line.azi1) < room) {
        hint = ": is it in gon?";
      } else if (apart(-azimuth, line.azi1) < room) {
        hint = ": have the longitudes the wrong sign?";
      }
      row.warn("azi12 contradicts the coordinates" + hint, apart(azimuth, line.azi1), "%.1f°");
    }
  }

  private static double apart(double a, double b) {
    return Math.abs(Math.IEEEremainder(a - b, 360));
  }
}
