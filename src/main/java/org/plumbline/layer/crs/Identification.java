package org.plumbline.layer.crs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;

/**
 * Finds the EPSG object that a definition means. A code or a name only proposes one: it is taken if
 * its numbers agree with the definition's, which otherwise stands as it is.
 */
final class Identification {
  /** Of the grids on a datum, those with the most similar names are compared. */
  private static final int MOST_GRIDS = 12;

  /** Files round an ellipsoid's axes, by less than any two in use differ. */
  private static final double AXIS_METRES = 5e-3;

  private Identification() {}

  /** A decoded CRS in two dimensions, on EPSG's datum if it is known. Its axes stay as they are. */
  static GeographicCRS geographic(GeographicCRS crs) {
    boolean flat = crs.getCoordinateSystem().getDimension() == 2;
    GeodeticDatum datum = crs.getDatum();
    if (flat && (Crs.code(crs) != null || Crs.isWgs84(datum))) {
      return crs;
    }
    String name = crs.getName().getCode();
    GeographicCRS known = byDatum(name, datum, Crs.identifier(crs), Crs.identifier(datum));
    if (known == null && flat) {
      return crs;
    }
    return Geographic.on(
        known == null ? Geographic.of(name, datum) : known,
        Crs.isNorthFirst(crs),
        Geographic.degrees(crs));
  }

  /**
   * EPSG's geographic CRS of two dimensions on a datum.
   *
   * @param crsCode of any CRS that is said to be on it
   */
  static @Nullable GeographicCRS byDatum(
      String crsName,
      GeodeticDatum stated,
      @Nullable Integer crsCode,
      @Nullable Integer datumCode) {
    if (Crs.isWgs84(stated)) {
      return DefaultGeographicCRS.WGS84;
    }
    GeographicCRS known = byCode(crsName, stated, crsCode, datumCode);
    if (Geographic.isShifted(stated)) {
      // A stated shift yields only to those that EPSG has for a stated code.
      return known != null && DatumShift.isPublished(known) ? known : null;
    }
    boolean nameless = CrsNames.isBlank(stated.getName().getCode(), crsName);
    return known != null || nameless ? known : byName(crsName, stated);
  }

  private static @Nullable GeographicCRS byCode(
      String crsName,
      GeodeticDatum stated,
      @Nullable Integer crsCode,
      @Nullable Integer datumCode) {
    GeographicCRS claimed = baseOf(Epsg.find(crsCode));
    if (claimed != null && fits(claimed.getDatum(), stated)) {
      return flat(claimed) ? claimed : onDatum(claimed.getDatum(), claimed.getName().getCode());
    }
    GeodeticDatum coded = datumCode == null ? null : Epsg.datum(datumCode);
    return coded != null && fits(coded, stated) ? onDatum(coded, crsName) : null;
  }

  private static @Nullable GeographicCRS byName(String crsName, GeodeticDatum stated) {
    String datumName = stated.getName().getCode();
    for (String name : List.of(datumName, crsName)) {
      GeographicCRS named = first(CrsNames.geographicCodes(name), stated);
      if (named != null) {
        return named;
      }
    }
    String key = CrsNames.key(datumName);
    for (int code : Epsg.codes(GeodeticDatum.class, name -> CrsNames.key(name).equals(key))) {
      GeodeticDatum datum = Epsg.datum(code);
      if (datum != null && fits(datum, stated)) {
        return onDatum(datum, crsName);
      }
    }
    return null;
  }

  /** A datum's CRS is numbered 2000 less, or has the name of the datum or its abbreviation. */
  static GeographicCRS onDatum(GeodeticDatum datum, String crsName) {
    Integer code = Crs.identifier(datum);
    Stream<String> names =
        Stream.concat(
            Stream.of(crsName, datum.getName().getCode()),
            datum.getAlias().stream().map(alias -> alias.tip().toString()));
    Stream<Integer> codes =
        Stream.concat(
            code != null && code / 1000 == 6 ? Stream.of(code - 2000) : Stream.empty(),
            names.flatMap(name -> CrsNames.geographicCodes(name).stream()));
    return codes
        .flatMap(each -> Stream.ofNullable(baseOf(Epsg.find(each))))
        .filter(crs -> flat(crs) && Objects.equals(Crs.identifier(crs.getDatum()), code))
        .findFirst()
        .orElseGet(() -> Geographic.of(crsName, datum));
  }

  /** The same datum with longitudes from Greenwich, if EPSG has it; otherwise the argument. */
  static GeographicCRS onGreenwich(GeographicCRS crs) {
    GeodeticDatum datum = crs.getDatum();
    if (Geographic.primeMeridian(datum) == 0 || Crs.identifier(datum) == null) {
      return crs;
    }
    String name =
        Crs.plainName(onDatum(datum, Crs.plainName(crs))).replaceFirst(" \\(\\w+\\)$", "");
    var twin = new DefaultGeodeticDatum(name, datum.getEllipsoid(), DefaultPrimeMeridian.GREENWICH);
    GeographicCRS known = first(CrsNames.geographicCodes(name), twin);
    return known == null ? crs : Crs.lonLat(known);
  }

