package org.plumbline.io.grid;

import it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageMetadata;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.geom.AffineTransform;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.coverage.grid.io.imageio.geotiff.PixelScale;
import org.geotools.coverage.grid.io.imageio.geotiff.TiePoint;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Coverages.Trait;

/**
 * Reads a grid from a GeoTIFF as PROJ does. It uses the parts of GeoTools' reader and not the
 * whole, which ignores the unit and the subgrids and takes seconds to start.
 */
record GeoTiffReading(
    Path file,
    Coverages.Pixels pixels,
    double scale,
    double offset,
    float nodata,
    Set<Trait> traits)
    implements GridFile {
  private interface Step<T> {
    T run(ImageReader reader) throws IOException;
  }

  static GridFile open(Path file, Content content) throws IOException {
    return using(file, reader -> open(reader, file, content));
  }

  @Override
  public void read(Nodes nodes) throws IOException {
    using(
        file,
        reader -> {
          int width = pixels.width();
          int band = reader.getTileHeight(0) * Math.max(1, 256 / reader.getTileHeight(0));
          float[] line = new float[width];
          for (int top = 0; top < pixels.height(); top += band) {
            int rows = Math.min(band, pixels.height() - top);
            var part = reader.getDefaultReadParam();
            part.setSourceRegion(new java.awt.Rectangle(0, top, width, rows));
            var raster = reader.read(0, part).getRaster();
            for (int row = 0; row < rows; row++) {
              raster.getSamples(0, row, width, 1, 0, line);
              for (int i = 0; i < width; i++) {
                nodes.set(
                    i,
                    top + row,
                    line[i] == nodata ? Float.NaN : (float) (offset + scale * line[i]));
              }
            }
          }
          return this;
        });
  }

  private static <T> T using(Path file, Step<T> step) throws IOException {
    TIFFImageReaderSpi provider = new TIFFImageReaderSpi();
    ImageReader reader = provider.createReaderInstance();
    try (var in = new WholeReads(file)) {
      if (!provider.canDecodeInput(in)) {
        throw new BadInputException("this is neither a GeoTIFF nor a .gtx file");
      }
      reader.setInput(in);

      return step.run(reader);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The decoders meet damage with whatever exception comes first.
      throw new BadInputException(
          "the GeoTIFF is cut short or corrupt, or packed in a way that cannot be read; if GDAL opens it, copy it with gdal_translate -ot Float32",
          e);
    } finally {
      reader.dispose();
    }
  }

  private static GridFile open(ImageReader reader, Path file, Content content) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    TIFFImageMetadata tags = (TIFFImageMetadata) reader.getImageMetadata(0);
    TIFFField samples = tags.getTIFFField(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL);
    Grids.NODES.check((double) width * height * (samples == null ? 1 : samples.getAsInt(0)));
    refuseSubgrids(reader);
    Map<String, String> items = GdalMetadata.read(text(tags, GdalMetadata.TAG, "<none/>"));
    String type = items.getOrDefault("TYPE", content.type);
    if (!type.equals(content.type)) {
      throw new BadInputException("the grid is of type " + type + ", not " + content.type);
    }
    GeoTiffIIOMetadataDecoder keys = new GeoTiffIIOMetadataDecoder(tags);
    Coverages.Pixels pixels = new Coverages.Pixels(width, height, toLonLat(keys), crs(keys));

    double unit = content == Content.ANOMALY ? 1 : metres(items.getOrDefault("UNITTYPE", "metre"));
    double scale = unit * Double.parseDouble(items.getOrDefault("SCALE", "1"));
    double offset = unit * Double.parseDouble(items.getOrDefault("OFFSET", "0"));
    String none = text(tags, GdalMetadata.NODATA_TAG, "nan");
    float nodata = none.matches("(?i)[-+]?(nan|inf.*)") ? Float.NaN : Float.parseFloat(none);
    return new GeoTiffReading(
        file,
        pixels,
        scale,
        offset,
        nodata,
        items.containsKey(GdalMetadata.RELATIVE) ? Set.of(Trait.RELATIVE) : Set.of());
  }

  /** PROJ would prefer a finer subgrid where there is one. Overviews and masks do no harm. */
  private static void refuseSubgrids(ImageReader reader) throws IOException {
    for (int i = 1; i < reader.getNumImages(true); i++) {
      TIFFField kind =
          ((TIFFImageMetadata) reader.getImageMetadata(i))
              .getTIFFField(BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE);
      if (kind == null
          || kind.getAsInt(0) == 0
          || kind.getAsInt(0) == BaselineTIFFTagSet.NEW_SUBFILE_TYPE_SINGLE_PAGE) {
        throw new BadInputException(
            "the file holds several grids; extract the one you need with gdal_translate");
      }
    }
  }

  private static AffineTransform toLonLat(GeoTiffIIOMetadataDecoder keys) {
    AffineTransform transform;
    if (keys.hasTiePoints() && keys.hasPixelScales()) {
      TiePoint tie = keys.getModelTiePoints()[0];
      PixelScale step = keys.getModelPixelScales();
      transform =
          new AffineTransform(
              step.getScaleX(), 0, 0, -step.getScaleY(), tie.getValueAt(3), tie.getValueAt(4));
      transform.translate(-tie.getValueAt(0), -tie.getValueAt(1));
    } else if (keys.hasModelTrasformation()) {
      transform = keys.getModelTransformation();
    } else {
      throw new BadInputException("the TIFF does not say where it lies");
    }
    if (key(keys, GeoKeys.RASTER_TYPE) != GeoKeys.PIXEL_IS_POINT) {
      transform.translate(0.5, 0.5);
    }
    return transform;
  }

  private static @Nullable CoordinateReferenceSystem crs(GeoTiffIIOMetadataDecoder keys) {
    int model = key(keys, GeoKeys.MODEL_TYPE);
    if (model == 0) {
      return null;
    }
    int code =
        key(keys, model == GeoKeys.GEOGRAPHIC ? GeoKeys.GEODETIC_CRS : GeoKeys.PROJECTED_CRS);
    if (code > 0 && code != GeoKeys.USER_DEFINED) {
      return Crs.horizontal(Crs.parse("EPSG:" + code));
    }
    try {
      return new GeoTiffMetadata2CRSAdapter(new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
          .createCoordinateSystem(keys);
    } catch (Exception e) {
      throw new BadInputException("cannot use the grid's CRS: " + e.getMessage(), e);
    }
  }

  /** 0 if absent. */
  private static int key(GeoTiffIIOMetadataDecoder keys, int key) {
    String value = keys.hasGeoKey() ? keys.getGeoKey(key) : null;
    return value == null ? 0 : Integer.parseInt(value);
  }

  private static double metres(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "", "m", "metre", "meter", "metres", "meters" -> 1;
      case "cm", "centimetre" -> 0.01;
      case "mm", "millimetre" -> 0.001;
      case "ft", "foot" -> 0.3048;
      case "us survey foot" -> 1200.0 / 3937;
      default ->
          throw new BadInputException("the grid's unit is '" + unit + "', not metres or feet");
    };
  }

  private static String text(TIFFImageMetadata tags, int tag, String fallback) {
    TIFFField field = tags.getTIFFField(tag);
    return field == null ? fallback : field.getAsString(0).strip();
  }

  /** The decoder would take what a file cut short lacks for zeros. */
  private static final class WholeReads extends FileImageInputStream {
    WholeReads(Path file) throws IOException {
      super(file.toFile());
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (getStreamPosition() + length > length()) {
        throw new EOFException();
      }
      return super.read(bytes, offset, length);
    }
  }
}
