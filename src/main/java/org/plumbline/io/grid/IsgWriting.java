package org.plumbline.io.grid;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.core.internal.Phrases;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Lattice;

/**
 * Writes version 2.0 of the International Service for the Geoid's text format. Its limits are the
 * outer nodes, as the service's own writer has them.
 */
final class IsgWriting {
  /** The words in the comment that mark a geoid whose constant nothing has fixed. */
  static final String RELATIVE = "RELATIVE HEIGHTS ONLY";

  private static final String UNKNOWN = "---";
  private static final int NODATA = -9999;
  private static final int WIDTH = 10;

  private IsgWriting() {}

  static void write(GridCoverage2D coverage, Content content, Path file) throws IOException {
    Lattice grid = new Lattice(coverage);
    try (Writer out = Files.newBufferedWriter(file, US_ASCII)) {
      out.write("Fitted by Plumbline.\n");
      if (Coverages.isRelative(coverage)) {
        out.write(RELATIVE + ": nothing has fixed the constant.\n");
      }
      out.write("\nbegin_of_head " + "=".repeat(48) + "\n");
      writeHead(coverage, grid, content, out);
      out.write("end_of_head " + "=".repeat(50) + "\n");
      for (int row = grid.rows() - 1; row >= 0; row--) {
        for (int column = 0; column < grid.columns(); column++) {
          double value = grid.value(column, row, 0);
          out.write(fixed(Double.isNaN(value) ? NODATA : value));
          out.write(column == grid.columns() - 1 ? '\n' : ' ');
        }
      }
    }
  }

  private static void writeHead(GridCoverage2D coverage, Lattice grid, Content content, Writer out)
      throws IOException {
    var crs = (GeographicCRS) coverage.getCoordinateReferenceSystem2D();
    Integer code = Crs.code(crs);
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    text(out, "model name", "Plumbline");
    text(out, "model year", today.getYear());
    // Of the service's three types this is the one for a model fitted to several kinds of data.
    text(out, "model type", "hybrid");
    text(out, "data type", content == Content.QUASIGEOID ? "quasi-geoid" : "geoid");
    text(out, "data units", "meters");
    text(out, "data format", "grid");
    text(out, "data ordering", "N-to-S, W-to-E");
    text(out, "ref ellipsoid", crs.getDatum().getEllipsoid().getName().getCode());
    text(out, "ref frame", crs.getName().getCode());
    text(out, "height datum", UNKNOWN);
    text(out, "tide system", UNKNOWN);
    text(out, "coord type", "geodetic");
    text(out, "coord units", "deg");
    text(out, "map projection", UNKNOWN);
    text(out, "EPSG code", code == null ? UNKNOWN : code);
    number(out, "lat min", degrees(grid.south()));
    number(out, "lat max", degrees(grid.north()));
    number(out, "lon min", degrees(grid.west()));
    number(out, "lon max", degrees(grid.west() + (grid.columns() - 1) * grid.lonStep()));
    number(out, "delta lat", degrees(grid.latStep()));
    number(out, "delta lon", degrees(grid.lonStep()));
    number(out, "nrows", grid.rows());
    number(out, "ncols", grid.columns());
    number(out, "nodata", fixed(NODATA));
    number(out, "creation date", today.format(DateTimeFormatter.ofPattern("dd/MM/uuuu")));
    number(out, "ISG format", "2.0");
  }

  private static void text(Writer out, String key, Object value) throws IOException {
    out.write(Phrases.format("%-14s : %s\n", key, value.toString().replaceAll("[^ -~]", "_")));
  }

  private static void number(Writer out, String key, Object value) throws IOException {
    out.write(Phrases.format("%-14s = %11s\n", key, value));
  }

  /** The usual six decimals, or as many more as a reader needs that adds up the steps. */
  private static String degrees(double value) {
    return Phrases.format("%.12f", value).replaceFirst("0{1,6}$", "");
  }

  /** As %10.4f, which would take most of the time. */
  private static String fixed(double value) {
    long units = Math.round(Math.abs(value) * 10_000);
    String text =
        (value < 0 && units > 0 ? "-" : "")
            + units / 10_000
            + "."
            + Long.toString(10_000 + units % 10_000).substring(1);
    return " ".repeat(Math.max(0, WIDTH - text.length())) + text;
  }
}
