package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.plumbline.core.BadInputException;
import org.plumbline.io.Prj;
import org.plumbline.layer.Crs;
import picocli.CommandLine.ITypeConverter;

/** Reads an option's CRS: an EPSG code, WKT 1, or a .prj file. */
final class CrsConverter implements ITypeConverter<CoordinateReferenceSystem> {
  @Override
  public CoordinateReferenceSystem convert(String text) {
    if (!text.matches("(?i).*\\.(prj|wkt)")) {
      return Crs.parse(text);
    }
    try {
      return Prj.read(Path.of(text));
    } catch (IOException e) {
      throw new BadInputException(text + ": cannot read this file", e);
    }
  }
}
