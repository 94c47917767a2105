package org.plumbline.layer.crs;

import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.referencing.crs.DefaultVerticalCRS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.geotools.referencing.cs.DefaultVerticalCS;
import org.geotools.referencing.datum.DefaultVerticalDatum;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/**
 * What a CRS says of heights.
 *
 * @param code of EPSG, which has none for ellipsoidal heights
 * @param ellipsoidal whether they count from the ellipsoid; otherwise they are gravity-related
 * @param metres in their unit: 1, 0.3048, 1200/3937 or another
 * @param depth whether they count downwards
 */
public record VerticalCrs(
    String name, @Nullable Integer code, boolean ellipsoidal, double metres, boolean depth) {
  private static final String UNKNOWN = "gravity-related height";

  public static VerticalCrs ellipsoidal(double metres) {
    return new VerticalCrs("ellipsoidal height", null, true, LengthUnits.exact(metres), false);
  }

  /** Heights above a geoid whose vertical datum is not known. */
  public static VerticalCrs gravityRelated(double metres) {
    return new VerticalCrs(UNKNOWN, null, false, LengthUnits.exact(metres), false);
  }

  /** The heights of a vertical, a 3D or a compound code, as a GeoTIFF's vertical key has one. */
  public static VerticalCrs ofCode(int code) {
    CoordinateReferenceSystem crs = Epsg.decode(code);
    VerticalCrs vertical = ResolvedCrs.verticalPart(crs);
    if (vertical == null) {
      throw new BadInputException("EPSG:" + code + " says nothing of heights");
    }
    return crs instanceof VerticalCRS && !Objects.equals(vertical.code, code)
        ? vertical.variant(Epsg.names(VerticalCRS.class).getOrDefault(code, vertical.name), code)
        : vertical;
  }

  /**
   * The part of one of EPSG's compound CRSs. For heights in feet, or depths, that EPSG derives from
   * others, GeoTools gives those others, so that only the name still tells the truth.
   */
  VerticalCrs within(String compoundName) {
    String own = compoundName.replaceFirst(".* \\+ ", "");
    return Epsg.codes(VerticalCRS.class, each -> each.equals(own)).stream()
        .findFirst()
        .map(VerticalCrs::ofCode)
        .orElseGet(() -> own.endsWith(")") ? variant(own, null) : this);
  }

  private VerticalCrs variant(String label, @Nullable Integer id) {
    double unit =
        switch (label.replaceFirst(".*\\(", "(")) {
          case "(ftUS)" -> LengthUnits.US_FOOT;
          case "(ft)" -> LengthUnits.FOOT;
          case "(m)" -> 1;
          default -> metres;
        };
    return new VerticalCrs(label, id, false, unit, label.contains("depth"));
  }

  static VerticalCrs of(VerticalCRS crs) {
    CoordinateSystemAxis axis = crs.getCoordinateSystem().getAxis(0);
    double metres = LengthUnits.metres(axis.getUnit());
    return VerticalDatumType.ELLIPSOIDAL.equals(crs.getDatum().getVerticalDatumType())
        ? ellipsoidal(metres)
        : new VerticalCrs(
            crs.getName().getCode(),
            Crs.identifier(crs),
            false,
            metres,
            axis.getDirection().equals(AxisDirection.DOWN));
  }

  /** A coordinate as a height in metres, counted upwards. */
  public double toMetres(double z) {
    return (depth ? -z : z) * metres;
  }

  /** Heights on the same datum in another unit, with the code that EPSG has for those, if any. */
  public VerticalCrs in(double unit) {
    if (ellipsoidal) {
      return ellipsoidal(unit);
    }
    double exact = LengthUnits.exact(unit);
    String bare = name.replaceFirst(" ?\\((ft|ftUS|m)\\)$", "");
    return exact == metres
        ? this
        : Identification.vertical(new VerticalCrs(bare, null, false, exact, depth));
  }

  /** Whether both count from one surface, whatever their units and directions. */
  public boolean sharesDatum(VerticalCrs other) {
    return ellipsoidal == other.ellipsoidal
        && CrsNames.verticalKey(name).equals(CrsNames.verticalKey(other.name));
  }

  /** False for heights that are only known to be gravity-related. */
  public boolean namesDatum() {
    return ellipsoidal || !name.equals(UNKNOWN);
  }

  public String unitName() {
    return LengthUnits.name(metres);
  }

  String datumName() {
    return Epsg.find(code) instanceof VerticalCRS known
        ? known.getDatum().getName().getCode()
        : namesDatum() ? name : "unknown";
  }

  VerticalCRS crs() {
    VerticalDatumType type =
        ellipsoidal ? VerticalDatumType.ELLIPSOIDAL : VerticalDatumType.GEOIDAL;
    var axis =
        new DefaultCoordinateSystemAxis(
            depth ? "Depth" : "Height",
            depth ? AxisDirection.DOWN : AxisDirection.UP,
            LengthUnits.unit(metres));
    return new DefaultVerticalCRS(
        Epsg.label(name, code, null),
        new DefaultVerticalDatum(Epsg.label(name, null, null), type),
        new DefaultVerticalCS(axis));
  }
}
