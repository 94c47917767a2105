package org.plumbline.layer.figure;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Message;
import org.plumbline.figure.Hold;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.figure.EllipsoidOperation.Observed;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Table;
import org.plumbline.operation.Arguments;

/** Fits an ellipsoid to whichever kind of observation a table holds. */
final class EllipsoidJob {
  static final Limit ROWS = new Limit("ellipsoidRows", "rows to fit an ellipsoid to", 200_000);

  /** The two layers of a result. */
  record Layers(SimpleFeatureCollection ellipsoid, SimpleFeatureCollection residuals) {}

  private EllipsoidJob() {}

  static Layers run(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection features = arguments.get(EllipsoidOperation.OBSERVATIONS);
    WorkingCrs frame = CommonParameters.frame(features, arguments);
    Sigmas sigmas = Sigmas.of(arguments);
    Hold held = arguments.find(EllipsoidOperation.HOLD);
    String origin = arguments.find(EllipsoidOperation.ORIGIN);
    Observed kind =
        arguments.has(EllipsoidOperation.FROM)
            ? arguments.get(EllipsoidOperation.FROM)
            : kind(features, frame, monitor);
    if (kind == Observed.DEFLECTIONS && sigmas.areGiven()) {
      throw new BadInputException(
          Message.of(
              "{sigmaLat} and {sigmaAzi} are for arcs and angles; deflections take a column sigma"));
    } else if (kind != Observed.DEFLECTIONS && origin != null) {
      throw new BadInputException(Message.of("only a fit to deflections has {an origin}"));
    }
    Hold asked = Objects.requireNonNullElse(held, Hold.NONE);
    return switch (kind) {
      case ARCS -> LineJob.arcs(LineTable.arcs(features, frame, sigmas, monitor), asked, monitor);
      case ANGLES ->
          LineJob.angles(LineTable.angles(features, frame, sigmas, monitor), asked, monitor);
      case DEFLECTIONS -> DatumJob.run(features, frame, origin, held, monitor);
    };
  }

  /** Runs a fit whose refusal should name the table. */
  static <T> T fit(Table table, Supplier<T> fit) {
    try {
      return fit.get();
    } catch (BadInputException e) {
      throw e.at(table.name());
    }
  }

  private static Observed kind(
      SimpleFeatureCollection features, WorkingCrs frame, Monitor monitor) {
    List<Column> telling =
        List.of(
            LineTable.LAT1,
            LineTable.LON1,
            LineTable.S12,
            LineTable.AZI21,
            LineTable.DEGREE,
            Column.LAT,
            Column.LON);
    Table table = Table.of(features, frame, telling, Monitor.SILENT);
    boolean angles = table.has(LineTable.AZI21);
    if (table.has(LineTable.LAT1, LineTable.S12) || table.has(LineTable.DEGREE)) {
      Message.of(
              "Fitting to arcs%s.",
              angles ? Message.of("; {from} angles would use the azimuths") : "")
          .note(monitor);
      return Observed.ARCS;
    } else if (angles) {
      monitor.note("Fitting to angles, which give the shape and not the size.");
      return Observed.ANGLES;
    } else if (table.has(Column.LAT, Column.LON)) {
      monitor.note("Fitting to deflections.");
      return Observed.DEFLECTIONS;
    }
    throw table.missing(
        "arcs (lat1, lat2, s12, or lat, degree), angles (lat1, azi12, lat2, azi21) or deflections (lat, lon, xi, eta)");
  }
}
