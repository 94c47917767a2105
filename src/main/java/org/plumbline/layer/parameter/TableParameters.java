package org.plumbline.layer.parameter;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.Spelling;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Unit;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Section;

/**
 * The parameters that say how one table is read. The main table has the {@link CommonParameters}. A
 * second one, such as control, has controlCrs, controlAngles and controlHeights, and whatever those
 * leave open is as for the main one.
 */
public record TableParameters(
    Parameter<?> table,
    Parameter<CoordinateReferenceSystem> crs,
    Parameter<Unit> angles,
    Parameter<Unit> heights) {

  /** Those of an operation's first table. */
  public static TableParameters ofMain(Parameter<?> table) {
    return new TableParameters(
        table, CommonParameters.CRS, CommonParameters.ANGLES, CommonParameters.HEIGHTS);
  }

  /** Those of a table beside the main one. */
  public static TableParameters ofSecond(Parameter<?> table) {
    return new TableParameters(
        table,
        detail(table, Parameter.crs(Spelling.ofTable(table.name(), "crs")), "CRS")
            .byDefault(
                table.is(Parameter.Trait.UNDER_MAIN_CRS)
                    ? "as {crs}, else its own"
                    : "its own, else that of the input"),
        detail(
                table,
                CommonParameters.angleUnit(Spelling.ofTable(table.name(), "angles")),
                "unit of angles")
            .byDefault("as {angles}"),
        detail(
                table,
                CommonParameters.heightUnit(Spelling.ofTable(table.name(), "heights")),
                "unit of heights")
            .byDefault("as {heights}"));
  }

  /**
   * A parameter that says something of a second table, with its label, its help and its section.
   *
   * @param what it says, such as "unit of angles"
   */
  public static <T> Parameter<T> detail(Parameter<?> table, Parameter<T> detail, String what) {
    return detail
        .label(table.label() + ": " + what)
        .help("The " + what + " of {" + table.name() + "}.")
        .in(Section.SECOND_TABLES);
  }

  /** Whether the table is the operation's first. */
  public boolean isMain() {
    return crs.equals(CommonParameters.CRS);
  }

  /** The parameters that only this table has: none for the main one. */
  public List<Parameter<?>> own() {
    return isMain() ? List.of() : List.of(crs, angles, heights);
  }

  /** The CRS that the arguments give the table in place of its own; null if they give none. */
  public @Nullable CoordinateReferenceSystem statedCrs(Arguments arguments) {
    boolean shared = table.is(Parameter.Trait.UNDER_MAIN_CRS) && !arguments.has(crs);
    return arguments.find(shared ? CommonParameters.CRS : crs);
  }

  /** The frame of a job that computes where this table's positions are. */
  public WorkingCrs frame(SimpleFeatureCollection features, Arguments arguments) {
    return WorkingCrs.of(
        features, statedCrs(arguments), arguments.find(CommonParameters.ELLIPSOID));
  }

  /**
   * How the table writes its numbers. The unit of heights that all tables share is left to {@link
   * JobOptions#input}.
   *
   * @param own what holds where the arguments say nothing
   */
  public Notation notation(Arguments arguments, Notation own) {
    Unit sharedAngles = valueOr(arguments, CommonParameters.ANGLES, own.angles());
    return new Notation(
        valueOr(arguments, angles, sharedAngles),
        valueOr(arguments, CommonParameters.DEFLECTIONS, own.deflections()),
        valueOr(arguments, CommonParameters.DECIMAL, own.decimal()),
        isMain() ? own.heights() : valueOr(arguments, heights, own.heights()),
        own.use());
  }

  private static <T> @Nullable T valueOr(
      Arguments arguments, Parameter<T> parameter, @Nullable T otherwise) {
    return arguments.has(parameter) ? arguments.get(parameter) : otherwise;
  }
}
