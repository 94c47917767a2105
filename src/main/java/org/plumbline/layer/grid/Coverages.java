package org.plumbline.layer.grid;

import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.Category;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.util.NumberRange;
import org.jspecify.annotations.Nullable;

/** Makes coverages from the JDK's images alone, so that it does not matter whether JAI is there. */
public final class Coverages {
  /** The value of a node that has none. PROJ advises a finite one. */
  public static final float NODATA = -32768;

  private static final String NO_CRS = "plumbline.noCrs";

  private Coverages() {}

  /** What a grid is known to be. Each is a property of its coverage. */
  public enum Trait {
    /** Nothing has fixed its constant. */
    RELATIVE,
    /** It holds geoid heights, which go with orthometric heights. */
    GEOID,
    /** It holds height anomalies, which go with normal heights. */
    QUASIGEOID;

    private String property() {
      return "plumbline." + name().toLowerCase(Locale.ROOT);
    }

    /** Whether the coverage says so. */
    public boolean of(GridCoverage2D coverage) {
      return Boolean.TRUE.equals(coverage.getProperty(property()));
    }
  }

  /**
   * The size and the place of an image.
   *
   * @param toLonLat from a pixel's column and row to its centre
   * @param crs with the east axis first; null if the source states none
   */
  public record Pixels(
      int width, int height, AffineTransform toLonLat, @Nullable CoordinateReferenceSystem crs) {
    /**
     * One or two bands, row by row. It takes the arrays over, and writes {@link #NODATA} for NaN.
     */
    public GridCoverage2D coverage(
        String name, List<String> bandNames, float[][] bands, boolean relative) {
      return coverage(name, bandNames, bands, relative ? Set.of(Trait.RELATIVE) : Set.of());
    }

    /** The same, with all that is known of the grid. */
    public GridCoverage2D coverage(
        String name, List<String> bandNames, float[][] bands, Set<Trait> traits) {
      for (float[] band : bands) {
        for (int i = 0; i < band.length; i++) {
          band[i] = Float.isFinite(band[i]) ? band[i] : NODATA;
        }
      }
      Map<String, Object> properties = new HashMap<>();
      CoverageUtilities.setNoDataProperty(properties, Double.valueOf(NODATA));
      traits.forEach(trait -> properties.put(trait.property(), true));
      if (crs == null) {
        properties.put(NO_CRS, true);
      }
      return new GridCoverageFactory()
          .create(
              name,
              image(width, height, bands),
              crs == null ? DefaultGeographicCRS.WGS84 : crs,
              new AffineTransform2D(toLonLat),
              bandNames.stream().map(Coverages::band).toArray(GridSampleDimension[]::new),
              null,
              properties);
    }
  }

  /** Whether nothing has fixed the constant of this geoid. */
  public static boolean isRelative(GridCoverage2D coverage) {
    return Trait.RELATIVE.of(coverage);
  }

  /** Whether the source stated the CRS that the coverage has. */
  public static boolean statesCrs(GridCoverage2D coverage) {
    return !Boolean.TRUE.equals(coverage.getProperty(NO_CRS));
  }

  private static GridSampleDimension band(String name) {
    Category none =
        new Category(
            Category.NODATA.getName(),
            new Color[] {new Color(0, true)},
            NumberRange.create((double) NODATA, (double) NODATA),
            // A band without a quantitative category denies having a nodata value.
            true);
    return new GridSampleDimension(name, new Category[] {none}, null);
  }

  private static BufferedImage image(int width, int height, float[][] bands) {
    ColorSpace space =
        bands.length == 1 ? ColorSpace.getInstance(ColorSpace.CS_GRAY) : new Colourless();
    return new BufferedImage(
        new ComponentColorModel(space, false, false, Transparency.OPAQUE, DataBuffer.TYPE_FLOAT),
        Raster.createWritableRaster(
            new PixelInterleavedSampleModel(
                DataBuffer.TYPE_FLOAT,
                width,
                height,
                bands.length,
                bands.length * width,
                IntStream.range(0, bands.length).toArray()),
            new DataBufferFloat(interleaved(bands), width * height * bands.length),
            null),
        false,
        null);
  }

  /** GeoTools' renderer fails on a second band that has an array of its own. */
  private static float[] interleaved(float[][] bands) {
    if (bands.length == 1) {
      return bands[0];
    }
    float[] samples = new float[bands.length * bands[0].length];
    for (int band = 0; band < bands.length; band++) {
      for (int i = 0; i < bands[band].length; i++) {
        samples[i * bands.length + band] = bands[band][i];
      }
    }
    return samples;
  }

  /** An image must have colours. With the JDK's own, the second of two bands would be its alpha. */
  private static final class Colourless extends ColorSpace {
    private static final long serialVersionUID = 1L;

    Colourless() {
      super(TYPE_2CLR, 2);
    }

    @Override
    public float[] toRGB(float[] value) {
      return Arrays.copyOf(value, 3);
    }

    @Override
    public float[] fromRGB(float[] value) {
      return Arrays.copyOf(value, 2);
    }

    @Override
    public float[] toCIEXYZ(float[] value) {
      return toRGB(value);
    }

    @Override
    public float[] fromCIEXYZ(float[] value) {
      return fromRGB(value);
    }
  }
}
