package org.plumbline.layer.crs;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.crs.projection.Projection;
import org.plumbline.layer.crs.projection.ProjectionMethod;
import org.plumbline.layer.crs.projection.ProjectionParameter;

/** Reads the projection and the axes of a projected CRS, with the habits of each dialect. */
final class WktGrid {
  private static final String ODD_PARAMETERS =
      "semi_major|semi_minor|auxiliary_sphere_type|x_scale|y_scale";

  private final WktNode node;
  private final Map<ProjectionParameter, Double> values = new EnumMap<>(ProjectionParameter.class);
  private final Map<String, Double> odd = new HashMap<>();
  private GeographicCRS base;
  private ProjectionMethod method;
  private GridAxes axes;

  private WktGrid(WktNode node, GeographicCRS base, double degrees) {
    this.node = node;
    this.base = base;
    WktNode conversion = Objects.requireNonNullElse(node.find("CONVERSION"), node);
    method = method(conversion.require("PROJECTION|METHOD").name());
    double metres = LengthUnits.exact(WktCrs.axisUnit(node));
    List<WktNode> stated = node.all("AXIS");
    axes =
        stated.size() < 2
            ? new GridAxes(false, isSouthOriented(), isSouthOriented(), metres)
            : GridAxes.of(
                stated.get(0).name(), stated.get(0).text(1), stated.get(1).text(1), metres);
    for (WktNode parameter : conversion.all("PARAMETER")) {
      add(parameter, degrees, metres);
    }
  }

  /**
   * The CRS as the text defines it, without a code.
   *
   * @param degrees in the unit of the base CRS, in which WKT 1 gives angles
   */
  static GridCrs read(WktNode node, GeographicCRS base, double degrees) {
    WktGrid grid = new WktGrid(node, base, degrees);
    grid.turnAsEsriDoes();
    grid.findWebMercator();
    return GridCrs.of(
        node.name(), null, null, grid.base, Projection.of(grid.method, grid.values), grid.axes);
  }

  static ProjectionMethod method(String name) {
    ProjectionMethod method = ProjectionMethod.named(name);
    if (method == null) {
      throw new BadInputException(
          "its projection '%s' is not supported; transform the data to another CRS first"
              .formatted(name));
    }
    return method;
  }

  static ProjectionParameter parameter(String name) {
    ProjectionParameter parameter = ProjectionParameter.named(name);
    if (parameter == null) {
      throw new BadInputException("its projection has the unknown parameter '" + name + "'");
    }
    return parameter;
  }

  private void add(WktNode stated, double degrees, double metres) {
    String name = stated.name().toLowerCase(Locale.ROOT);
    if (name.matches(ODD_PARAMETERS)) {
      odd.put(name, stated.number(1));
      return;
    }
    ProjectionParameter parameter = parameter(stated.name());
    WktNode unit = stated.find("ANGLEUNIT|LENGTHUNIT|SCALEUNIT|UNIT");
    double factor =
        switch (parameter.quantity()) {
          case ANGLE -> unit == null ? degrees : WktCrs.degrees(unit.number(1));
          case LENGTH -> unit == null ? metres : LengthUnits.exact(unit.number(1));
          case RATIO -> unit == null ? 1 : unit.number(1);
        };
    values.put(parameter, factor * stated.number(1));
  }

  private boolean isSouthOriented() {
    return method == ProjectionMethod.TRANSVERSE_MERCATOR_SOUTH;
  }

  /** Esri has no axes, and turns a grid by its parameters. */
  private void turnAsEsriDoes() {
    double scale = values.getOrDefault(ProjectionParameter.SCALE, 1.0);
    if (scale < 0 && (isSouthOriented() || method == ProjectionMethod.TRANSVERSE_MERCATOR)) {
      method = ProjectionMethod.TRANSVERSE_MERCATOR_SOUTH;
      values.put(ProjectionParameter.SCALE, -scale);
      axes = new GridAxes(false, true, true, axes.metres());
    } else if (!(scale > 0)) {
      throw new BadInputException("its scale factor is not positive");
    }
    if (method == ProjectionMethod.KROVAK && odd.containsKey("x_scale")) {
      double x = odd.getOrDefault("x_scale", 1.0);
      double turn = Objects.requireNonNullElse(values.remove(ProjectionParameter.GRID_ANGLE), 0.0);
      if (odd.getOrDefault("y_scale", 1.0) != 1 || !(x == 1 ? turn == 0 : x == -1 && turn == 90)) {
        throw new BadInputException("its Krovak grid is turned in an unknown way");
      }
      axes = new GridAxes(x == 1, x == 1, x == 1, axes.metres());
    }
  }

  /** WKT 1 cannot say that a sphere's formulas are used on an ellipsoid, so each dialect hints. */
  private void findWebMercator() {
    Ellipsoid ellipsoid = Crs.ellipsoid(base.getDatum());
    WktNode extension = node.find("EXTENSION");
    double minor = odd.getOrDefault("semi_minor", ellipsoid.b());
    boolean hinted =
        node.name().matches("(?i).*(pseudo|web|google|popular visualisation).*mercator.*")
            || minor == Ellipsoid.WGS84.a()
            || (extension != null && extension.text(1).contains("+b=6378137"))
            || Objects.equals(node.code(), 3857);
    if (hinted
        && ellipsoid.a() == Ellipsoid.WGS84.a()
        && (method == ProjectionMethod.MERCATOR_1SP || method == ProjectionMethod.MERCATOR_2SP)
        && values.getOrDefault(ProjectionParameter.PARALLEL_1, 0.0) == 0) {
      method = ProjectionMethod.WEB_MERCATOR;
      base = ellipsoid.f() == 0 ? DefaultGeographicCRS.WGS84 : base;
    } else if (odd.getOrDefault("auxiliary_sphere_type", 0.0) != 0
        || (method != ProjectionMethod.WEB_MERCATOR && Math.abs(minor - ellipsoid.b()) > 1e-3)) {
      throw new BadInputException("its projection is on another ellipsoid than its datum");
    }
  }
}
