package org.plumbline.geodesic;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * The size of lines or polygons whose vertices (x = longitude, y = latitude) are joined by shortest
 * lines.
 *
 * @param length of all lines, or the perimeter of all rings, holes included
 * @param area of the shells less their holes, each ring counting with the smaller of its two sides;
 *     0 for lines
 */
public record Measure(double length, double area, Status status) {
  /** Whether the figures can be taken as they are. */
  public enum Status {
    /** They can. */
    OK,
    /** An edge joins points that have more than one shortest line. */
    NOT_UNIQUE,
    /** The area is not that of the ground covered: rings cross, or a hole is not in its shell. */
    INVALID,
    /** The polygon encloses nothing. */
    ZERO_AREA
  }

  /** Measures lines or polygons, with any number of parts and holes. */
  public static Measure of(Geodesics geodesics, Geometry geometry) {
    return of((LineSolver) geodesics, geometry);
  }

  /** The same with the solver's kind of line, such as {@link Rhumbs}, between the vertices. */
  public static Measure of(LineSolver solver, Geometry geometry) {
    double length = 0;
    boolean unique = true;
    for (List<Coordinate[]> part : Parts.of(geometry)) {
      for (Coordinate[] points : part) {
        for (int i = 1; i < points.length; i++) {
          Segment edge = solver.inverse(points[i - 1], points[i]);
          length += edge.s12();
          unique &= edge.status() != Segment.Status.NOT_UNIQUE;
        }
      }
    }
    if (geometry.getDimension() != 2) {
      return new Measure(length, 0, unique ? Status.OK : Status.NOT_UNIQUE);
    }
    double area = area(solver, geometry);
    return new Measure(
        length, area, unique ? check(solver, geometry, length, area) : Status.NOT_UNIQUE);
  }

  /** A drawing is always valid, so it has the same area only if the polygon was valid too. */
  private static Status check(LineSolver solver, Geometry polygons, double length, double area) {
    double roundOff = solver.roundOff();
    double tolerance = Math.max(1e-5 * length, 100 * roundOff);
    Drawing drawing = new Drawing(solver, Spacing.tolerance(tolerance), Antimeridian.CUT);
    // Its rings are oriented. One that holds both poles is the whole map with a hole, hence modulo.
    double drawn =
        Parts.of(drawing.draw(polygons)).stream()
            .flatMap(List::stream)
            .mapToDouble(ring -> solver.signedArea(ring))
            .sum();
    double globe = solver.globeArea();
    if (area < -tolerance * length
        || area > globe + tolerance * length
        || Math.abs(Math.IEEEremainder(drawn - area, globe)) > tolerance * length) {
      return Status.INVALID;
    }
    if (Parts.of(polygons).stream().anyMatch(rings -> hasStrayHole(drawing, rings))) {
      return Status.INVALID;
    }
    return area > roundOff * length ? Status.OK : Status.ZERO_AREA;
  }

  /** A small hole outside its shell changes the area too little to be noticed that way. */
  private static boolean hasStrayHole(Drawing drawing, List<Coordinate[]> rings) {
    if (rings.size() < 2) {
      return false;
    }
    PreparedGeometry shell = PreparedGeometryFactory.prepare(drawing.polygon(rings.get(0)));
    return rings.stream()
        .skip(1)
        .map(drawing::polygon)
        .anyMatch(hole -> !hole.isEmpty() && !shell.intersects(hole));
  }

  private static double area(LineSolver solver, Geometry polygons) {
    double area = 0;
    for (List<Coordinate[]> rings : Parts.of(polygons)) {
      for (int i = 0; i < rings.size(); i++) {
        area += (i == 0 ? 1 : -1) * Math.abs(solver.signedArea(rings.get(i)));
      }
    }
    return area;
  }
}
