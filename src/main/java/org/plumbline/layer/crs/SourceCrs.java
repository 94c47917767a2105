package org.plumbline.layer.crs;

import java.util.function.Consumer;
import javax.measure.quantity.Length;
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
import si.uom.SI;

/**
 * The CRS that data came in, and the way from it to longitude and latitude on the same datum.
 *
 * @param area where the CRS is meant to be used, if it says
 */
record SourceCrs(
    CoordinateReferenceSystem crs,
    GeographicCRS lonLat,
    Transform toLonLat,
    @Nullable GeographicBoundingBox area) {
  /** Grids are often used somewhat beyond their zone, and some count from another meridian. */
  private static final double MARGIN_DEGREES = 3;

  static SourceCrs of(CoordinateReferenceSystem given) {
    CoordinateReferenceSystem crs = Crs.horizontal(given);
    GeographicCRS lonLat = Crs.lonLat(crs);
    boolean greenwich = lonLat.getDatum().getPrimeMeridian().getGreenwichLongitude() == 0;
    return new SourceCrs(
        crs,
        lonLat,
        Transform.between(crs, lonLat),
        greenwich ? CRS.getGeographicBoundingBox(crs) : null);
  }

  void requireUnit(Header header) {
    Unit unit = header.unit();
    var own = crs.getCoordinateSystem().getAxis(0).getUnit().asType(Length.class);
    double metres = own.getConverterTo(SI.METRE).convert(1.0);
    // The tolerance lets "ft" stand for the survey foot.
    if (unit != null && Math.abs(unit.convert(1, Unit.METRE) / metres - 1) > 1e-5) {
      throw new BadInputException(
          "column %s is in %s, but %s counts in %s"
              .formatted(Numbers.quote(header.text()), unit, Crs.name(crs), own));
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
      return area == null || AreaOfUse.of(area).holds(position.x, position.y, MARGIN_DEGREES);
    } catch (BadInputException farOutside) {
      return false;
    }
  }
}