  /**
   * EPSG's grid that coincides with a definition, or else the definition. Its east axis is first.
   *
   * @param hasAxes whether the definition states them; if not, those of its code hold
   */
  static GridCrs grid(GridCrs defined, @Nullable Integer claimed, boolean hasAxes) {
    GridCrs stated = defined.with(defined.axes().asInFiles());
    GridCrs coded = findGrid(claimed);
    if (coded != null) {
      GridAxes axes = hasAxes ? stated.axes() : coded.axes().in(stated.axes().metres());
      // EPSG has moved some grids from ETRS89 and its like to a national realisation.
      if (stated.with(axes).coincides(coded)
          && new DatumRelation(stated.getBaseCRS(), coded.getBaseCRS()).isOneFrame()) {
        return coded;
      }
    }
    for (int code : similarGrids(stated)) {
      GridCrs known = findGrid(code);
      if (known != null
          && Datums.identical(stated.getBaseCRS(), known.getBaseCRS())
          && stated.coincides(known)) {
        return known;
      }
    }
    return stated;
  }

  /** EPSG's heights that agree with a definition in unit and direction, or else the definition. */
  static VerticalCrs vertical(VerticalCrs stated) {
    List<Integer> codes = new ArrayList<>();
    if (stated.code() != null) {
      codes.add(stated.code());
    } else if (stated.namesDatum()) {
      String key = CrsNames.verticalKey(stated.name());
      codes.addAll(Epsg.codes(VerticalCRS.class, name -> CrsNames.verticalKey(name).equals(key)));
    }
    for (int code : codes) {
      if (Epsg.find(code) instanceof VerticalCRS) {
        VerticalCrs known = VerticalCrs.ofCode(code);
        if (known.depth() == stated.depth() && LengthUnits.alike(known.metres(), stated.metres())) {
          return known;
        }
      }
    }
    return new VerticalCrs(stated.name(), null, false, stated.metres(), stated.depth());
  }

  /** The code of the 3D or compound CRS that has these parts. */
  static @Nullable Integer whole(CoordinateReferenceSystem horizontal, VerticalCrs vertical) {
    Integer code = Crs.code(horizontal);
    if (code == null || (vertical.code() == null && !vertical.equals(VerticalCrs.ellipsoidal(1)))) {
      return null;
    } else if (code == 4326 && vertical.ellipsoidal()) {
      return 4979;
    }
    String name = Crs.plainName(horizontal);
    List<Integer> codes =
        vertical.ellipsoidal()
            ? Epsg.codes(GeographicCRS.class, name::equals)
            : Epsg.codes(CompoundCRS.class, (name + " + " + vertical.name())::equals);
    for (int candidate : codes) {
      CoordinateReferenceSystem crs = Epsg.find(candidate);
      if (crs != null
          && vertical.equals(ResolvedCrs.verticalPart(crs))
          && code.equals(Crs.code(Crs.horizontal(crs)))) {
        return candidate;
      }
    }
    return null;
  }

  private static List<Integer> similarGrids(GridCrs stated) {
    GeographicCRS base = stated.getBaseCRS();
    if (Crs.code(base) == null && Crs.identifier(base.getDatum()) == null) {
      return List.of();
    }
    Set<String> datums = new HashSet<>(Set.of(Crs.plainName(base)));
    Stream.ofNullable(Epsg.find(Crs.code(base)))
        .flatMap(official -> official.getAlias().stream())
        .forEach(alias -> datums.add(alias.tip().toString()));
    Set<String> words = CrsNames.words(stated.getName().getCode());
    Map<Integer, String> names = Epsg.names(ProjectedCRS.class);
    record Candidate(int code, double likeness) {}
    return names.entrySet().stream()
        .filter(grid -> isOn(datums, grid.getValue()))
        .map(grid -> new Candidate(grid.getKey(), CrsNames.likeness(words, grid.getValue())))
        .sorted(Comparator.comparingDouble(Candidate::likeness).reversed())
        .limit(MOST_GRIDS)
        .map(Candidate::code)
        .toList();
  }

  /** Most grids have their datum before a slash. */
  private static boolean isOn(Set<String> datums, String grid) {
    int slash = grid.indexOf(" / ");
    return slash < 0 || datums.contains(grid.substring(0, slash).replace("-extended", ""));
  }

  private static @Nullable GridCrs findGrid(@Nullable Integer code) {
    try {
      return Epsg.find(code) instanceof ProjectedCRS crs
          ? (GridCrs) Crs.asInFiles(ResolvedCrs.of(crs).horizontal())
          : null;
    } catch (BadInputException unsupported) {
      return null;
    }
  }

  private static @Nullable GeographicCRS first(List<Integer> codes, GeodeticDatum stated) {
    for (int code : codes) {
      GeographicCRS crs = baseOf(Epsg.find(code));
      if (crs != null && flat(crs) && fits(crs.getDatum(), stated)) {
        return crs;
      }
    }
    return null;
  }

  private static @Nullable GeographicCRS baseOf(@Nullable CoordinateReferenceSystem crs) {
    if (crs instanceof CompoundCRS) {
      return baseOf(CRS.getHorizontalCRS(crs));
    } else if (crs instanceof ProjectedCRS projected) {
      return projected.getBaseCRS();
    }
    return crs instanceof GeographicCRS geographic ? geographic : null;
  }

  private static boolean flat(GeographicCRS crs) {
    return crs.getCoordinateSystem().getDimension() == 2;
  }

  private static boolean fits(GeodeticDatum known, GeodeticDatum stated) {
    Ellipsoid one = Crs.ellipsoid(known);
    Ellipsoid other = Crs.ellipsoid(stated);
    return Math.abs(one.a() - other.a()) < AXIS_METRES
        && Math.abs(one.b() - other.b()) < AXIS_METRES
        && Math.abs(Geographic.primeMeridian(known) - Geographic.primeMeridian(stated)) < 1e-7;
  }
}
