package org.plumbline.layer.parameter;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.JobOptions;
import org.plumbline.layer.text.ColumnChoices;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Unit;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Section;

/** The parameters that every operation has: where its tables lie, and how they are written. */
public final class CommonParameters {
  public static final Parameter<CoordinateReferenceSystem> CRS =
      Parameter.crs("crs")
          .label("CRS")
          .usual()
          .help("The CRS of the input's positions, such as EPSG:2056.")
          .byDefault("its own, else WGS 84");

  public static final Parameter<String> ELLIPSOID =
      Parameter.text("ellipsoid")
          .placeholder("ELLIPSOID")
          .in(Section.READING)
          .help("A name such as GRS80, bessel or sphere; or a=...,b=... or a=...,rf=...")
          .byDefault("the ellipsoid of the CRS");

  public static final Parameter<Unit> ANGLES =
      angleUnit("angles")
          .label("Unit of angles")
          .in(Section.READING)
          .help("The unit of the angles that are read: %s, which is packed.")
          .byDefault("degrees");

  public static final Parameter<Unit> DEFLECTIONS =
      unit(
              "deflections",
              List.of(
                  Unit.ARCSECOND,
                  Unit.MILLIARCSECOND,
                  Unit.CENTESIMAL_SECOND,
                  Unit.MILLIGON,
                  Unit.MICRORADIAN))
          .label("Unit of small angles")
          .in(Section.READING)
          .help("The unit of the small angles that are read, such as %s.")
          .byDefault("arcsec");

  public static final Parameter<Notation.Mark> DECIMAL =
      Parameter.choice(
              "decimal", Notation.Mark.class, List.of(Notation.Mark.POINT, Notation.Mark.COMMA))
          .label("Decimal mark")
          .in(Section.READING)
          .help("The decimal mark of numbers in text, where 1,234 could be read either way: %s.");

  public static final Parameter<String> USE =
      Parameter.text("use")
          .label("Columns to use")
          .placeholder("NAME=COLUMN")
          .with(Parameter.Trait.REPEATABLE)
          .in(Section.READING)
          .help("Take a column for a quantity, as in h_ellips=HAE; z is the geometry's.");

  public static final Parameter<Unit> HEIGHTS =
      heightUnit("heights")
          .label("Unit of heights")
          .in(Section.READING)
          .help("The unit of the heights that are read: %s.")
          .byDefault("the heading's or the CRS's, else m");

  public static final Parameter<Unit> TO_HEIGHTS =
      heightUnit("toHeights")
          .label("Unit of resulting heights")
          .in(Section.OUTPUT)
          .help("The unit of the heights in the resulting layers: %s.")
          .byDefault("m");

  /** Those that {@link JobOptions} applies to every table and every resulting layer. */
  public static final List<Parameter<?>> OF_ALL_TABLES = List.of(USE, HEIGHTS, TO_HEIGHTS);

  static final List<Parameter<?>> ALL =
      List.of(CRS, ELLIPSOID, ANGLES, DEFLECTIONS, DECIMAL, USE, HEIGHTS, TO_HEIGHTS);

  private CommonParameters() {}

  /** The frame in which a job on this table computes. */
  public static WorkingCrs frame(SimpleFeatureCollection table, Arguments arguments) {
    return WorkingCrs.of(table, arguments.find(CRS), arguments.find(ELLIPSOID));
  }

  /** What holds for every table and every result. Make it once for a run. */
  public static JobOptions jobOptions(Arguments arguments) {
    return new JobOptions(
        ColumnChoices.parse(arguments.all(USE)),
        arguments.find(HEIGHTS),
        arguments.find(TO_HEIGHTS));
  }

  static Parameter<Unit> angleUnit(String name) {
    return unit(name, List.of(Unit.DEGREE, Unit.GON, Unit.RADIAN, Unit.PACKED));
  }

  static Parameter<Unit> heightUnit(String name) {
    return unit(name, List.of(Unit.METRE, Unit.FOOT, Unit.SURVEY_FOOT));
  }

  /** Offers the usual units, and reads every name of any unit of their sort. */
  private static Parameter<Unit> unit(String name, List<Unit> usual) {
    return Parameter.choice(name, Unit.class, usual)
        .placeholder("UNIT")
        .readBy(
            text -> {
              try {
                return usual.get(0).isLength() ? Unit.ofHeight(text) : Unit.ofAngle(text);
              } catch (BadInputException e) {
                // An operation has several parameters that are units, so say which.
                throw new BadInputException(
                    Message.of("%s: %s", Message.option(name), e.words()), e);
              }
            });
  }
}
