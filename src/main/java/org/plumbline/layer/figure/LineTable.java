package org.plumbline.layer.figure;

import static org.plumbline.layer.table.Column.ID;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.figure.Accuracy;
import org.plumbline.figure.Arc;
import org.plumbline.figure.Clairaut;
import org.plumbline.figure.Line;
import org.plumbline.figure.LineNames;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;

/**
 * The arcs or the lines of angles in a table, beside their rows.
 *
 * @param absolute whether the rows have sigmas; if not, they are weighted as equally well observed
 */
record LineTable<T extends Line>(
    Table table, List<Row> rows, List<T> lines, List<LineNames> names, boolean absolute) {
  static final Column LAT1 = Column.latitude("1");
  static final Column LON1 = Column.longitude("1");
  static final Column LAT2 = Column.latitude("2");
  static final Column LON2 = Column.longitude("2");
  static final Column AZI12 =
      Column.of("azi12", Quantity.ANGLE, "azi1", "azimuth1", "azimuth", "azi", "az", "bearing");
  static final Column AZI21 = Column.of("azi21", Quantity.ANGLE, "back_azimuth");
  static final Column S12 = Column.of("s12", Quantity.LENGTH, "length", "distance", "dist");
  static final Column DEGREE = Column.of("degree", Quantity.LENGTH, "degree_length");

  static final Column DLON12 = Column.of("dlon12", Quantity.ANGLE, "dlon");
  private static final Column SIGMA =
      Column.of("sigma", Quantity.LENGTH, "σ", "sd", "sigma_s12", "sd_s12", "sd_length");

  static LineTable<Arc> arcs(
      SimpleFeatureCollection features, WorkingCrs frame, Sigmas sigmas, Monitor monitor) {
    List<Column> columns =
        List.of(
            ID,
            LineEnds.FROM,
            LineEnds.TO,
            LAT1,
            LON1,
            LAT2,
            LON2,
            DLON12,
            AZI12,
            S12,
            LAT,
            LON,
            DEGREE,
            SIGMA,
            Sigmas.LAT,
            Sigmas.LON,
            Sigmas.AZI);
    Table table = Table.of(features, frame, columns, monitor);
    if (!table.has(LAT1, LAT2, S12) && !table.has(LAT, DEGREE)) {
      throw table.missing("lat1, lat2 and s12, or lat and degree,");
    }
    if (table.has(LON1) != table.has(LON2) && !table.has(DLON12) && !table.has(AZI12)) {
      table.require(LON1, LON2);
    }
    if (table.has(S12) && !table.has(LON2) && !table.has(DLON12) && !table.has(AZI12)) {
      monitor.note("With no longitudes and no azimuths, the arcs are taken along the meridian.");
    }
    LineTable<Arc> arcs =
        read(
            table,
            row ->
                new double[] {
                  Sigmas.of(row, SIGMA, null),
                  sigmas.lat(row),
                  Sigmas.of(row, Sigmas.LON, null),
                  sigmas.azi(row)
                },
            new Accuracy(1, 0, 0, 0),
            (row, accuracy) -> {
              Arc arc = arc(row, accuracy);
              if (!(arc.sigma(frame.ellipsoid()) > 1e-12 * arc.s12())) {
                throw new BadInputException(
                    "the sigmas leave this arc without error; give it a sigma");
              }
              return arc;
            });
    return LineEnds.areShared(arcs.names) ? ofSharedStations(arcs, sigmas, monitor) : arcs;
  }

  /** Errors in the lengths alone would make the figure depend on how a chain is cut into rows. */
  private static LineTable<Arc> ofSharedStations(
      LineTable<Arc> arcs, Sigmas sigmas, Monitor monitor) {
    if (arcs.absolute) {
      if (arcs.rows.stream().noneMatch(row -> sigmas.lat(row) >= 0)) {
        Message.of("Arcs share stations, whose latitudes count as exact without {sigmaLat}.")
            .note(monitor);
      }
      return arcs;
    }
    monitor.note(
        "Arcs share stations, so each observed latitude has the same error, and sigma0 is that error in arcseconds.");
    List<Arc> lines = arcs.rows.stream().map(row -> arc(row, new Accuracy(0, 1, 1, 1))).toList();
    return new LineTable<>(arcs.table, arcs.rows, lines, arcs.names, false);
  }

  static LineTable<Clairaut> angles(
      SimpleFeatureCollection features, WorkingCrs frame, Sigmas sigmas, Monitor monitor) {
    List<Column> columns =
        List.of(
            ID,
            LineEnds.FROM,
            LineEnds.TO,
            LAT1,
            LON1,
            LAT2,
            LON2,
            AZI12,
            AZI21,
            Sigmas.LAT,
            Sigmas.AZI);
    return read(
        Table.of(features, frame, columns, monitor).require(LAT1, LAT2, AZI12, AZI21),
        row -> {
          double lat = sigmas.lat(row);
          double azi = sigmas.azi(row);
          if (Double.isNaN(lat) != Double.isNaN(azi) || lat + azi == 0) {
            throw new BadInputException(
                "give both sigma_lat and sigma_azi, or neither; one of them may be 0");
          }
          return new double[] {Double.NaN, lat, Double.NaN, azi};
        },
        new Accuracy(0, 1, 0, 1),
        (row, accuracy) ->
            new Clairaut(
                row.number(LAT1),
                row.number(AZI12),
                row.number(LAT2),
                row.number(AZI21),
                accuracy));
  }

  /** The sigmas come in the order of {@link Accuracy}, with NaN for none. */
  private static <T extends Line> LineTable<T> read(
      Table table,
      Function<Row, double[]> sigmas,
      Accuracy equal,
      BiFunction<Row, Accuracy, T> line) {
    record Read<L>(Row row, L line, boolean stated) {}
    AtomicInteger count = new AtomicInteger();
    List<Read<T>> read =
        table.read(
            row -> {
              EllipsoidJob.ROWS.check(count.incrementAndGet());
              double[] given = sigmas.apply(row);
              boolean stated = DoubleStream.of(given).anyMatch(Double::isFinite);
              double[] s = DoubleStream.of(given).map(x -> Double.isNaN(x) ? 0 : x).toArray();
              Accuracy accuracy = stated ? new Accuracy(s[0], s[1], s[2], s[3]) : equal;
              T made = line.apply(row, accuracy);
              SpareColumns.check(row, table.frame().ellipsoid());
              return new Read<>(row, made, stated);
            });

    boolean absolute = read.stream().anyMatch(Read::stated);
    for (Read<T> one : read) {
      if (absolute && !one.stated()) {
        throw new BadInputException("there is no sigma, though other rows have one")
            .at(one.row().place());
      }
    }
    List<Row> rows = read.stream().map(Read::row).toList();
    return new LineTable<>(
        table,
        rows,
        read.stream().map(Read::line).toList(),
        LineEnds.of(table, rows, row -> !isDegree(row)),
        absolute);
  }

  private static boolean isDegree(Row row) {
    return row.has(DEGREE) && !row.has(S12);
  }

  /** Longitudes go before an azimuth; with neither, the arc is one of the meridian. */
  private static Arc arc(Row row, Accuracy accuracy) {
    if (isDegree(row)) {
      if (row.has(AZI12) && row.number(AZI12) % 180 != 0) {
        throw row.error(AZI12, "a degree is one of the meridian; give lat1, lat2 and s12 instead");
      }
      double lat = row.number(LAT);
      return Arc.between(lat - 0.5, lat + 0.5, 0, row.number(DEGREE), accuracy);
    }
    double lat1 = row.number(LAT1);
    double lat2 = row.number(LAT2);
    double s12 = row.number(S12);
    double dlon12 = row.number(DLON12, row.number(LON2, Double.NaN) - row.number(LON1, Double.NaN));
    if (!Double.isNaN(dlon12)) {
      return Arc.between(lat1, lat2, dlon12, s12, accuracy);
    } else if (row.has(AZI12)) {
      return Arc.towards(lat1, row.number(AZI12), lat2, s12, accuracy);
    } else if (row.has(LON1) != row.has(LON2)) {
      throw row.error(row.has(LON1) ? LON2 : LON1, "there is no value; give both or neither");
    }
    return Arc.between(lat1, lat2, 0, s12, accuracy);
  }
}
