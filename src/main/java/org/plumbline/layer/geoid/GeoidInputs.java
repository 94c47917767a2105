package org.plumbline.layer.geoid;

import org.plumbline.core.internal.Message;
import java.util.List;
import java.util.Objects;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.gravity.KnownFields;
import org.plumbline.surface.DeflectionsAt;
import org.plumbline.surface.HeightSurface;
import org.plumbline.surface.Station;

/** The inputs of a request, read, checked and placed in the geoid's frame. */
record GeoidInputs(
    WorkingCrs frame,
    @Nullable StationTable stations,
    @Nullable ControlTable control,
    @Nullable GravityTable gravity,
    @Nullable PredictedLayer predict) {
  static GeoidInputs read(GeoidRequest request, Monitor monitor) {
    GeoidRequest.Options options = request.options();
    GeoidRequest.Tables tables = request.tables();
    WorkingCrs source = request.source(options.ellipsoid());
    WorkingCrs frame = options.toCrs() == null ? source : WorkingCrs.of(options.toCrs(), null);
    if (frame.primeMeridian() != 0) {
      throw new BadInputException(
          Message.of("PROJ reads a grid by longitudes from Greenwich, and those of %s count from another meridian; name a CRS that uses Greenwich with {toCrs}", frame));
    }
    StationTable stations = null;
    if (tables.stations() != null) {
      stations =
          request.usesHeights()
              ? StationTable.read(
                      tables.stations(),
                      source,
                      frame,
                      monitor,
                      PointHeights.HEIGHT,
                      HeightColumns.H_ELLIPS)
                  .withHeights()
              : StationTable.read(tables.stations(), source, frame, monitor).withHeightsIfSound();
      if (stations.stations().isEmpty()) {
        throw new BadInputException(
            stations.table().name()
                + ": too few stations: a geoid needs them at 3 different places or more, and there are 0");
      }
    }
    ControlTable control = null;
    if (tables.control() != null) {
      WorkingCrs own = source.forOther(tables.control(), null);
      control = ControlTable.read(tables.control(), own, frame, monitor);
      if (stations != null && own.equals(source) && !source.isLikeWgs84()) {
        Message.of("%s states no CRS, and is taken to be on %s like the stations. If it is from GNSS, name its CRS with {controlCrs}.", control.table().name(), source).warn(monitor);
      }
    }
    SimpleFeatureCollection predict = tables.predict();
    return new GeoidInputs(
        frame,
        stations,
        control,
        gravity(request, source, frame, monitor),
        predict == null
            ? null
            : PredictedLayer.read(predict, source.forOther(predict, null), frame, monitor));
  }

  private static @Nullable GravityTable gravity(
      GeoidRequest request, WorkingCrs source, WorkingCrs frame, Monitor monitor) {
    SimpleFeatureCollection points = request.tables().gravity();
    GridCoverage2D grid = request.fields().gravity();
    if (points != null && grid != null) {
      throw new BadInputException("give gravity as points or as a grid, not both");
    }
    if (points != null) {
      return GravityTable.read(points, source.forOther(points, null), frame, monitor);
    }
    return grid == null ? null : GravityTable.read(grid, frame);
  }

  List<Station> stationList() {
    return stations == null ? List.of() : stations.stations();
  }

  /** The input that a refusal of the whole fit names. */
  String name() {
    return stations != null
        ? stations.table().name()
        : gravity != null ? gravity.name() : Objects.requireNonNull(control).table().name();
  }

  /** Holds every set of points against the terrain. */
  void check(KnownFields fields, DeflectionsAt deflectionsAt, Monitor monitor) {
    if (stations != null) {
      PointHeights.check(
          fields,
          stations.stations(),
          s -> new double[] {s.lat(), s.lon(), s.height()},
          "stations",
          deflectionsAt == DeflectionsAt.GROUND,
          monitor);
    }
    if (gravity != null) {
      PointHeights.check(
          fields,
          gravity.points(),
          p -> new double[] {p.lat(), p.lon(), p.height()},
          "gravity points",
          true,
          monitor);
    }
    if (control != null) {
      boolean normal =
          fields.terrain() != null
              && control.points().stream().allMatch(p -> p.surface() == HeightSurface.QUASIGEOID);
      PointHeights.check(
          fields,
          control.points(),
          p -> new double[] {p.lat(), p.lon(), p.height()},
          "control points",
          normal,
          monitor);
    }
  }
}
