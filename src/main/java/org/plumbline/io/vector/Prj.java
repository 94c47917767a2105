package org.plumbline.io.vector;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.factory.epsg.hsql.ThreadedHsqlEpsgFactory;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.crs.Crs;

/**
 * Reads a .prj file. Esri's dialect of WKT has no codes and no datum shifts, so the datum is looked
 * up in the EPSG database by its name.
 */
public final class Prj {
  private static final int MOST_BYTES = 100_000;
  private static final Pattern NOISE = Pattern.compile("^(gcs|d)_|datum|ensemble| v1$|[^a-z0-9+]");
  private static final String NAMES =
      """
      SELECT c.coord_ref_sys_code, c.coord_ref_sys_name, d.datum_name, a.alias
      FROM epsg_coordinatereferencesystem c JOIN epsg_datum d ON d.datum_code = c.datum_code
      LEFT JOIN epsg_alias a ON a.object_code = d.datum_code AND a.object_table_name = 'epsg_datum'
      WHERE c.coord_ref_sys_kind = 'geographic 2D' AND c.deprecated = 0 ORDER BY 1""";

  private Prj() {}

  /** The CRS that the file defines. */
  public static CoordinateReferenceSystem read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(new String(in.readNBytes(MOST_BYTES), UTF_8));
    }
  }

  public static CoordinateReferenceSystem parse(String wkt) throws IOException {
    CoordinateReferenceSystem crs = Crs.horizontal(Crs.parse(wkt));
    Integer code = Crs.code(crs);
    GeographicCRS base = Crs.lonLat(crs);
    if (base == DefaultGeographicCRS.WGS84 || wkt.contains("TOWGS84") || Crs.code(base) != null) {
      return crs;
    }
    GeographicCRS known = identify(crs instanceof ProjectedCRS p ? p.getBaseCRS() : base);
    if (known == null || code != null) {
      return crs;
    }
    if (crs instanceof ProjectedCRS projected) {
      return new DefaultProjectedCRS(
          Map.of("name", crs.getName().getCode()),
          withDatum(projected.getBaseCRS(), known),
          projected.getConversionFromBase().getMathTransform(),
          projected.getCoordinateSystem());
    }
    return withDatum((GeographicCRS) crs, known);
  }

  /** The known CRS itself if it counts as the file's does, and else only its datum. */
  private static GeographicCRS withDatum(GeographicCRS stated, GeographicCRS known) {
    return Crs.isLonLat(stated) && Crs.isLonLat(known)
        ? known
        : new DefaultGeographicCRS(
            stated.getName().getCode(), known.getDatum(), stated.getCoordinateSystem());
  }

  private static @Nullable GeographicCRS identify(GeographicCRS stated) throws IOException {
    for (int code :
        candidates(key(stated.getName().getCode()), key(stated.getDatum().getName().getCode()))) {
      var known = (GeographicCRS) Crs.parse("EPSG:" + code);
      var one = stated.getDatum();
      var other = known.getDatum();
      if (Math.abs(one.getEllipsoid().getSemiMajorAxis() - other.getEllipsoid().getSemiMajorAxis())
              < 1e-3
          && Math.abs(
                  one.getEllipsoid().getSemiMinorAxis() - other.getEllipsoid().getSemiMinorAxis())
              < 1e-3
          && (one.getPrimeMeridian().getGreenwichLongitude() == 0)
              == (other.getPrimeMeridian().getGreenwichLongitude() == 0)) {
        return known;
      }
    }
    return null;
  }

  private static List<Integer> candidates(String crsName, String datumName) throws IOException {
    // A name of a CRS fits best, and an alias worst: many datums have the alias ETRS89.
    List<List<Integer>> codes = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    try (Connection db = new ThreadedHsqlEpsgFactory().getDataSource().getConnection();
        Statement statement = db.createStatement();
        ResultSet rows = statement.executeQuery(NAMES)) {
      while (rows.next()) {
        for (int i = 0; i < codes.size(); i++) {
          String name = rows.getString(i + 2);
          if (name != null && List.of(crsName, datumName).contains(key(name))) {
            codes.get(i).add(rows.getInt(1));
          }
        }
      }
    } catch (SQLException e) {
      throw new IOException("cannot read the EPSG database: " + e.getMessage(), e);
    }
    return codes.stream().flatMap(List::stream).toList();
  }

  /** The same for D_ETRS_1989 as for ETRS89. */
  private static String key(String name) {
    return NOISE
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll("")
        .replaceAll("19(\\d\\d)", "$1");
  }
}
