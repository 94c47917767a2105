package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.io.grid.tiff.TiffImage;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Coverages.Trait;

/**
 * Reads a grid from a GeoTIFF: the band that PROJ would pick, with the nodata, mask, scale and unit
 * that GDAL would give it.
 *
 * @param mask 0 where a node has no value
 * @param meaning from a sample to its value, or to NaN
 * @param omitted the sample of the blocks that a sparse file leaves out
 */
record GeoTiffReading(
    Band band,
    @Nullable Band mask,
    Coverages.Pixels pixels,
    DoubleUnaryOperator meaning,
    double omitted,
    Set<Trait> traits)
    implements GridFile {
  /** One band of one of a file's images. */
  record Band(TiffImage image, int index) {}

  static GridFile open(Path file, Content content, Monitor monitor) throws IOException {
    List<TiffImage> images = TiffImage.of(file);
    TiffImage image = images.get(0);
    // PROJ would prefer a finer subgrid where there is one.
    if (images.stream().skip(1).anyMatch(other -> !other.isOverview() && !other.isMask())) {
      throw new BadInputException(
          "the file holds several grids; extract the one you need with gdal_translate");
    }
    AuxXml aux = AuxXml.beside(file);
    String xml = image.text(GdalMetadata.TAG, "<none/>");
    List<BandNotes> bands =
        IntStream.range(0, image.bands())
            .mapToObj(b -> GdalMetadata.read(xml, b).overriddenBy(aux.band(b)))
            .toList();
    int index = pick(bands, content);
    BandNotes notes = bands.get(index);
    requireType(notes.text("TYPE"), content);
    if (bands.size() > (image.alphaBand() < 0 ? 1 : 2) && !describes(notes, content)) {
      monitor.warn(
          "%s: none of its %d bands is described as %s, so the first is read"
              .formatted(file, bands.size(), content.bands()[0]));
    }

    GeoTiffPlace place = GeoTiffPlace.of(image, aux, file);
    ResolvedCrs crs = place.crs();
    double nodata = TextCells.number(image.text(GdalMetadata.NODATA_TAG, "nan"));
    boolean declared = !image.text(GdalMetadata.NODATA_TAG, "").isEmpty();
    return new GeoTiffReading(
        new Band(image, index),
        mask(images, file),
        new Coverages.Pixels(
            image.width(), image.height(), place.toMap(), crs == null ? null : crs.horizontal()),
        notes.meaning(nodata, content, place.vertical()),
        notes.nodata(declared ? nodata : 0),
        traits(notes));
  }

  @Override
  public void read(Nodes nodes) throws IOException {
    int width = pixels.width();
    BitSet masked = new BitSet();
    if (mask != null) {
      mask.image()
          .read(
              mask.index(),
              0,
              (column, row, sample) -> masked.set(row * width + column, sample == 0));
    }
    band.image()
        .read(
            band.index(),
            omitted,
            (column, row, sample) ->
                nodes.set(
                    column,
                    row,
                    mask != null && masked.get(row * width + column)
                        ? Float.NaN
                        : (float) meaning.applyAsDouble(sample)));
  }

  /** Of several bands that are described as wanted PROJ takes the last. */
  private static int pick(List<BandNotes> bands, Content content) {
    return IntStream.range(0, bands.size())
        .filter(b -> describes(bands.get(b), content))
        .max()
        .orElse(0);
  }

  private static boolean describes(BandNotes band, Content content) {
    String description = band.text(BandNotes.DESCRIPTION);
    return description.equals(content.bands()[0])
        || (content.isHeightReference() && description.equals("vertical_offset"));
  }

  /**
   * No profile governs terrain or gravity, so there only a type of our own can be the wrong one.
   */
  private static void requireType(String type, Content content) {
    boolean ours = Arrays.stream(Content.values()).anyMatch(other -> other.type.equals(type));
    boolean free = content == Content.TERRAIN || content == Content.ANOMALY;
    if (!type.isEmpty() && !type.equals(content.type) && (ours || !free)) {
      throw new BadInputException("the grid is of type " + type + ", not " + content.type);
    }
  }

  /** Inside the file, in a .msk beside it, or as a band of transparency. */
  private static @Nullable Band mask(List<TiffImage> images, Path file) throws IOException {
    TiffImage grid = images.get(0);
    TiffImage mask =
        images.stream()
            .filter(image -> image.isMask() && !image.isOverview())
            .findFirst()
            .orElse(null);
    Path beside = file.resolveSibling(file.getFileName() + ".msk");
    if (mask == null && Files.isRegularFile(beside)) {
      try {
        mask = TiffImage.of(beside).get(0);
      } catch (BadInputException e) {
        throw e.at(String.valueOf(beside.getFileName()));
      }
    }
    if (mask == null) {
      return grid.alphaBand() < 0 ? null : new Band(grid, grid.alphaBand());
    } else if (mask.width() != grid.width() || mask.height() != grid.height()) {
      throw new BadInputException("its mask is not of the grid's size");
    }
    return new Band(mask, 0);
  }

  private static Set<Trait> traits(BandNotes notes) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (!notes.text(GdalMetadata.RELATIVE).isEmpty()) {
      traits.add(Trait.RELATIVE);
    }
    String surface = notes.text(GdalMetadata.SURFACE);
    if (surface.equals("quasigeoid")) {
      traits.add(Trait.QUASIGEOID);
    } else if (surface.equals("geoid")
        || notes.text("target_crs_wkt").contains("Plumbline geoid")) {
      traits.add(Trait.GEOID);
    }
    return traits;
  }
}
