package org.plumbline.layer.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;

/** Reads a CRS from WKT 2, or from WKT 1 as GDAL, Esri and GeoTools write it. */
final class WktCrs {
  private static final String PROJECTED = "PROJCS|PROJCRS|PROJECTEDCRS";
  private static final String GEOGRAPHIC =
      "GEOGCS|GEOGCRS|GEOGRAPHICCRS|GEODCRS|GEODETICCRS|BASEGEOGCRS|BASEGEODCRS";
  private static final String VERTICAL = "VERT_CS|VERTCS|VERTCRS|VERTICALCRS";
  private static final String DATUM = "DATUM|GEODETICDATUM|TRF|ENSEMBLE";
  private static final String UNIT = "UNIT|LENGTHUNIT|ANGLEUNIT";
  private static final double PARIS_GRADS = 2.5969213;

  private @Nullable CoordinateReferenceSystem horizontal;
  private @Nullable VerticalCrs vertical;

  private WktCrs() {}

  /** The CRS with its east axis first, as files store it. */
  static ResolvedCrs parse(String text) {
    WktCrs parts = new WktCrs();
    WktNode.parse(text).forEach(node -> parts.add(node, null));
    if (parts.horizontal == null) {
      throw new BadInputException("it is neither a geographic nor a projected CRS");
    }
    return new ResolvedCrs(parts.horizontal, parts.vertical);
  }

  /** The size of the unit of the first axis, in metres or radians. */
  static double axisUnit(WktNode crs) {
    WktNode axis = crs.find("AXIS");
    WktNode own = axis == null ? null : axis.find(UNIT);
    return (own == null ? crs.require(UNIT) : own).number(1);
  }

  /** A unit of angle, free of the rounding of π with which it was written. */
  static double degrees(double radians) {
    double degrees = Math.toDegrees(radians);
    if (!(degrees > 0)) {
      throw new BadInputException("the unit of angle is not positive");
    }
    return Math.abs(degrees - 1) < 1e-6 ? 1 : Math.abs(degrees - 0.9) < 1e-6 ? 0.9 : degrees;
  }

  private void add(WktNode node, double @Nullable [] shift) {
    if (node.is("COMPD_CS|COMPOUNDCRS|COORDINATEMETADATA")) {
      node.children().stream()
          .filter(child -> child.keyword().matches(".*CR?S"))
          .forEach(child -> add(child, shift));
    } else if (node.is("BOUNDCRS")) {
      double[] bound = WktShift.of(node.require("ABRIDGEDTRANSFORMATION"));
      node.require("SOURCECRS").children().forEach(child -> add(child, bound));
    } else if (node.is(VERTICAL)) {
      vertical = vertical(node);
    } else if (node.is(PROJECTED)) {
      WktNode base = node.require(GEOGRAPHIC);
      GridCrs grid = WktGrid.read(node, geographic(base, node.code(), shift), angleUnit(base));
      horizontal = Identification.grid(grid, node.code(), node.find("AXIS") != null);
      addThirdAxis(node);
    } else if (node.is(GEOGRAPHIC)
        && node.find("DERIVINGCONVERSION") == null
        && !isGeocentric(node)) {
      horizontal = geographic(node, null, shift);
      addThirdAxis(node);
    } else if (!node.is("TIMECRS")) {
      throw new BadInputException("it is neither a geographic nor a projected CRS");
    }
  }

  private static boolean isGeocentric(WktNode node) {
    return node.all("CS").stream().anyMatch(cs -> !cs.name().equalsIgnoreCase("ellipsoidal"));
  }

  /** Esri states a third axis by its unit alone, and WKT 1 at times by the code alone. */
  private void addThirdAxis(WktNode node) {
    List<WktNode> axes = node.all("AXIS");
    WktNode unit = node.find("LINUNIT");
    if (axes.size() > 2) {
      unit = axes.get(2).find(UNIT);
      unit = unit == null && node.is(PROJECTED) ? node.find(UNIT) : unit;
    }
    if (unit != null || axes.size() > 2 || Objects.equals(node.code(), 4979)) {
      vertical = VerticalCrs.ellipsoidal(unit == null ? 1 : LengthUnits.exact(unit.number(1)));
    }
  }

