package org.plumbline.layer.triangle;

import static org.plumbline.layer.parameter.DrawingParameters.ANTIMERIDIAN;
import static org.plumbline.layer.parameter.DrawingParameters.STEP;
import static org.plumbline.layer.parameter.DrawingParameters.TOLERANCE;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.triangle.Side;

/** Spheroidal triangles from any sufficient elements. */
public final class TriangleOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> FEATURES =
      Parameter.table("features")
          .required()
          .help(
              "A problem in each row, in degrees and metres; an empty cell is an unknown. With vertices I and J from 1 to 3: latI, lonI, angleI, dlonIJ, sIJ, aziIJ, footIJ, perpIJ, meridIJ, psiIJ. More elements than needed are adjusted by least squares, with any sigmas such as sd_s12 (metres) or sd_azi12 (arcseconds).");

  public static final Parameter<String> KIND =
      Parameter.choice(
              "kind", String.class, List.of("general", "polar", "right", TriangleJob.RESECTION))
          .placeholder("KIND")
          .usual()
          .help(
              "general takes five elements; polar (pole, 1, 2) and right (1, foot, 2) take three of side 12; resection finds a station from three known points, lat1 to lon3, and its readings dir1, dir2, dir3 or clockwise angles angle12, angle23.")
          .orElse("general");

  public static final Parameter<Side> SIDE =
      Parameter.choice("side", Side.class)
          .readBy(Side::parse)
          .usual()
          .help(
              "Keep the solutions with vertex 3 to the %s of the line from 1 to 2. A column side does so for its own row.")
          .byDefault("both");

  public static final Parameter<String> ELEMENTS =
      Parameter.text("elements")
          .placeholder("LIST")
          .help(
              "The elements of the result beside those given: all, usual, or names and families such as s13,angle,lat3.")
          .byDefault("all[, or usual with {dms}]");

  public static final Parameter<Integer> EFFORT =
      Parameter.integer("effort")
          .help("How long to search for further solutions, from 1 to 100.")
          .byDefault("10 for five elements of a general triangle, else 4");

  public static final Parameter<Boolean> STRICT =
      Parameter.flag("strict")
          .help("Stop at a row with a bad value or too few elements, instead of marking it.");

  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result")
          .help(
              "One polygon per solution, with solution, side, status, condition, every element, area and excess (arcseconds); after an adjustment also sigma0, residuals (v_...) and standard errors (se_...). A problem with no solution gives one feature with its status and reason. A resection gives a point, with lat, lon and its distance from the danger circle.");

  @Override
  public String title() {
    return "Spheroidal triangles";
  }

  @Override
  public String summary() {
    return "Spheroidal triangles from any sufficient elements.";
  }

  @Override
  public String description() {
    return "Solves a triangle of shortest lines on the ellipsoid from any sufficient set of its latitudes, longitudes, sides, azimuths, angles and perpendiculars, one problem per feature. Gives each solution as a geodesic polygon, and adjusts redundant elements by least squares. Also finds a station by resection from three known points.";
  }

  @Override
  public List<String> reference() {
    return List.of(
        "  latI, lonI   a vertex; with no longitude given, lon1 is 0",
        "  dlonIJ, sIJ  difference of longitude, and side (12, 23 or 13)",
        "  aziIJ        azimuth at I towards J",
        "  angleI       interior angle",
        "  perpIJ       perpendicular from J onto the meridian of I, positive if J is to the east",
        "  footIJ       latitude of its foot",
        "  meridIJ      meridian arc from I to that foot, positive northwards",
        "  psiIJ        angle at J between the side and the perpendicular",
        "  sd_NAME      sigma of an element, or of every angle, length or coord (arcseconds, metres)",
        "  side         left or right: where vertex 3 lies, seen along 1 to 2",
        "",
        "Sides and angles with a latitude and no azimuth give the shape alone.");
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(FEATURES, KIND, SIDE, ELEMENTS, EFFORT, STRICT, TOLERANCE, STEP, ANTIMERIDIAN);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    return Results.of(RESULT, TriangleJob.run(arguments, monitor));
  }
}
