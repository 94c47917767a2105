package org.plumbline.layer.figure;

import static org.plumbline.layer.figure.LineTable.AZI12;
import static org.plumbline.layer.figure.LineTable.S12;
import static org.plumbline.layer.table.Column.ID;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiLineString;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.figure.Accuracy;
import org.plumbline.figure.Estimate;
import org.plumbline.figure.Plan;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.geodesic.Segment;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;
import org.plumbline.operation.Arguments;

/** Euler's problem V for each row of a table. */
final class PlanJob {
  private static final Column ARC = Column.of("arc", Quantity.ANGLE);

  /** Arcseconds: the error that Euler supposes in §38. */
  private static final double USUAL_SIGMA = 5;

  private final Ellipsoid ellipsoid;
  private final Drawing drawing;
  private final @Nullable Double length;
  private final Sigmas sigmas;

  private PlanJob(Ellipsoid ellipsoid, @Nullable Double length, Sigmas sigmas) {
    this.ellipsoid = ellipsoid;
    this.drawing = LineJob.drawing(ellipsoid);
    this.length = length;
    this.sigmas = sigmas;
  }

  /** The planned lines, computed as they are read. */
  static SimpleFeatureCollection run(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection places = arguments.get(PlanOperation.PLACES);
    WorkingCrs frame = CommonParameters.frame(places, arguments);
    Double length = arguments.find(PlanOperation.LENGTH);
    Sigmas sigmas = Sigmas.of(arguments);
    List<Column> columns = List.of(ID, LAT, LON, S12, ARC, AZI12, Sigmas.LAT, Sigmas.AZI);
    Table table = Table.of(places, frame, columns, monitor).require(LAT);
    if (length != null && (table.has(S12) || table.has(ARC))) {
      monitor.note("The given length serves only the rows that have none of their own.");
    } else if (length == null && !table.has(S12) && !table.has(ARC)) {
      throw new BadInputException(
          Message.of(
              "%s: give the line's length with {length}, or in a column s12 or arc", table.name()));
    }
    frame.ellipsoid().warnIfInaccurate(monitor);
    return ResultLayer.named("plan", frame)
        .geometry(MultiLineString.class)
        .numbers("lat", "lon", "s12", "azi12", "lat2", "lon2", "azi21")
        .numbers("sigma_lat", "sigma_azi", "sigma_f", "sigma_rf", "signal")
        .numbers("euler_azi", "euler_lat", "euler_sig")
        .stream(table, new PlanJob(frame.ellipsoid(), length, sigmas)::plan);
  }

  private void plan(Row row, ResultLayer.Sink out) {
    double lat = row.number(LAT);
    double lon = row.number(LON, Double.NaN);
    boolean placed = !Double.isNaN(lon);
    Accuracy accuracy =
        new Accuracy(
            0,
            orUsual(sigmas.lat(row), Sigmas.LAT, row),
            0,
            orUsual(sigmas.azi(row), Sigmas.AZI, row));
    Plan plan = new Plan(ellipsoid, lat, placed ? lon : 0, length(row, lat), accuracy);
    Segment line = plan.line(row.has(AZI12) ? row.number(AZI12) : plan.bestAzimuth());
    double sigma = plan.sigmaOfFlattening(line.azi12());
    if (Double.isInfinite(sigma)) {
      row.warn("the line says nothing of the flattening, so sigma_f is empty");
      sigma = Double.NaN;
    }
    Plan.Telling euler = plan.telling();
    out.add(
        () -> placed ? drawing.line(line) : null,
        lat,
        lon,
        line.s12(),
        line.azi12(),
        line.lat2(),
        placed ? line.lon2() : Double.NaN,
        line.azi21(),
        accuracy.lat(),
        accuracy.azi(),
        sigma,
        new Estimate(ellipsoid.f(), sigma).inverse().sigma(),
        plan.signal(line.azi12(), line.lat2()),
        euler.azi12(),
        euler.lat2(),
        euler.signal());
  }

  private double length(Row row, double lat) {
    if (row.has(S12) && row.has(ARC)) {
      row.warn("s12 was used, and not arc");
    }
    if (row.has(S12)) {
      return row.number(S12);
    } else if (row.has(ARC)) {
      return row.number(ARC) * Plan.degree(ellipsoid, lat);
    } else if (length == null) {
      throw row.error(S12, Message.of("there is no value; give s12, arc or {length}"));
    }
    return length;
  }

  private static double orUsual(double sigma, Column column, Row row) {
    if (Double.isNaN(sigma)) {
      row.warn("there is no " + column.name() + ", so Euler's 5\" is assumed");
      return USUAL_SIGMA;
    }
    return sigma;
  }
}
