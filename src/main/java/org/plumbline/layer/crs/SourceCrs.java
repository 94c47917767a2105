package org.plumbline.layer.crs;

import java.util.function.Consumer;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Unit;

/**
 * The CRS that data came in, and the way from it to longitude and latitude on the same datum.
 *
 * @param area where the CRS is meant to be used, if it says
 */
record SourceCrs(
    CoordinateReferenceSystem crs,
    @Nullable VerticalCrs vertical,
    GeographicCRS lonLat,
    Transform toLonLat,
    @Nullable GeographicBoundingBox area) {
  /** Grids are often used somewhat beyond their zone. */
  private static final double MARGIN_DEGREES = 3;

  static SourceCrs of(CoordinateReferenceSystem given) {
    ResolvedCrs resolved = ResolvedCrs.of(given);
    CoordinateReferenceSystem crs = resolved.horizontal();
    GeographicCRS lonLat = Crs.lonLat(crs);
    return new SourceCrs(
        crs,
        resolved.vertical(),
        lonLat,
        Transform.between(crs, lonLat),
        CRS.getGeographicBoundingBox(crs));
  }

  void requireUnit(Header header) {
    Unit unit = header.unit();
    double metres = LengthUnits.metres(crs.getCoordinateSystem().getAxis(0).getUnit());
    // The tolerance lets "ft" stand for the survey foot.
    if (unit != null && Math.abs(unit.convert(1, Unit.METRE) / metres - 1) > 1e-5) {
      throw new BadInputException(
          "column %s is in %s, but %s counts in %s"
              .formatted(
                  Numbers.quote(header.text()), unit, Crs.name(crs), LengthUnits.name(metres)));
    }
  }

  /** Countries disagree on whether x is east or north, so a swap is looked for. */
  Coordinate unproject(double east, double north, Consumer<String> warnings) {
    if (!isInArea(east, north)) {
      if (isInArea(north, east)) {
        throw new BadInputException(
            "the position is outside the area of "
                + Crs.name(crs)
                + ", but inside it if the two are swapped; head them easting and northing");
      }
      warnings.accept("the position is far outside the area of " + Crs.name(crs));
    }
    return unproject(east, north);
  }

  private Coordinate unproject(double east, double north) {
    return Crs.isNorthFirst(crs) ? toLonLat.apply(north, east) : toLonLat.apply(east, north);
  }

  private boolean isInArea(double east, double north) {
    try {
      Coordinate position = unproject(east, north);
      double lon = position.x + Geographic.primeMeridian(lonLat.getDatum());
      return area == null || AreaOfUse.of(area).holds(lon, position.y, MARGIN_DEGREES);
    } catch (BadInputException farOutside) {
      return false;
    }
  }
}
