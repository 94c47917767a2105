package org.plumbline.layer.geoid;

import static org.plumbline.layer.geoid.GeoidOperation.CONTROL;
import static org.plumbline.layer.geoid.GeoidOperation.GRAVITY;
import static org.plumbline.layer.geoid.GeoidOperation.GRAVITY_GRID;
import static org.plumbline.layer.geoid.GeoidOperation.PREDICT;
import static org.plumbline.layer.geoid.GeoidOperation.STATIONS;
import static org.plumbline.layer.geoid.GeoidOperation.TO_CRS;

import java.util.List;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.gravity.KnownFields;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.surface.DeflectionsAt;
import org.plumbline.surface.HeightSurface;
import org.plumbline.surface.Station;

/** The observations and the points to predict at, read, checked and placed in the geoid's frame. */
record GeoidInputs(
    WorkingCrs frame,
    @Nullable StationTable stations,
    @Nullable ControlTable control,
    @Nullable GravityTable gravity,
    @Nullable PredictedLayer predict) {
  static GeoidInputs read(Arguments arguments, Monitor monitor) {
    WorkingCrs source = source(arguments, arguments.find(CommonParameters.ELLIPSOID));
    WorkingCrs frame = arguments.has(TO_CRS) ? WorkingCrs.of(arguments.get(TO_CRS), null) : source;
    if (frame.primeMeridian() != 0) {
      throw new BadInputException(
          Message.of(
              "PROJ reads a grid by longitudes from Greenwich, and those of %s count from another meridian; name a CRS that uses Greenwich with {toCrs}",
              frame));
    }
    StationTable stations = null;
    if (arguments.has(STATIONS)) {
      SimpleFeatureCollection rows = arguments.get(STATIONS);
      stations =
          usesHeights(arguments)
              ? StationTable.read(
                      rows, source, frame, monitor, PointHeights.HEIGHT, HeightColumns.H_ELLIPS)
                  .withHeights()
              : StationTable.read(rows, source, frame, monitor).withHeightsIfSound();
      if (stations.stations().isEmpty()) {
        throw new BadInputException(
            stations.table().name()
                + ": too few stations: a geoid needs them at 3 different places or more, and there are 0");
      }
    }
    ControlTable control = null;
    if (arguments.has(CONTROL)) {
      WorkingCrs own = source.forOther(arguments.get(CONTROL), null);
      control = ControlTable.read(arguments.get(CONTROL), own, frame, monitor);
      if (stations != null && own.equals(source) && !source.isLikeWgs84()) {
        Message.of(
                "%s states no CRS, and is taken to be on %s like the stations. If it is from GNSS, name its CRS with {controlCrs}.",
                control.table().name(), source)
            .warn(monitor);
      }
    }
    SimpleFeatureCollection predict = arguments.find(PREDICT);
    return new GeoidInputs(
        frame,
        stations,
        control,
        gravity(arguments, source, frame, monitor),
        predict == null
            ? null
            : PredictedLayer.read(predict, source.forOther(predict, null), frame, monitor));
  }

  /** Whether the observations' heights count. */
  static boolean usesHeights(Arguments arguments) {
    return arguments.has(GRAVITY)
        || arguments.has(GRAVITY_GRID)
        || MassParameters.areGiven(arguments);
  }

  /**
   * The frame of the observations: that of the stations, or else of the control, since geoid
   * heights depend on the datum, or else of the gravity.
   *
   * @param ellipsoid replaces that of their CRS
   */
  static WorkingCrs source(Arguments arguments, @Nullable String ellipsoid) {
    CoordinateReferenceSystem crs = arguments.find(CommonParameters.CRS);
    if (arguments.has(STATIONS)) {
      return WorkingCrs.of(arguments.get(STATIONS), crs, ellipsoid);
    }
    SimpleFeatureCollection first = arguments.find(arguments.has(CONTROL) ? CONTROL : GRAVITY);
    if (first != null) {
      return WorkingCrs.of(
          first, TableOrigin.of(first.getSchema()).crs() == null ? crs : null, ellipsoid);
    }
    GridCoverage2D grid = arguments.find(GRAVITY_GRID);
    if (grid == null) {
      throw new BadInputException(
          Message.of("there is nothing to fit: name the stations, or give {gravity} or {control}"));
    }
    return WorkingCrs.of(
        Coverages.statesCrs(grid) ? grid.getCoordinateReferenceSystem2D() : crs, ellipsoid);
  }

  private static @Nullable GravityTable gravity(
      Arguments arguments, WorkingCrs source, WorkingCrs frame, Monitor monitor) {
    SimpleFeatureCollection points = arguments.find(GRAVITY);
    GridCoverage2D grid = arguments.find(GRAVITY_GRID);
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
