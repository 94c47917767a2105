package org.plumbline.layer.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/** A unit that a header or an option may name. */
public enum Unit {
  DEGREE(3600, "degrees", "degree", "deg", "°", "º", "dd", "decimal degrees", "dec deg"),
  /** Degrees, minutes and seconds written apart. A bare decimal could be packed, so is refused. */
  SEXAGESIMAL(3600, "dms", "d m s", "°'\"", "° ' \"", "°′″", "° ′ ″"),
  /** 46.570866 for 46°57′08.66″. */
  PACKED(3600, "dd.mmss", "packed", "ddd.mmss", "d.mmss", "d.ms", "dd.mmsss", "dd.mmssss"),
  GON(3240, "gon", "gons", "grads", "gradians"),
  RADIAN(648_000 / Math.PI, "rad", "radian", "radians"),
  ARCMINUTE(60, "arcmin", "'", "′", "arcminutes"),
  ARCSECOND(1, "arcsec", "\"", "″", "''", "”", "arcseconds", "arc sec", "sec", "seconds", "as"),
  MILLIARCSECOND(1e-3, "mas"),
  MILLIGON(3.24, "mgon"),
  CENTESIMAL_SECOND(0.324, "cc"),
  MILLIRADIAN(648 / Math.PI, "mrad"),
  MICRORADIAN(0.648 / Math.PI, "urad", "µrad", "μrad", "microrad"),
  METRE(1, "m", "metres", "meters", "metre", "meter"),
  KILOMETRE(1000, "km"),
  CENTIMETRE(0.01, "cm", "centimetre", "centimetres", "centimeter", "centimeters"),
  MILLIMETRE(0.001, "mm", "millimetre", "millimetres", "millimeter", "millimeters"),
  FOOT(
      0.3048,
      "ft",
      "feet",
      "foot",
      "ift",
      "int ft",
      "intl ft",
      "ft int",
      "international ft",
      "international foot",
      "international feet"),
  SURVEY_FOOT(
      1200.0 / 3937,
      "ftUS",
      "usft",
      "sft",
      "ussft",
      "ft us",
      "us ft",
      "us foot",
      "us feet",
      "foot us",
      "survey ft",
      "survey foot",
      "survey feet",
      "us survey ft",
      "us survey foot",
      "us survey feet"),
  MILE(1609.344, "mi", "miles"),
  NAUTICAL_MILE(1852, "nmi", "nm");

  private static final Map<String, Unit> BY_NAME = new HashMap<>();

  static {
    for (Unit unit : values()) {
      unit.names.forEach(name -> BY_NAME.put(name.toLowerCase(Locale.ROOT), unit));
    }
  }

  /** In arcseconds or in metres. */
  private final double size;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  Unit(double size, String... names) {
    this.size = size;
    this.names = List.of(names);
  }

  /** The unit of angle with this name, for an option. */
  public static Unit ofAngle(String name) {
    Unit unit = named(name);
    if (unit == null || unit.isLength()) {
      throw new BadInputException(
          "'"
              + name
              + "' is no unit of angle; use one of "
              + Arrays.stream(values()).filter(u -> !u.isLength()).toList());
    }
    return unit;
  }

  /** The unit with this name, if any. */
  public static @Nullable Unit named(String name) {
    String key = name.strip().toLowerCase(Locale.ROOT);
    Unit unit = BY_NAME.get(key);
    // The words of a foot are also written as in us-ft, Foot_US and U.S. survey foot.
    Unit foot = unit == null ? BY_NAME.get(key.replace(".", "").replaceAll("[-_]", " ")) : null;
    return foot != null && foot.isFoot() ? foot : unit;
  }

  /** The unit of heights with this name, for an option. */
  public static Unit ofHeight(String name) {
    Unit unit = named(name);
    if (unit == null || !(unit == METRE || unit.isFoot())) {
      throw new BadInputException("'" + name + "' is no unit of height; use m, ft or ftUS");
    }
    return unit;
  }

  public boolean isFoot() {
    return this == FOOT || this == SURVEY_FOOT;
  }

  public boolean isLength() {
    return compareTo(METRE) >= 0;
  }

  public double convert(double value, Unit to) {
    return size == to.size ? value : value * size / to.size;
  }

  @Override
  public String toString() {
    return names.get(0);
  }
}
