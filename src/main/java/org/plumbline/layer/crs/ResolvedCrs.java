package org.plumbline.layer.crs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.text.Numbers;

/**
 * A CRS taken apart and identified. Every CRS passes through here before it is used, whether it
 * comes as text or already decoded.
 *
 * @param horizontal geographic or projected, of two dimensions, with its EPSG code if it has one
 * @param vertical null if the CRS says nothing of heights
 */
public record ResolvedCrs(CoordinateReferenceSystem horizontal, @Nullable VerticalCrs vertical) {
  /** EPSG:2056 or the bare number, a URN, or the address of a definition. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:(?:.*[:/])?(?:EPSG|ESRI)(?::[\\d.]*:|/[\\d.]+/|: ?| |\\.xml#))?(\\d{4,6})");

  /** What stands before the parts of a compound URN or address, and between them. */
  private static final String COMPOUND = "(?i)^urn:ogc:def:crs,|^.*/crs-compound\\?1=";

  private static final String JOINT = "\\s*[+,]\\s*|&(amp;)?2=";

  /**
   * The CRS of a code, a URN, two of them joined, or WKT in any dialect. Its east axis comes first,
   * as files store it.
   */
  public static ResolvedCrs parse(String text) {
    String name = text.strip();
    if (name.contains("[")) {
      try {
        return WktCrs.parse(name);
      } catch (BadInputException e) {
        throw e.at("cannot use the CRS " + Numbers.quote(name.replaceAll("\\s+", " ")));
      }
    }
    String[] parts = name.replaceFirst(COMPOUND, "").split(JOINT, -1);
    if (parts.length > 2) {
      throw unknown(name);
    } else if (parts.length == 2) {
      VerticalCrs vertical = VerticalCrs.ofCode(code(parts[1], name));
      return single(parts[0], name).with(vertical);
    }
    return single(parts[0], name);
  }

  /** A CRS that is already decoded. Its axes keep their order, since its coordinates are in it. */
  public static ResolvedCrs of(CoordinateReferenceSystem crs) {
    CoordinateReferenceSystem part = Crs.horizontal(crs);
    if (part instanceof ProjectedCRS foreign && !(part instanceof GridCrs)) {
      part = adopt(foreign);
    }
    return new ResolvedCrs(part, verticalPart(crs));
  }

  /** The EPSG code of the horizontal part. */
  public @Nullable Integer code() {
    return Crs.code(horizontal);
  }

  /** The one code that EPSG has for both parts together, if any. */
  public @Nullable Integer wholeCode() {
    return vertical == null ? code() : Identification.whole(horizontal, vertical);
  }

  /** The same horizontal CRS with other heights, or with none. */
  public ResolvedCrs with(@Nullable VerticalCrs heights) {
    return new ResolvedCrs(horizontal, heights);
  }

  /** Both parts as one object, for a layer's schema. {@link #of} takes it apart again. */
  public CoordinateReferenceSystem crs() {
    if (vertical == null) {
      return horizontal;
    }
    String name = Crs.plainName(horizontal) + " + " + vertical.name();
    return new DefaultCompoundCRS(name, horizontal, vertical.crs()) {
      private static final long serialVersionUID = 1L;

      /** GeoTools cannot write our projections, and picocli prints the value of every option. */
      @Override
      public String toString() {
        return getName().getCode();
      }
    };
  }

  /** The name for a message. */
  @Override
  public String toString() {
    if (vertical == null) {
      return Crs.name(horizontal);
    }
    String heights = vertical.name();
    if (vertical.code() != null) {
      heights += " (EPSG:" + vertical.code() + ")";
    } else if (vertical.metres() != 1) {
      heights += " (" + vertical.unitName() + ")";
    }
    return Crs.name(horizontal) + " + " + heights;
  }

  /** What any CRS says of heights, even one whose horizontal part cannot be used. */
  public static @Nullable VerticalCrs verticalPart(CoordinateReferenceSystem crs) {
    if (crs instanceof VerticalCRS vertical) {
      return VerticalCrs.of(vertical);
    } else if (crs instanceof CompoundCRS compound) {
      for (CoordinateReferenceSystem part : compound.getCoordinateReferenceSystems()) {
        VerticalCrs vertical = verticalPart(part);
        if (vertical != null) {
          String name = crs.getName().getCode();
          boolean asNamed = Crs.identifier(crs) == null || name.endsWith(vertical.name());
          return asNamed ? vertical : vertical.within(name);
        }
      }
    } else if ((crs instanceof GeographicCRS || crs instanceof ProjectedCRS)
        && crs.getCoordinateSystem().getDimension() == 3) {
      return VerticalCrs.ellipsoidal(
          LengthUnits.metres(crs.getCoordinateSystem().getAxis(2).getUnit()));
    }
    return null;
  }

  private static ResolvedCrs single(String part, String whole) {
    Matcher ogc = Pattern.compile("(?i)(?:.*CRS:?)(84h?|83|27)").matcher(part);
    int code =
        ogc.matches()
            ? List.of(4326, 4979, 4269, 4267)
                .get(List.of("84", "84h", "83", "27").indexOf(ogc.group(1).replace('H', 'h')))
            : part.matches("(?i)WGS ?84") ? 4326 : code(part, whole);
    if (code == 4326 || code == 4979) {
      return new ResolvedCrs(
          DefaultGeographicCRS.WGS84, code == 4326 ? null : VerticalCrs.ellipsoidal(1));
    }
    ResolvedCrs official = of(Epsg.decode(code));
    String name = Crs.plainName(official.horizontal);
    if (name.endsWith(" (3D)")) {
      // A grid with a third axis, which is lost in building it.
      for (int flat : Epsg.codes(ProjectedCRS.class, name.replace(" (3D)", "")::equals)) {
        return single(Integer.toString(flat), whole).with(VerticalCrs.ellipsoidal(1));
      }
    }
    return new ResolvedCrs(Crs.asInFiles(official.horizontal), official.vertical);
  }

  private static int code(String part, String whole) {
    Matcher code = CODE.matcher(part);
    if (!code.matches()) {
      throw unknown(whole);
    }
    return Integer.parseInt(code.group(1));
  }

  private static BadInputException unknown(String text) {
    return new BadInputException(
        Numbers.quote(text)
            + " is no CRS; give an EPSG code such as EPSG:2056 or EPSG:25832+7837, WKT, or a .prj file");
  }

  /** GeoTools' own text is the one complete account that it gives of a projection. */
  private static GridCrs adopt(ProjectedCRS crs) {
    try {
      WktNode node = WktNode.parse(((Formattable) crs).toWKT(0, false)).get(0);
      GeographicCRS base = Identification.geographic(crs.getBaseCRS());
      GridCrs grid = WktGrid.read(node, base, Geographic.degrees(crs.getBaseCRS()));
      GridAxes axes = GridAxes.of(crs.getCoordinateSystem());
      // Without axes of its own, Esri's text has turned the grid by its parameters.
      boolean turned = !axes.west() && grid.axes().west();
      return GridCrs.of(
          crs.getName().getCode(),
          Crs.identifier(crs),
          crs.getDomainOfValidity(),
          grid.getBaseCRS(),
          grid.projection(),
          turned ? grid.axes() : axes);
    } catch (BadInputException e) {
      throw e.at("cannot use the CRS " + Crs.name(crs));
    }
  }
}
