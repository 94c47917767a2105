package org.plumbline.layer.fieldwork;

import static org.plumbline.layer.geoid.StationTable.ASTRO_AZI;
import static org.plumbline.layer.geoid.StationTable.ASTRO_LAT;
import static org.plumbline.layer.geoid.StationTable.ASTRO_LON;
import static org.plumbline.layer.geoid.StationTable.GEOD_AZI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Spacing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.geoid.MassInputs;
import org.plumbline.layer.geoid.StationTable;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.text.Quantity;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Results;
import org.plumbline.surface.Check;
import org.plumbline.surface.Deflections;
import org.plumbline.surface.KnownMasses;
import org.plumbline.surface.LaplaceStation;
import org.plumbline.surface.Loop;
import org.plumbline.surface.Misclosure;
import org.plumbline.surface.Station;

/** From a table of stations to the layers and the verdict of their check. */
final class CheckJob {
  private static final Column SIGMA_AZI =
      Column.of("sigma_azi", Quantity.ARCSECONDS, "sd_azi", "azi_sigma", "azi_sd");

  private final StationTable table;
  private final WorkingCrs frame;
  private final List<LaplaceStation> laplace = new ArrayList<>();
  private final Check check;

  private CheckJob(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection features = arguments.get(CheckOperation.STATIONS);
    MassInputs inputs = new MassInputs(arguments);
    frame = CommonParameters.frame(features, arguments);
    table = inputs.stations(features, frame, monitor, SIGMA_AZI, SightColumns.ZENITH);
    for (int i = 0; i < table.rows().size(); i++) {
      Row row = table.rows().get(i);
      if (row.has(ASTRO_AZI) && (row.has(Column.ETA) || row.has(ASTRO_LON))) {
        laplace.add(
            new LaplaceStation(
                i,
                row.number(ASTRO_AZI),
                row.number(GEOD_AZI),
                SightColumns.zenith(row, 90),
                StationTable.sigma(row, SIGMA_AZI, row.number(StationTable.SIGMA, Double.NaN))));
      }
    }
    KnownMasses masses = inputs.around(table, frame, monitor);
    try {
      check =
          Check.of(frame.ellipsoid(), table.stations(), laplace, this::conflict, masses, monitor);
    } catch (BadInputException e) {
      throw e.at(table.table().name());
    }
  }

  /**
   * The larger of the two differences between a row's astronomic coordinates and its deflection.
   */
  private double conflict(int station) {
    Row row = table.rows().get(station);
    double lat = row.number(Column.LAT);
    double xi =
        Deflections.xi(row.number(ASTRO_LAT, Double.NaN), lat) - row.number(Column.XI, Double.NaN);
    double eta =
        Deflections.eta(row.number(ASTRO_LON, Double.NaN), row.number(Column.LON), lat)
            - row.number(Column.ETA, Double.NaN);
    return Double.isNaN(eta) || Math.abs(xi) >= Math.abs(eta) ? xi : eta;
  }

  static Results run(Arguments arguments, Monitor monitor) {
    CheckJob job = new CheckJob(arguments, monitor);
    return Results.of(CheckOperation.RANKING, job.ranking())
        .put(CheckOperation.LAPLACE, job.laplace())
        .put(CheckOperation.LOOPS, job.loops())
        .put(CheckOperation.VERDICT, String.join("\n", job.check.verdict()));
  }

  private SimpleFeatureCollection ranking() {
    ResultLayer layer =
        ResultLayer.named("ranking", frame)
            .geometry(Point.class)
            .texts("id")
            .integers("rank", "flag")
            .texts("cause")
            .numbers("z", "lat", "lon", "xi", "eta", "cv_xi", "cv_eta", "laplace")
            .integers("loops")
            .numbers("conflict", "detectable")
            .carrying(table.table());
    double[] misclosures = new double[table.rows().size()];
    Arrays.fill(misclosures, Double.NaN);
    for (int k = 0; k < laplace.size(); k++) {
      misclosures[laplace.get(k).station()] = check.laplace().get(k).value();
    }
    int rank = 0;
    for (Check.Standing standing : check.ranking()) {
      Station s = table.stations().get(standing.station());
      layer.add(
          table.rows().get(standing.station()),
          WorkingCrs.point(s.lat(), s.lon()),
          s.id(),
          ++rank,
          standing.flagged() ? 1 : 0,
          standing.flagged() ? cause(standing) : null,
          standing.z(),
          s.lat(),
          s.lon(),
          s.xi(),
          s.eta(),
          standing.crossXi(),
          standing.crossEta(),
          misclosures[standing.station()],
          standing.loops(),
          standing.conflict(),
          Double.isFinite(standing.detectable()) ? standing.detectable() : Double.NaN);
    }
    return layer.features();
  }

  private static String cause(Check.Standing standing) {
    if (standing.remote()) {
      return "place";
    } else if (standing.contradicted()) {
      return "columns";
    } else if (standing.outlier()) {
      return standing.laplace() ? "both" : "neighbours";
    }
    return "laplace";
  }

  private SimpleFeatureCollection laplace() {
    ResultLayer layer =
        ResultLayer.named("laplace", frame)
            .geometry(Point.class)
            .texts("id")
            .numbers("lat", "lon", "misclosure", "expected", "z")
            .integers("flag")
            .carrying(table.table());
    for (int k = 0; k < laplace.size(); k++) {
      int i = laplace.get(k).station();
      Station s = table.stations().get(i);
      Misclosure m = check.laplace().get(k);
      layer.add(
          table.rows().get(i),
          WorkingCrs.point(s.lat(), s.lon()),
          s.id(),
          s.lat(),
          s.lon(),
          m.value(),
          m.expected(),
          m.z(),
          m.flagged() ? 1 : 0);
    }
    return layer.features();
  }

  private SimpleFeatureCollection loops() {
    Drawing drawing =
        new Drawing(frame.ellipsoid(), Spacing.of(null, null, frame.ellipsoid()), Antimeridian.CUT);
    ResultLayer layer =
        ResultLayer.named("loops", frame)
            .geometry(MultiPolygon.class)
            .texts("id1", "id2", "id3")
            .numbers("misclosure", "expected", "z")
            .integers("flag");
    for (Loop loop : check.loops()) {
      List<Station> corners =
          Stream.of(loop.a(), loop.b(), loop.c()).map(table.stations()::get).toList();
      Misclosure m = loop.misclosure();
      layer.add(
          null,
          drawing.polygon(
              corners.stream()
                  .map(s -> new Coordinate(s.lon(), s.lat()))
                  .toArray(Coordinate[]::new)),
          corners.get(0).id(),
          corners.get(1).id(),
          corners.get(2).id(),
          m.value(),
          m.expected(),
          m.z(),
          m.flagged() ? 1 : 0);
    }
    return layer.features();
  }
}
