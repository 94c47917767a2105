package org.plumbline.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.Inputs;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Unit;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for a command's input and how to read it. */
final class InputOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "INPUT",
      description = "Text, .xlsx, .gpkg, .shp, .zip or .geojson; - is standard input.")
  private @Nullable Path file;

  @Option(
      names = "--columns",
      paramLabel = "NAMES",
      description = "The input's columns by position, as in id,lat,lon; - skips one.")
  private @Nullable String columns;

  @Option(names = "--layer", paramLabel = "NAME", description = "The layer or sheet to read.")
  private @Nullable String layer;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      converter = CrsConverter.class,
      description = "The input's CRS: EPSG:CODE, WKT or a .prj. Default: its own, else WGS 84.")
  private @Nullable CoordinateReferenceSystem crs;

  @Option(
      names = "--ellipsoid",
      paramLabel = "ELLIPSOID",
      description = "A name, a=...,b=... or a=...,rf=... Default: the ellipsoid of the CRS.")
  private @Nullable String ellipsoid;

  @Option(
      names = "--angles",
      paramLabel = "UNIT",
      converter = UnitConverter.class,
      description = "Unit of the input's angles: degrees (default), gon, rad, or packed dd.mmss.")
  private @Nullable Unit angles;

  @Option(
      names = "--deflections",
      paramLabel = "UNIT",
      converter = UnitConverter.class,
      description = "Unit of its small angles: arcsec (default), mas, cc, mgon, urad, ...")
  private @Nullable Unit deflections;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where 1,234 could be read either way.")
  private Notation.@Nullable Mark decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text, if it is not Unicode or Windows-1252.")
  private @Nullable Charset encoding;

  /** Whether the command line names an input. */
  boolean isGiven() {
    return file != null;
  }

  /** For the process' parameter; the features that {@link #read} gives carry it as well. */
  @Nullable CoordinateReferenceSystem crs() {
    return crs;
  }

  @Nullable String ellipsoid() {
    return ellipsoid;
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  /** Refuses the options that describe an INPUT, since there is none. */
  void refuseLayout(String needed) {
    if (columns != null || layer != null) {
      throw new BadInputException("--columns and --layer describe " + needed);
    }
  }

  Notation notation() {
    return new Notation(angles, deflections, decimal);
  }

  SimpleFeatureCollection read(Console console) throws IOException {
    if (file == null) {
      throw new BadInputException("name the INPUT file, or - for standard input");
    }
    return open(file, new ReadOptions(columns, layer, crs, encoding, notation()), console);
  }

  /** Any table of a command, under the options that all of them share. */
  static SimpleFeatureCollection open(Path file, ReadOptions options, Console console)
      throws IOException {
    return console
        .options()
        .input(
            file.toString().equals("-")
                ? Inputs.read(console.in(), "standard input", options, console)
                : Inputs.read(console.reading(file), options, console));
  }

  static final class UnitConverter implements ITypeConverter<Unit> {
    @Override
    public Unit convert(String name) {
      return Unit.ofAngle(name);
    }
  }
}
