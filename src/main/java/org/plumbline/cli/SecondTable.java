package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.layer.text.ColumnChoices;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/**
 * The mixin for a table beside a command's input: {@code --NAME FILE} with {@code --NAME-columns},
 * {@code -layer}, {@code -crs}, {@code -angles} and {@code -heights}. Whatever those leave open is
 * as for the input. Declare it as {@code @Mixin private final SecondTable control = new
 * SecondTable("--control", "What it holds.")}.
 */
@Command
final class SecondTable {
  private final OptionSpec file;
  private final OptionSpec columns;
  private final OptionSpec layer;
  private final OptionSpec crs;
  private final OptionSpec angles;
  private final OptionSpec heights;

  SecondTable(String option, String description) {
    this(option, "FILE", description);
  }

  SecondTable(String option, String label, String description) {
    file = text(option, label, description).build();
    columns = text(option + "-columns", "NAMES", "Its columns by position.").build();
    layer = text(option + "-layer", "NAME", "Its layer or sheet.").build();
    crs =
        text(option + "-crs", "CRS", "Its CRS. Default: its own, else that of INPUT.")
            .type(CoordinateReferenceSystem.class)
            .converters(new CrsConverter())
            .build();
    angles =
        text(option + "-angles", "UNIT", "Unit of its angles. Default: as --angles.")
            .type(Unit.class)
            .converters(Unit::ofAngle)
            .build();
    heights =
        text(option + "-heights", "UNIT", "Unit of its heights. Default: as --heights.")
            .type(Unit.class)
            .converters(Unit::ofHeight)
            .build();
  }

  /** Annotations cannot take their names from a constructor, so picocli calls this. */
  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    command.addOption(file);
    details().forEach(command::addOption);
  }

  /** What follows the option; null if it is not given. */
  @Nullable String given() {
    return file.getValue();
  }

  /** What its own option says; null if that is not given. */
  @Nullable CoordinateReferenceSystem crs() {
    return crs.getValue();
  }

  /** Null if no file was named. */
  @Nullable SimpleFeatureCollection read(InputOptions input, Console console) throws IOException {
    return read(input, null, console);
  }

  /**
   * The same, for a table that the input's {@code --crs} describes too.
   *
   * @param usualCrs counts unless the table's own option names one
   */
  @Nullable SimpleFeatureCollection read(
      InputOptions input, @Nullable CoordinateReferenceSystem usualCrs, Console console)
      throws IOException {
    String name = given();
    if (name == null) {
      refuseDetails(file.longestName());
      return null;
    }
    Notation first = input.notation();
    Unit ownAngles = angles.getValue();
    if (ownAngles == null && first.angles() != null && first.angles() != Unit.DEGREE) {
      console.note(
          "--angles applies to %s too; if its coordinates are in degrees, add %s degrees."
              .formatted(name, angles.longestName()));
    }
    Notation notation =
        new Notation(
            ownAngles == null ? first.angles() : ownAngles,
            first.deflections(),
            first.decimal(),
            heights.getValue(),
            ColumnChoices.NONE);
    ReadOptions options =
        new ReadOptions(
            columns.getValue(),
            layer.getValue(),
            crs() == null ? usualCrs : crs(),
            input.encoding(),
            notation);
    try {
      return InputOptions.open(Path.of(name), options, console);
    } catch (BadInputException e) {
      // The reader knows only the options of the first table.
      String own = " " + file.longestName() + "-$1 ";
      throw new BadInputException(
          String.valueOf(e.getMessage()).replaceAll(" --(layer|columns) ", own), e);
    }
  }

  /** Refuses the options that describe a file, since what they need is missing. */
  void refuseDetails(String needed) {
    List<String> given = new ArrayList<>();
    for (OptionSpec option : details()) {
      if (option.getValue() != null) {
        given.add(option.longestName());
      }
    }
    if (!given.isEmpty()) {
      throw new BadInputException(
          String.join(" and ", given) + (given.size() == 1 ? " needs " : " need ") + needed);
    }
  }

  private List<OptionSpec> details() {
    return List.of(columns, layer, crs, angles, heights);
  }

  private static OptionSpec.Builder text(String name, String label, String description) {
    return OptionSpec.builder(name).type(String.class).paramLabel(label).description(description);
  }
}
