package org.plumbline.layer.grid;

import java.awt.geom.AffineTransform;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.DatumRelation;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.surface.GridLayout;
import org.plumbline.surface.HeightGrid;

/**
 * A coverage read as nodes in longitude and latitude, whatever its axis order and the direction of
 * its rows. A node is the centre of its pixel.
 */
public final class Lattice {
  private final GridCoverage2D coverage;
  private final RenderedImage image;

  /** Our own images have one tile, which spares each node the search for it. */
  private final @Nullable Raster onlyTile;

  private final GridLayout layout;
  private final boolean transposed;
  private final boolean westwards;
  private final boolean southwards;
  private final double[][] nodata;
  private final double[] scale;
  private final double[] offset;

  /** Refuses a projected or a rotated grid. */
  public Lattice(GridCoverage2D coverage) {
    this.coverage = coverage;
    image = coverage.getRenderedImage();
    onlyTile =
        image.getNumXTiles() == 1 && image.getNumYTiles() == 1
            ? image.getTile(image.getMinTileX(), image.getMinTileY())
            : null;
    CoordinateReferenceSystem crs = coverage.getCoordinateReferenceSystem2D();
    if (!(crs instanceof GeographicCRS) || !Crs.inDegrees(crs.getCoordinateSystem())) {
      throw refusal(
          "a geoid grid must be in degrees of latitude and longitude, not in " + Crs.name(crs));
    }
    if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.CENTER)
        instanceof AffineTransform given)) {
      throw refusal("the grid's nodes are not evenly spaced");
    }
    AffineTransform toLonLat = new AffineTransform(given);
    toLonLat.translate(image.getMinX(), image.getMinY());
    if (Crs.isNorthFirst(crs)) {
      toLonLat.preConcatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
    }
    transposed = toLonLat.getScaleX() == 0 && toLonLat.getScaleY() == 0;
    if (!transposed && (toLonLat.getShearX() != 0 || toLonLat.getShearY() != 0)) {
      throw refusal("the grid is rotated");
    }
    double lonStep = transposed ? toLonLat.getShearX() : toLonLat.getScaleX();
    double latStep = transposed ? toLonLat.getShearY() : toLonLat.getScaleY();
    int columns = transposed ? image.getHeight() : image.getWidth();
    int rows = transposed ? image.getWidth() : image.getHeight();
    westwards = lonStep < 0;
    southwards = latStep < 0;
    try {
      layout =
          new GridLayout(
              toLonLat.getTranslateX() + Math.min(0, (columns - 1) * lonStep),
              toLonLat.getTranslateY() + Math.min(0, (rows - 1) * latStep),
              Math.abs(lonStep),
              Math.abs(latStep),
              columns,
              rows);
    } catch (BadInputException e) {
      throw e.at(name());
    }
    GridSampleDimension[] bands = coverage.getSampleDimensions();
    nodata = new double[bands.length][];
    scale = new double[bands.length];
    offset = new double[bands.length];
    for (int b = 0; b < bands.length; b++) {
      double[] values = bands[b].getNoDataValues();
      nodata[b] = values == null ? new double[0] : values;
      scale[b] = bands[b].getScale();
      offset[b] = bands[b].getOffset();
    }
  }

  /** The file or layer, as messages call it. */
  private String name() {
    return coverage.getName().toString();
  }

  /** Degrees: the longitude of the first column. */
  public double west() {
    return layout.west();
  }

  /** Degrees: the latitude of the first row, which is the southern one. */
  public double south() {
    return layout.south();
  }

  /** Degrees: the latitude of the last row. */
  public double north() {
    return layout.north();
  }

  /** Degrees. */
  public double lonStep() {
    return layout.lonStep();
  }

  /** Degrees. */
  public double latStep() {
    return layout.latStep();
  }

  /** How many nodes there are from west to east. */
  public int columns() {
    return layout.columns();
  }

  /** How many nodes there are from south to north. */
  public int rows() {
    return layout.rows();
  }

  /** The value at a node, or NaN. */
  public double value(int column, int row, int band) {
    int east = westwards ? layout.columns() - 1 - column : column;
    int north = southwards ? layout.rows() - 1 - row : row;
    int x = image.getMinX() + (transposed ? north : east);
    int y = image.getMinY() + (transposed ? east : north);
    Raster tile =
        onlyTile != null
            ? onlyTile
            : image.getTile(
                Math.floorDiv(x - image.getTileGridXOffset(), image.getTileWidth()),
                Math.floorDiv(y - image.getTileGridYOffset(), image.getTileHeight()));
    double sample = tile.getSampleDouble(x, y, band);
    for (double none : nodata[band]) {
      // A nodata value is often written with more digits than the floats that carry it.
      if ((float) sample == (float) none) {
        return Double.NaN;
      }
    }
    return Double.isFinite(sample) ? offset[band] + scale[band] * sample : Double.NaN;
  }

  /** Where the grid lies; null if its file does not say. */
  public @Nullable WorkingCrs frame() {
    return Coverages.statesCrs(coverage)
        ? WorkingCrs.of(coverage.getCoordinateReferenceSystem2D(), null)
        : null;
  }

  /**
   * The first band, for positions in a frame. A grid on another datum is refused, unless the frame
   * is only the default and has the grid's ellipsoid.
   */
  public HeightGrid heights(WorkingCrs frame, Message remedy, Monitor monitor) {
    if (!Coverages.statesCrs(coverage) && frame.primeMeridian() != 0) {
      throw refusal(
          Message.of(
              "the grid's longitudes count from Greenwich, and those of %s do not; %s",
              frame, remedy));
    } else if (!Coverages.statesCrs(coverage) && !frame.isLikeWgs84()) {
      monitor.warn(
          "%s states no CRS, and is taken to be on %s. That is wrong, by up to tens of metres, for a global model such as EGM96, or for one on ETRS89; a .prj file beside the grid names its CRS."
              .formatted(name(), frame));
    }
    WorkingCrs own = Objects.requireNonNullElse(frame(), frame);
    if (!frame.sharesDatum(own)) {
      if (frame.isStated() || Math.abs(frame.ellipsoid().b() - own.ellipsoid().b()) > 1e-3) {
        throw refusal(
            Message.of(
                "the grid is on %s and the points are on %s, but geoid heights and deflections depend on the datum; %s",
                own, frame, remedy));
      }
      Message.of(
              "%s is on %s. The points state no CRS, and are taken to be on that too; {crs} says so.",
              name(), own)
          .warn(monitor);
    }
    // By how much two datums differ depends on the place, which the first node in use tells.
    DatumRelation datums = frame.relationTo(own);
    GeoidNodes nodes = new GeoidNodes(this, name(), monitor);
    AtomicBoolean told = new AtomicBoolean();
    return new HeightGrid(
        layout,
        (column, row) -> {
          if (!told.get() && !told.getAndSet(true)) {
            datums.report(
                frame.isStated()
                    ? "the points"
                    : Message.of("the points, unless {crs} names another").spelledFor(monitor),
                name(),
                layout.lat(row),
                layout.lon(column),
                monitor);
          }
          return nodes.height(column, row);
        });
  }

  private BadInputException refusal(String cause) {
    return refusal(Message.text(cause));
  }

  private BadInputException refusal(Message cause) {
    return new BadInputException(Message.of("%s: %s", name(), cause));
  }
}
