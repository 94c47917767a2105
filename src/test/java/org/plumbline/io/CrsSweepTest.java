package org.plumbline.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.apache.commons.io.IOUtils;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.io.vector.Prj;
import org.plumbline.io.vector.Reprojection;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.VerticalCrs;
import org.plumbline.layer.crs.Wkt;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.feature.Schema;
import org.plumbline.testing.Outside;

/**
 * CRSs in use around the world, in each form that GDAL gives them, are read as PROJ reads them; and
 * GDAL finds what we write in them. The whole list runs with {@code plumbline.noSkips}, and {@code
 * plumbline.codes} names others.
 */
class CrsSweepTest {
  private static final double METRES = 1e-3;

  /** PROJ may choose another of EPSG's shifts, or a grid. Those of ED50 claim 10 m. */
  private static final double SHIFT_METRES = 10;

  private static final double Z = 123.5;
  private static final boolean WHOLE = Boolean.getBoolean("plumbline.noSkips");

  @TempDir Path dir;
  private final Probe probe = new Probe();
  private final List<String> wrong = new ArrayList<>();
  private final List<String> refused = new ArrayList<>();
  private final Set<String> troubled = new TreeSet<>();
  private final Set<String> definitions = new HashSet<>();
  private final Map<String, Map<String, String>> written = new HashMap<>();
  private int identified;

  @Test
  void noneIsSilentlyWrongAndNearlyAllAgreeWithProj() throws IOException {
    Path script = Files.writeString(dir.resolve("sweep.py"), resource("crs_sweep.py"));
    List<String> codes = codes();
    List<Map<String, String>> cases =
        python(script, Stream.concat(Stream.of("make", dir), codes.stream()));
    for (Map<String, String> want : cases) {
      try {
        readAndWrite(want);
      } catch (BadInputException e) {
        refused.add(want.get("source") + ": " + e.getMessage());
        troubled.add(want.get("code"));
      }
    }
    List<Map<String, String>> found =
        python(script, Stream.concat(Stream.of("check"), written.keySet().stream()));
    found.forEach(this::compareWritten);

    System.out.printf(
        "%d CRSs, %d forms read (%d with their own code), %d files written, refused: %s%n",
        codes.size(), cases.size(), identified, found.size(), troubled);
    refused.forEach(System.out::println);
    wrong.forEach(System.out::println);
    assertEquals(List.of(), wrong);
    assertEquals(written.size(), found.size());
    assertTrue(cases.size() > 6 * codes.size() && found.size() >= 2.9 * codes.size());
    assertTrue(troubled.size() <= 0.03 * codes.size(), refused::toString);
    assertTrue(identified >= 0.95 * cases.size());
    assertTrue(!WHOLE || codes.size() >= 150);
  }

  private void readAndWrite(Map<String, String> want) throws IOException {
    String source = want.get("source");
    Coordinate xy = new Coordinate(number(want, "x"), number(want, "y"));
    CoordinateReferenceSystem crs;
    if (source.startsWith("EPSG:")) {
      crs = Crs.parse(source);
      compareDecoded(want, xy);
    } else if (source.contains("-text.")) {
      crs = Prj.read(Path.of(source));
    } else {
      SimpleFeatureCollection layer = Inputs.read(Path.of(source), ReadOptions.NONE, probe);
      crs = layer.getSchema().getCoordinateReferenceSystem();
      xy = ((Geometry) DataUtilities.first(layer).getDefaultGeometry()).getCoordinate();
    }
    compareRead(source, want, crs, xy);
    Integer code = ResolvedCrs.of(crs).code();
    identified += want.get("horizontal").equals(String.valueOf(code)) ? 1 : 0;
    // Forms that resolve to one definition would give the same files.
    if (definitions.add(want.get("code") + Wkt.of(crs))) {
      write(want, crs);
    }
    if (hasShift(want)) {
      Coordinate shifted = Transform.between(crs, DefaultGeographicCRS.WGS84).apply(xy.x, xy.y);
      near(source + " in WGS 84", want, "wgs_", shifted, SHIFT_METRES);
    }
  }

  /** As GeoServer hands it over: with the axes in EPSG's order, or with the longitude first. */
  private void compareDecoded(Map<String, String> want, Coordinate xy) {
    for (boolean eastFirst : List.of(true, false)) {
      CoordinateReferenceSystem crs;
      try {
        crs = CRS.decode(want.get("source"), eastFirst);
      } catch (FactoryException | IllegalArgumentException neverReachesUs) {
        return;
      }
      boolean swapped = runsAlongMeridian(crs) != runsAlongMeridian(Crs.parse(want.get("source")));
      String what = want.get("source") + " decoded, " + (eastFirst ? "east first" : "official");
      compareRead(what, want, crs, swapped ? new Coordinate(xy.y, xy.x) : xy);
    }
  }

