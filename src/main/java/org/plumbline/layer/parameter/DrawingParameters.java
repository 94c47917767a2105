package org.plumbline.layer.parameter;

import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.geodesic.Spacing;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Section;
import org.plumbline.operation.ValueUnit;

/** The parameters of an operation that draws geodesics. */
public final class DrawingParameters {
  public static final Parameter<Double> TOLERANCE =
      Parameter.number("tolerance")
          .unit(ValueUnit.METRES)
          .in(Section.DRAWING)
          .help("How far a drawn line may stray from the geodesic.")
          .byDefault("10");

  public static final Parameter<Double> STEP =
      Parameter.number("step")
          .unit(ValueUnit.METRES)
          .in(Section.DRAWING)
          .help("Instead of a tolerance, space the vertices evenly and at most this far apart.");

  public static final Parameter<Antimeridian> ANTIMERIDIAN =
      Parameter.choice("antimeridian", Antimeridian.class)
          .in(Section.DRAWING)
          .help("cut splits geometry at longitude 180; unroll lets longitudes run on.")
          .orElse(Antimeridian.CUT);

  private DrawingParameters() {}

  /** How closely the vertices follow each other. */
  public static Spacing spacing(Arguments arguments, Ellipsoid ellipsoid) {
    return Spacing.of(arguments.find(TOLERANCE), arguments.find(STEP), ellipsoid);
  }
}