  private static VerticalCrs vertical(WktNode node) {
    double metres = LengthUnits.exact(axisUnit(node));
    WktNode datum = node.find("VERT_DATUM");
    if (node.find("DATUM") != null || (datum != null && datum.text(1).equals("2002"))) {
      return VerticalCrs.ellipsoidal(metres);
    }
    boolean down =
        node.all("AXIS").stream().anyMatch(axis -> axis.text(1).equalsIgnoreCase("down"))
            || node.all("PARAMETER").stream()
                .anyMatch(p -> p.name().equalsIgnoreCase("Direction") && p.number(1) < 0);
    return Identification.vertical(new VerticalCrs(node.name(), node.code(), false, metres, down));
  }

  private static double angleUnit(WktNode crs) {
    return crs.find("AXIS") == null && crs.find(UNIT) == null ? 1 : degrees(axisUnit(crs));
  }

  /**
   * The CRS with its longitude first.
   *
   * @param gridCode of the projected CRS that is built on it, which may tell its datum
   */
  private static GeographicCRS geographic(
      WktNode node, @Nullable Integer gridCode, double @Nullable [] bound) {
    if (node.all("AXIS").stream().anyMatch(axis -> axis.text(1).matches("(?i)west|south"))) {
      throw new BadInputException("its angles count west or south");
    }
    double degrees = angleUnit(node);
    WktNode datum = node.require(DATUM);
    WktNode toWgs84 = datum.find("TOWGS84");
    GeodeticDatum stated = datum(node, toWgs84 == null ? bound : WktShift.of(toWgs84));
    GeographicCRS known =
        Identification.byDatum(
            node.name(), stated, node.code() == null ? gridCode : node.code(), datum.code());
    return Geographic.on(
        known == null ? Geographic.of(node.name(), stated) : known, false, degrees);
  }

  private static GeodeticDatum datum(WktNode crs, double @Nullable [] shift) {
    WktNode datum = crs.require(DATUM);
    WktNode figure = datum.require("SPHEROID|ELLIPSOID");
    WktNode unit = figure.find(UNIT);
    double inverse = figure.number(2);
    Ellipsoid ellipsoid =
        new Ellipsoid(
            figure.number(1) * (unit == null ? 1 : unit.number(1)), inverse == 0 ? 0 : 1 / inverse);
    Map<String, Object> label = new HashMap<>(Epsg.label(datum.name(), null, null));
    if (shift != null) {
      var toWgs84 = new BursaWolfParameters(DefaultGeographicCRS.WGS84.getDatum());
      toWgs84.dx = shift[0];
      toWgs84.dy = shift[1];
      toWgs84.dz = shift[2];
      toWgs84.ex = shift[3];
      toWgs84.ey = shift[4];
      toWgs84.ez = shift[5];
      toWgs84.ppm = shift[6];
      label.put(DefaultGeodeticDatum.BURSA_WOLF_KEY, toWgs84);
    }
    return new DefaultGeodeticDatum(
        label, Geographic.figure(figure.name(), ellipsoid), meridian(crs));
  }

  /** GDAL and Esri give its longitude in degrees, where the standard asks for the CRS' unit. */
  private static DefaultPrimeMeridian meridian(WktNode crs) {
    WktNode meridian = crs.find("PRIMEM|PRIMEMERIDIAN");
    if (meridian == null || meridian.number(1) == 0) {
      return DefaultPrimeMeridian.GREENWICH;
    }
    WktNode unit = meridian.find(UNIT);
    double stated = meridian.number(1);
    double degrees = Math.abs(stated - PARIS_GRADS) < 1e-6 ? 0.9 : 1;
    return new DefaultPrimeMeridian(
        meridian.name().isBlank() ? "unnamed" : meridian.name(),
        stated * (unit == null ? degrees : degrees(unit.number(1))));
  }
}
