package org.plumbline.layer.fieldwork;

import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.geoid.StationIds;
import org.plumbline.layer.geoid.StationTable;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Angles;
import org.plumbline.layer.text.Quantity;
import org.plumbline.surface.Course;
import org.plumbline.surface.Station;

/** The line of a profile, from text or from a layer. */
final class Courses {
  private static final Pattern WORDS =
      Pattern.compile("(?is)\\s*(meridian|parallel|stations)\\s*[=:](.+)");
  private static final Pattern WKT = Pattern.compile("(?is)\\s*LINESTRING[ ZM]*\\(.*");

  /** Degrees within which one part of a line goes on where the last one ended. */
  private static final double JOINED = 1e-7;

  private Courses() {}

  static boolean resembles(String text) {
    return WORDS.matcher(text).matches() || WKT.matcher(text).matches();
  }

  static Course parse(String text, WorkingCrs frame, StationTable table) {
    List<Station> stations = table.stations();
    if (WKT.matcher(text).matches()) {
      try {
        return Course.through(
            frame.ellipsoid(), List.of(new WKTReader().read(text).getCoordinates()));
      } catch (ParseException | IllegalArgumentException e) {
        throw new BadInputException(
            "the line is not LINESTRING(lon lat, lon lat, ...): " + e.getMessage(), e);
      }
    }
    Matcher words = WORDS.matcher(text);
    if (!words.matches()) {
      throw new BadInputException(
          "the line '"
              + text
              + "' is none of meridian=LON, parallel=LAT, stations=ID,ID,... and LINESTRING(lon lat, ...)");
    }
    String value = words.group(2).strip();
    return switch (words.group(1).toLowerCase(Locale.ROOT)) {
      case "meridian" ->
          Course.meridian(frame.ellipsoid(), degrees(text, value, Quantity.LONGITUDE), stations);
      case "parallel" ->
          Course.parallel(frame.ellipsoid(), degrees(text, value, Quantity.LATITUDE), stations);
      default -> Course.through(frame.ellipsoid(), places(value.split(",", -1), table));
    };
  }

  private static double degrees(String line, String value, Quantity quantity) {
    try {
      return Angles.degrees(value, quantity);
    } catch (BadInputException e) {
      throw e.at("the line '" + line + "'");
    }
  }

  private static List<Coordinate> places(String[] typed, StationTable table) {
    StationIds ids = new StationIds(table.rows());
    return Arrays.stream(typed)
        .map(id -> place(ids.typed(id.strip(), "the line's"), table.stations()))
        .toList();
  }

  private static Coordinate place(String id, List<Station> stations) {
    List<Coordinate> places =
        stations.stream()
            .filter(s -> s.id().equals(id))
            .map(s -> new Coordinate(s.lon(), s.lat()))
            .distinct()
            .toList();
    if (places.size() != 1) {
      throw new BadInputException(
          "'"
              + id
              + "' is the id of "
              + (places.isEmpty() ? "no station" : "stations at different places"));
    }
    return places.get(0);
  }

  /** Points are joined in their order. The parts of a line must follow on from each other. */
  static Course read(SimpleFeatureCollection features, WorkingCrs frame, Monitor monitor) {
    WorkingCrs own = frame.forOther(features, null);
    Table table = Table.of(features, own, List.of(LAT, LON), monitor);
    List<Coordinate> vertices = new ArrayList<>();
    table.read(row -> append(row, vertices));
    if (own != frame) {
      Transform shift = own.to(frame);
      vertices.replaceAll(vertex -> shift.apply(vertex.x, vertex.y));
    }
    try {
      return Course.through(frame.ellipsoid(), vertices);
    } catch (BadInputException e) {
      throw e.at(table.name());
    }
  }

  private static Row append(Row row, List<Coordinate> vertices) {
    Geometry geometry = row.geometry();
    if (geometry == null || geometry.getDimension() == 0) {
      vertices.add(new Coordinate(row.number(LON), row.number(LAT)));
      return row;
    }
    Geometry lines = geometry.getDimension() == 2 ? geometry.getBoundary() : geometry;
    for (int part = 0; part < lines.getNumGeometries(); part++) {
      List<Coordinate> next = List.of(lines.getGeometryN(part).getCoordinates());
      if (!vertices.isEmpty()
          && !next.isEmpty()
          && !joins(vertices.get(vertices.size() - 1), next.get(0))) {
        throw new BadInputException(
            "a profile follows one line, but this one does not start where the last one ends");
      }
      vertices.addAll(next);
    }
    return row;
  }

  private static boolean joins(Coordinate end, Coordinate start) {
    return Math.hypot(Math.IEEEremainder(end.x - start.x, 360), end.y - start.y) < JOINED;
  }
}
