package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.plumbline.core.BadInputException;
import org.plumbline.io.vector.Prj;
import org.plumbline.layer.crs.Crs;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParseResult;

/** Reads an option's CRS: a code, WKT, or a file that holds either. */
final class CrsConverter implements ITypeConverter<CoordinateReferenceSystem> {
  /** The files that a command's options took a CRS from. */
  static List<Path> files(ParseResult command) {
    return command.matchedOptions().stream()
        .filter(option -> option.type() == CoordinateReferenceSystem.class)
        .flatMap(option -> option.stringValues().stream())
        .filter(CrsConverter::isFile)
        .map(Path::of)
        .toList();
  }

  private static boolean isFile(String text) {
    return text.matches("(?i).*\\.(prj|qpj|wkt2?)");
  }

  @Override
  public CoordinateReferenceSystem convert(String text) {
    if (!isFile(text)) {
      return Crs.parse(text);
    }
    try {
      return Prj.read(Path.of(text));
    } catch (IOException e) {
      throw new BadInputException(text + ": cannot read this file", e);
    }
  }
}
