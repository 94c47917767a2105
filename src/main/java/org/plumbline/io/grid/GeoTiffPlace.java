package org.plumbline.io.grid;

import it.geosolutions.imageio.plugins.tiff.GeoTIFFTagSet;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.tiff.TiffImage;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.crs.VerticalCrs;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.text.Unit;

/**
 * Where a TIFF lies, by the files beside it or by its own keys.
 *
 * @param toMap from a pixel's column and row to its centre
 * @param vertical what the file says of its heights, if anything
 */
record GeoTiffPlace(
    AffineTransform toMap, @Nullable ResolvedCrs crs, @Nullable VerticalCrs vertical) {
  /** ArcGIS puts its own WKT into a citation. */
  private static final Pattern ESRI = Pattern.compile("ESRI PE String = ([^|]*\\])");

  private static final int MATRIX_TERMS = 16;

  static GeoTiffPlace of(TiffImage image, AuxXml aux, Path file) throws IOException {
    GeoKeyDirectory keys = new GeoKeyDirectory(image);
    AffineTransform toMap = aux.place() == null ? toMap(image, keys) : aux.place();
    toMap = toMap == null ? Sidecars.worldFile(file) : toMap;
    if (toMap == null) {
      throw new BadInputException("the TIFF does not say where it lies");
    }
    ResolvedCrs crs = aux.crs();
    crs = crs == null ? crs(keys) : crs;
    VerticalCrs vertical = crs == null ? null : crs.vertical();
    return new GeoTiffPlace(toMap, crs, vertical == null ? vertical(keys) : vertical);
  }

  private static @Nullable AffineTransform toMap(TiffImage image, GeoKeyDirectory keys) {
    double[] tie = image.numbers(GeoTIFFTagSet.TAG_MODEL_TIE_POINT);
    double[] step = image.numbers(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE);
    double[] m = image.numbers(GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION);
    AffineTransform transform;
    if (tie.length >= 6 && step.length >= 2) {
      transform = new AffineTransform(step[0], 0, 0, -step[1], tie[3], tie[4]);
      transform.translate(-tie[0], -tie[1]);
    } else if (m.length == MATRIX_TERMS) {
      transform = new AffineTransform(m[0], m[4], m[1], m[5], m[3], m[7]);
    } else {
      return null;
    }
    if (keys.value(GeoKeys.RASTER_TYPE) != GeoKeys.PIXEL_IS_POINT) {
      transform.translate(0.5, 0.5);
    }
    return transform;
  }

  private static @Nullable ResolvedCrs crs(GeoKeyDirectory keys) {
    int model = keys.value(GeoKeys.MODEL_TYPE);
    boolean geographic = model == GeoKeys.GEOGRAPHIC;
    int code = keys.code(geographic ? GeoKeys.GEODETIC_CRS : GeoKeys.PROJECTED_CRS);
    Matcher esri = ESRI.matcher(keys.text());
    if (code != 0) {
      return inOwnUnit(ResolvedCrs.parse("EPSG:" + code), keys);
    } else if (esri.find()) {
      return ResolvedCrs.parse(esri.group(1));
    }
    if (model == 0) {
      return null;
    }
    GeoKeyWkt wkt = new GeoKeyWkt(keys);
    return ResolvedCrs.parse(geographic ? wkt.geographic() : wkt.projected());
  }

  /** A key may give a projected CRS another unit than its code has, and GDAL obeys it. */
  private static ResolvedCrs inOwnUnit(ResolvedCrs crs, GeoKeyDirectory keys) {
    Unit unit = keys.unit(GeoKeys.LINEAR_UNIT);
    if (unit != null
        && crs.horizontal() instanceof ProjectedCRS
        && Math.abs(
                unit.convert(1, Unit.METRE) / WorkingCrs.of(crs.horizontal(), null).gridUnit() - 1)
            > 1e-8) {
      throw new BadInputException(
          "the grid counts in %s, unlike its CRS %s; give it the right code with gdal_edit.py -a_srs"
              .formatted(unit, Crs.name(crs.horizontal())));
    }
    return crs;
  }

  private static @Nullable VerticalCrs vertical(GeoKeyDirectory keys) {
    Unit unit = keys.unit(GeoKeys.VERTICAL_UNIT);
    int code = keys.code(GeoKeys.VERTICAL_CRS);
    if (unit != null) {
      return VerticalCrs.gravityRelated(unit.convert(1, Unit.METRE));
    }
    // The usual codes are in metres, and are spared the start of the EPSG database. Those from
    // 5001 to 5199 are GeoTIFF 1.0's own, and say nothing of the unit.
    boolean metres = GeoKeys.isEllipsoidal(code) || (code > 5000 && code < 5200);
    return code != 0 && !metres ? VerticalCrs.ofCode(code) : null;
  }
}
