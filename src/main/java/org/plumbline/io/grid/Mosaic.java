package org.plumbline.io.grid;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.grid.Coverages;

/**
 * Tiles of one lattice as one north-up grid. Where they overlap, the first that has a value counts;
 * where there is no tile there is no value.
 */
final class Mosaic {
  /** Of a step: more than the rounding of a header, and too little to matter on a slope. */
  private static final double OFF_LATTICE = 0.01;

  private final List<Placed> tiles = new ArrayList<>();
  private final Coverages.Pixels pixels;

  /** A tile with its north-western node and its steps, which are positive. */
  private record Placed(
      Path path, GridFile file, double west, double north, double eastStep, double southStep) {
    static Placed of(Path path, GridFile file) {
      Coverages.Pixels own = file.pixels();
      AffineTransform to = own.toLonLat();
      if (to.getShearX() != 0 || to.getShearY() != 0) {
        throw new BadInputException(path + ": the grid is rotated; set it north-up with gdalwarp");
      }
      return new Placed(
          path,
          file,
          to.getTranslateX() + Math.min(0, (own.width() - 1) * to.getScaleX()),
          to.getTranslateY() + Math.max(0, (own.height() - 1) * to.getScaleY()),
          Math.abs(to.getScaleX()),
          Math.abs(to.getScaleY()));
    }

    double east() {
      return west + (file.pixels().width() - 1) * eastStep;
    }

    double south() {
      return north - (file.pixels().height() - 1) * southStep;
    }

    /** The same, with longitudes from 0° to 360°. */
    Placed eastOfGreenwich() {
      boolean western = west + east() < 0;
      return western ? new Placed(path, file, west + 360, north, eastStep, southStep) : this;
    }
  }

  /** Refuses by name a tile that differs from the first in its CRS or its lattice. */
  Mosaic(Path whole, Map<Path, GridFile> files) {
    files.forEach((path, file) -> tiles.add(Placed.of(path, file)));
    CoordinateReferenceSystem crs = tiles.get(0).file().pixels().crs();
    if (!(crs instanceof ProjectedCRS)) {
      List<Placed> turned = tiles.stream().map(Placed::eastOfGreenwich).toList();
      if (span(turned) < span(tiles) - 1) {
        tiles.clear();
        tiles.addAll(turned);
      }
    }
    Placed first = tiles.get(0);
    tiles.forEach(tile -> requireAlike(first, tile));

    double west = tiles.stream().mapToDouble(Placed::west).min().orElseThrow();
    double north = tiles.stream().mapToDouble(Placed::north).max().orElseThrow();
    double south = tiles.stream().mapToDouble(Placed::south).min().orElseThrow();
    double width = Math.rint(span(tiles) / first.eastStep()) + 1;
    double height = Math.rint((north - south) / first.southStep()) + 1;
    try {
      Grids.checkSize(width, height);
    } catch (BadInputException e) {
      throw e.at(whole + ", with the gaps between its tiles");
    }
    AffineTransform place =
        new AffineTransform(first.eastStep(), 0, 0, -first.southStep(), west, north);
    pixels = new Coverages.Pixels((int) width, (int) height, place, crs);
  }

  Coverages.Pixels pixels() {
    return pixels;
  }

  /** Row by row from the north-west, with NaN for no value. */
  void fill(float[] values, Monitor monitor) throws IOException {
    int width = pixels.width();
    Arrays.fill(values, Float.NaN);
    AffineTransform whole = pixels.toLonLat();
    for (Placed tile : tiles) {
      monitor.progress("terrain", tiles.indexOf(tile) / (double) tiles.size());
      Coverages.Pixels own = tile.file().pixels();
      int left = (int) Math.round((tile.west() - whole.getTranslateX()) / whole.getScaleX());
      int top = (int) Math.round((tile.north() - whole.getTranslateY()) / whole.getScaleY());
      boolean westwards = own.toLonLat().getScaleX() < 0;
      boolean northwards = own.toLonLat().getScaleY() > 0;
      int origin =
          (northwards ? top + own.height() - 1 : top) * width
              + (westwards ? left + own.width() - 1 : left);
      int along = westwards ? -1 : 1;
      int across = northwards ? -width : width;
      try {
        tile.file()
            .read(
                (column, row, value) -> {
                  int at = origin + row * across + column * along;
                  if (Float.isNaN(values[at])) {
                    values[at] = value;
                  }
                });
      } catch (BadInputException e) {
        throw e.at(tile.path().toString());
      }
    }
  }

  private static double span(List<Placed> tiles) {
    return tiles.stream().mapToDouble(Placed::east).max().orElseThrow()
        - tiles.stream().mapToDouble(Placed::west).min().orElseThrow();
  }

  private static void requireAlike(Placed first, Placed tile) {
    CoordinateReferenceSystem one = orWgs84(first.file().pixels().crs());
    CoordinateReferenceSystem other = orWgs84(tile.file().pixels().crs());
    Integer code = Crs.code(one);
    if (!(code != null && code.equals(Crs.code(other))) && !CRS.equalsIgnoreMetadata(one, other)) {
      throw unlike(first, tile, "is in " + Crs.name(other), "is in " + Crs.name(one));
    }
    Coverages.Pixels size = tile.file().pixels();
    if (Math.abs(tile.eastStep() / first.eastStep() - 1) * size.width() > OFF_LATTICE
        || Math.abs(tile.southStep() / first.southStep() - 1) * size.height() > OFF_LATTICE) {
      throw unlike(first, tile, steps(tile), steps(first));
    }
    double east = Math.abs(Math.IEEEremainder((tile.west() - first.west()) / first.eastStep(), 1));
    double south =
        Math.abs(Math.IEEEremainder((tile.north() - first.north()) / first.southStep(), 1));
    if (Math.max(east, south) > OFF_LATTICE) {
      String off = Phrases.digits(Math.max(east, south), 2);
      throw unlike(first, tile, "lies " + off + " of a step off the lattice", "lies on it");
    }
  }

  private static CoordinateReferenceSystem orWgs84(@Nullable CoordinateReferenceSystem crs) {
    return crs == null ? DefaultGeographicCRS.WGS84 : crs;
  }

  private static String steps(Placed tile) {
    return "has steps of %s × %s"
        .formatted(Phrases.digits(tile.eastStep(), 7), Phrases.digits(tile.southStep(), 7));
  }

  private static BadInputException unlike(Placed first, Placed tile, String own, String others) {
    return new BadInputException(
        "%s %s, but %s %s; tiles must share one CRS and one lattice, or be joined with gdalwarp"
            .formatted(tile.path(), own, first.path().getFileName(), others));
  }
}
