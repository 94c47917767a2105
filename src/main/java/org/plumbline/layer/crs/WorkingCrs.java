package org.plumbline.layer.crs;

import java.util.Objects;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.text.Header;

/**
 * Where a job's positions lie: the CRS that the data came in, and the longitudes and latitudes on
 * its datum in which the work is done and the results are given. GeoTools' referencing is slow to
 * start, so a frame without a stated CRS does not touch it until {@link #crs} is called.
 */
public final class WorkingCrs {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final @Nullable SourceCrs stated;
  private final Ellipsoid ellipsoid;

  /** Whether the ellipsoid is not the one of the CRS, which leaves the datum unknown. */
  private final boolean custom;

  private WorkingCrs(@Nullable SourceCrs stated, @Nullable Ellipsoid override) {
    Ellipsoid own = stated == null ? Ellipsoid.WGS84 : Crs.ellipsoid(stated.lonLat().getDatum());
    this.stated = stated;
    this.ellipsoid = Objects.requireNonNullElse(override, own);
    this.custom = !ellipsoid.equals(own) && !Crs.alike(ellipsoid, own);
  }

  /**
   * The frame of a table.
   *
   * @param crs replaces the table's own; WGS 84 if there is neither
   * @param ellipsoid replaces the one of the CRS: a name, a=…,b=… or a=…,rf=…
   */
  public static WorkingCrs of(
      SimpleFeatureCollection features,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid) {
    return of(crs == null ? TableOrigin.of(features.getSchema()).crs() : crs, ellipsoid);
  }

  /** The frame of a job without a table. */
  public static WorkingCrs of(@Nullable CoordinateReferenceSystem crs, @Nullable String ellipsoid) {
    return new WorkingCrs(
        crs == null ? null : SourceCrs.of(crs),
        ellipsoid == null || ellipsoid.isBlank() ? null : Ellipsoid.parse(ellipsoid));
  }

  /**
   * The frame of a second table: this one, unless the argument or the table states a CRS. Ask
   * {@link #sharesDatum} before mixing the two.
   */
  public WorkingCrs forOther(
      SimpleFeatureCollection features, @Nullable CoordinateReferenceSystem crs) {
    CoordinateReferenceSystem own = crs == null ? TableOrigin.of(features.getSchema()).crs() : crs;
    if (own == null) {
      return this;
    }
    SourceCrs other = SourceCrs.of(own);
    return new WorkingCrs(
        other, custom && Datums.same(statedLonLat(), other.lonLat()) ? ellipsoid : null);
  }

  /** Whether the data or the user gave a CRS, so that it is more than the default. */
  public boolean isStated() {
    return stated != null;
  }

  /** Degrees east of Greenwich of the meridian from which the longitudes count. */
  public double primeMeridian() {
    return stated == null ? 0 : Geographic.primeMeridian(stated.lonLat().getDatum());
  }

  /** What the CRS says of heights, if anything. */
  public @Nullable VerticalCrs vertical() {
    return stated == null ? null : stated.vertical();
  }

  /** Metres in the unit of a projected CRS; 1 for any other. */
  public double gridUnit() {
    return stated != null && stated.crs() instanceof GridCrs grid ? grid.axes().metres() : 1;
  }

  /**
   * Whether positions and heights mean what they do on WGS 84, as a file without a CRS often does.
   */
  public boolean isLikeWgs84() {
    return (stated == null && !custom) || sharesDatum(new WorkingCrs(null, null));
  }

  /** The ellipsoid to compute on. */
  public Ellipsoid ellipsoid() {
    return ellipsoid;
  }

  /** The CRS of results: longitude, then latitude, in degrees. */
  public GeographicCRS crs() {
    return custom ? Crs.lonLat(ellipsoid) : statedLonLat();
  }

  /**
   * Whether latitudes, heights and deflections of both frames may be mixed. Whoever mixes them
   * should let {@link DatumRelation#report} tell the user.
   */
  public boolean sharesDatum(WorkingCrs other) {
    return this == other || relationTo(other).goTogether();
  }

  /** How this frame's datum, the first, stands to the other's. */
  public DatumRelation relationTo(WorkingCrs other) {
    return this == other ? DatumRelation.NONE : new DatumRelation(crs(), other.crs());
  }

  /** Whether a place has the same latitude and longitude in both, as far as EPSG's shifts tell. */
  public boolean coincides(WorkingCrs other) {
    return this == other || Datums.same(crs(), other.crs());
  }

  /** Carries longitudes and latitudes into another frame; refuses if no shift is known. */
  public Transform to(WorkingCrs other) {
    return Transform.between(coincides(other) ? other.crs() : crs(), other.crs());
  }

  /** A geometry in the data's CRS and axis order, with x as longitude and y as latitude. */
  public Geometry toLonLat(Geometry geometry) {
    Geometry lonLat = stated == null ? geometry : stated.toLonLat().apply(geometry);
    var box = lonLat.getEnvelopeInternal();
    if (!box.isNull() && !(box.getMinY() >= -90 && box.getMaxY() <= 90 && box.getWidth() < 1e5)) {
      throw new BadInputException(
          Message.of(
              "the geometry reaches beyond a latitude of 90; if it is projected, name its CRS with {crs}"));
    }
    return lonLat;
  }

  /** The point for a result layer. */
  public static Point point(double lat, double lon) {
    return GEOMETRY.createPoint(new Coordinate(lon, lat));
  }

  /** The name of the CRS of results. */
  @Override
  public String toString() {
    return Crs.name(crs());
  }

  public boolean isProjected() {
    return stated != null && stated.crs() instanceof ProjectedCRS;
  }

  /** Whether EPSG puts the northing first, which surveyors in such a CRS often call x. */
  public boolean officiallyNorthFirst() {
    Integer code = stated == null ? null : Crs.code(stated.crs());
    return code != null && Crs.isNorthFirst(code);
  }

  /** Refuses a heading whose unit is not the one of the projected CRS. */
  public void requireUnit(Header header) {
    Objects.requireNonNull(stated).requireUnit(header);
  }

  public Coordinate unproject(double east, double north, Consumer<String> warnings) {
    return Objects.requireNonNull(stated).unproject(east, north, warnings);
  }

  private GeographicCRS statedLonLat() {
    return stated == null ? DefaultGeographicCRS.WGS84 : stated.lonLat();
  }
}