  private static boolean runsAlongMeridian(CoordinateReferenceSystem crs) {
    return crs.getCoordinateSystem()
        .getAxis(0)
        .getName()
        .getCode()
        .matches("(?i).*(north|south|lat).*");
  }

  private void compareRead(
      String what, Map<String, String> want, CoordinateReferenceSystem crs, Coordinate xy) {
    WorkingCrs frame = WorkingCrs.of(crs, null);
    near(what, want, "", frame.toLonLat(point(xy)).getCoordinate(), METRES);
    VerticalCrs z = frame.vertical();
    String kind = z == null ? "none" : z.ellipsoidal() ? "ellipsoidal" : "gravity";
    sameHeights(what, want, kind, z == null ? 1 : z.metres());
  }

  private void write(Map<String, String> want, CoordinateReferenceSystem crs) throws IOException {
    WorkingCrs frame = WorkingCrs.of(crs, null);
    var lonLat = new ResolvedCrs(frame.crs(), frame.vertical());
    var type = new Schema().geometry(Point.class, lonLat.crs()).build("points", null);
    Point point = point(new Coordinate(number(want, "lon"), number(want, "lat"), Z));
    var layer = DataUtilities.collection(Schema.feature(type, 1, new Object[] {point}));
    for (String format : List.of("gpkg", "shp", "geojson")) {
      Path file = dir.resolve(want.get("code") + "_" + definitions.size() + "." + format);
      probe.write(Reprojection.of(layer, crs, probe), file);
      written.put(file.toString(), want);
      var again =
          ResolvedCrs.of(
              Inputs.read(file, ReadOptions.NONE, probe)
                  .getSchema()
                  .getCoordinateReferenceSystem());
      if (!isShiftedGeoJson(file.toString(), want) && !Wkt.of(again.crs()).equals(Wkt.of(crs))) {
        wrong.add(file + " is read back as " + Wkt.of(again.crs()) + ", not " + Wkt.of(crs));
      }
    }
  }

  private void compareWritten(Map<String, String> got) {
    String file = got.get("file");
    Map<String, String> want = Objects.requireNonNull(written.get(file));
    Coordinate wgs84 = new Coordinate(number(got, "wgs_lon"), number(got, "wgs_lat"));
    if (isShiftedGeoJson(file, want)) {
      near(file, want, hasShift(want) ? "wgs_" : "", wgs84, SHIFT_METRES);
    } else {
      near(file, want, "back_", new Coordinate(number(got, "lon"), number(got, "lat")), METRES);
      if (hasShift(want)) {
        near(file + " in WGS 84", want, "wgs_", wgs84, 10 * METRES);
      }
    }
    sameHeights(file, want, got.get("heights"), number(got, "metres"));
    if (!want.get("heights").equals("none") && number(got, "z") != Z) {
      wrong.add(file + " has the height " + got.get("z"));
    }
  }

  private static boolean hasShift(Map<String, String> want) {
    return !Double.isNaN(number(want, "wgs_lon"));
  }

  /** RFC 7946 has degrees in WGS 84 only. */
  private static boolean isShiftedGeoJson(String file, Map<String, String> want) {
    return file.endsWith(".geojson") && Math.abs(number(want, "x") - number(want, "lon")) < 1e-9;
  }

  private void sameHeights(String what, Map<String, String> want, String kind, double metres) {
    if (!kind.equals(want.get("heights")) || Math.abs(metres - number(want, "metres")) > 1e-12) {
      wrong.add(
          "%s has heights %s in %s m, not %s in %s m"
              .formatted(what, kind, metres, want.get("heights"), want.get("metres")));
    }
  }

  private void near(
      String what, Map<String, String> want, String prefix, Coordinate got, double most) {
    double metres =
        Geodesic.WGS84.Inverse(
                number(want, prefix + "lat"), number(want, prefix + "lon"), got.y, got.x)
            .s12;
    if (!(metres <= most)) {
      wrong.add(what + " is " + metres + " m out");
    }
  }

  private static List<String> codes() throws IOException {
    String named = System.getProperty("plumbline.codes");
    String list = named == null ? resource("crs-sweep.txt").replaceAll("#.*", "") : named;
    return Stream.of(list.strip().split("[\\s,]+"))
        .filter(code -> WHOLE || named != null || code.endsWith("*"))
        .map(code -> code.replace("*", ""))
        .toList();
  }

  private static List<Map<String, String>> python(Path script, Stream<Object> args) {
    return Outside.python("osgeo", Stream.concat(Stream.of(script), args).toArray())
        .succeeded()
        .rows();
  }

  private static String resource(String name) throws IOException {
    return IOUtils.resourceToString("/org/plumbline/io/" + name, UTF_8);
  }

  private static Point point(Coordinate position) {
    return new GeometryFactory().createPoint(position);
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column).replace("inf", "Infinity").replace("nan", "NaN"));
  }
}
