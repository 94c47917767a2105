package org.plumbline.io.grid;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.vector.Prj;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.grid.Coverages;

/** The small files that share a grid's name and say where it lies. */
final class Sidecars {
  private Sidecars() {}

  /** The first bytes of a file, or all if it is shorter. */
  static byte[] start(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(bytes);
    }
  }

  /** Null if there is none. */
  static @Nullable ResolvedCrs prj(Path grid) throws IOException {
    Path file = find(grid, "prj");
    return file == null ? null : ResolvedCrs.of(Prj.read(file));
  }

  /** The same grid, with the CRS of a .prj if it states none itself. */
  static GridFile withPrj(GridFile grid, Path file) throws IOException {
    Coverages.Pixels own = grid.pixels();
    ResolvedCrs crs = own.crs() == null ? prj(file) : null;
    return crs == null
        ? grid
        : new Located(
            grid,
            new Coverages.Pixels(own.width(), own.height(), own.toLonLat(), crs.horizontal()),
            grid.traits());
  }

  private record Located(GridFile grid, Coverages.Pixels pixels, Set<Coverages.Trait> traits)
      implements GridFile {
    @Override
    public void read(Nodes nodes) throws IOException {
      grid.read(nodes);
    }
  }

  /** A world file, from a pixel's column and row to its centre. Null if there is none. */
  static @Nullable AffineTransform worldFile(Path grid) throws IOException {
    Path file = find(grid, "tfw");
    if (file == null) {
      return null;
    }
    double[] terms = new double[6];
    try (TextCells cells = new TextCells(file, TextCells.Place.START)) {
      for (int i = 0; i < terms.length; i++) {
        String word = cells.next();
        if (word == null) {
          throw new BadInputException("a world file must have six numbers");
        }
        terms[i] = TextCells.number(word);
      }
    } catch (BadInputException e) {
      throw e.at(String.valueOf(file.getFileName()));
    }
    return new AffineTransform(terms);
  }

  private static @Nullable Path find(Path grid, String extension) {
    String stem = String.valueOf(grid.getFileName()).replaceFirst("\\.[^.]*$", "") + ".";
    for (String end : new String[] {extension, extension.toUpperCase(Locale.ROOT)}) {
      if (Files.isRegularFile(grid.resolveSibling(stem + end))) {
        return grid.resolveSibling(stem + end);
      }
    }
    return null;
  }
}
