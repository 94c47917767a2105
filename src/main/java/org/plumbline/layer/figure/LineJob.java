package org.plumbline.layer.figure;

import static org.plumbline.layer.figure.LineTable.LAT1;
import static org.plumbline.layer.figure.LineTable.LAT2;
import static org.plumbline.layer.figure.LineTable.LON1;
import static org.plumbline.layer.figure.LineTable.LON2;

import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiLineString;
import org.plumbline.core.Monitor;
import org.plumbline.figure.Arc;
import org.plumbline.figure.Clairaut;
import org.plumbline.figure.Estimate;
import org.plumbline.figure.Hold;
import org.plumbline.figure.Line;
import org.plumbline.figure.LineFit;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.geodesic.Spacing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.figure.EllipsoidJob.Layers;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Row;

/** Fits arcs or angles, and gives each row its correction. */
final class LineJob {
  private LineJob() {}

  static Layers arcs(LineTable<Arc> in, Hold hold, Monitor monitor) {
    WorkingCrs frame = in.table().frame();
    LineFit fit =
        EllipsoidJob.fit(
            in.table(),
            () ->
                LineFit.ofArcs(
                    in.lines(), in.names(), frame.ellipsoid(), hold, in.absolute(), monitor));
    fit.figure().ellipsoid().warnIfInaccurate(monitor);
    Parameters parameters = new Parameters(frame, fit.figure()).size(hold).shape(hold);
    return new Layers(
        parameters.fact("sigma0", fit.figure().sigma0()).features(true, monitor),
        residuals(in, fit, (arc, correction) -> new Object[] {arc.s12() + correction}, "fitted"));
  }

  static Layers angles(LineTable<Clairaut> in, Hold hold, Monitor monitor) {
    WorkingCrs frame = in.table().frame();
    LineFit fit =
        EllipsoidJob.fit(
            in.table(),
            () ->
                LineFit.ofAngles(
                    in.lines(), in.names(), frame.ellipsoid(), hold, in.absolute(), monitor));
    double sigma0 = fit.figure().sigma0();
    BiFunction<Clairaut, Double, Object[]> values =
        (line, correction) -> {
          Estimate f = line.flattening();
          return new Object[] {
            line.azi21() + correction / 3600,
            f.value(),
            f.sigma() * (in.absolute() ? 1 : sigma0),
            f.inverse().value(),
            new Estimate(Parameters.delta(f.value()), 0).inverse().value()
          };
        };
    Parameters parameters = new Parameters(frame, fit.figure()).shape(hold);
    return new Layers(
        parameters.fact("sigma0", sigma0).features(false, monitor),
        residuals(in, fit, values, "fitted", "f", "sigma_f", "rf", "rdelta"));
  }

  /** The correction and its standardised value, then the named values, which follow from it. */
  private static <T extends Line> SimpleFeatureCollection residuals(
      LineTable<T> in, LineFit fit, BiFunction<T, Double, Object[]> values, String... names) {
    WorkingCrs frame = in.table().frame();
    ResultLayer layer =
        ResultLayer.named("residuals", frame)
            .numbers("correction", "z")
            .numbers(names)
            .carrying(in.table());
    if (in.table().has(LAT1, LON1, LAT2, LON2)) {
      layer.geometry(MultiLineString.class);
    }
    Drawing drawing = drawing(frame.ellipsoid());
    Ellipsoid fitted = fit.figure().ellipsoid();
    for (int i = 0; i < in.rows().size(); i++) {
      double correction = in.lines().get(i).correction(fitted);
      Stream<Object> own = Stream.of(values.apply(in.lines().get(i), correction));
      Object[] all = Stream.concat(Stream.of(correction, fit.standardised(i)), own).toArray();
      Row row = in.rows().get(i);
      layer.add(row, line(row, drawing), all);
    }
    return layer.features();
  }

  static Drawing drawing(Ellipsoid ellipsoid) {
    return new Drawing(ellipsoid, Spacing.of(null, null, ellipsoid), Antimeridian.CUT);
  }

  private static @Nullable Geometry line(Row row, Drawing drawing) {
    return row.has(LAT1) && row.has(LON1) && row.has(LAT2) && row.has(LON2)
        ? drawing.line(
            new Coordinate(row.number(LON1), row.number(LAT1)),
            new Coordinate(row.number(LON2), row.number(LAT2)))
        : null;
  }
}
