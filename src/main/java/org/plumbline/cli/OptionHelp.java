package org.plumbline.cli;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Spelling;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.ValueKind;
import org.plumbline.operation.ValueUnit;

/** What the help says of an option: its declared words, and what is true only of a command line. */
final class OptionHelp {
  /** Of the main table, whose content the help describes above. */
  static final String INPUT = "Text, .xlsx, .gpkg, .shp, .zip or .geojson; - is standard input.";

  private OptionHelp() {}

  /** What stands for the option's value. */
  static String placeholder(Parameter<?> parameter) {
    String own = parameter.placeholder();
    ValueUnit unit = parameter.unit();
    if (own != null) {
      return own;
    } else if (unit != null) {
      return unit.placeholder();
    }
    return switch (parameter.kind()) {
      case CHOICE -> String.join("|", parameter.choices());
      case INTEGER -> "N";
      case CRS -> "CRS";
      case TABLE, MODEL, DESTINATION -> "FILE";
      case TERRAIN_GRID -> "DEM";
      default -> parameter.kind().isGrid() ? "GRID" : "VALUE";
    };
  }

  /**
   * The description of an option.
   *
   * @param offered the command's parameters, of which some may be other forms of this one
   */
  static Message description(Parameter<?> parameter, List<Parameter<?>> offered) {
    Message words = parameter.help();
    for (Parameter<?> other : offered) {
      if (parameter.equals(other.insteadOf())) {
        words = Message.of("%s Or: %s", words, other.help());
      }
    }
    String files =
        switch (parameter.kind()) {
          case GEOID_GRID ->
              " A .tif, .gtx, .bin, .byn, .isg, .gri, .asc or .pgm, or a folder that 'plumbline geoid' wrote.";
          case TERRAIN_GRID -> " A file, or a folder of tiles.";
          case MODEL -> " In ICGEM's .gfc format, also gzipped or zipped.";
          case CRS -> parameter.equals(CommonParameters.CRS) ? " WKT or a .prj serves too." : "";
          default -> "";
        };
    return Message.of(
        "%s%s%s%s",
        words,
        files,
        parameter.is(Parameter.Trait.REPEATABLE) ? " Repeatable." : "",
        parameter.defaultSentence());
  }

  /** The lines above the options: what INPUT holds, and what the command gives for it. */
  static List<String> introduction(Operation operation, Spelling spelling) {
    List<String> lines =
        new ArrayList<>(
            List.of("", "INPUT: " + operation.inputs().get(0).help().spelled(spelling), ""));
    if (!operation.reference().isEmpty()) {
      lines.addAll(operation.reference());
      lines.add("");
    }
    // One whose main result is a grid writes a folder, which its -o describes.
    if (operation.outputs().get(0).kind() == ValueKind.TABLE) {
      List<Parameter<?>> outputs =
          operation.outputs().stream().filter(output -> !output.kind().isGrid()).toList();
      for (Parameter<?> output : outputs) {
        String help = output.help().spelled(spelling);
        if (output.kind() == ValueKind.TABLE) {
          lines.add((outputs.size() == 1 ? "Output" : "Layer " + output.name()) + ": " + help);
        } else {
          lines.add(
              "The %s, on standard error: %s The exit code is 0 in any case."
                  .formatted(output.name(), help));
        }
      }
      lines.add("");
    }
    return lines;
  }
}
