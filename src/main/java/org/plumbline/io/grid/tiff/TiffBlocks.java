package org.plumbline.io.grid.tiff;

import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ROWS_PER_STRIP;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_LENGTH;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_OFFSETS;
import static it.geosolutions.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_WIDTH;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.util.zip.InflaterInputStream;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.tiff.TiffDirectories.Tag;
import org.plumbline.io.grid.tiff.TiffImage.Samples;

/** The strips or tiles of a TIFF image: where they lie in the file, and how they are packed. */
final class TiffBlocks {
  private static final int NONE = 1;
  private static final int LZW = 5;
  private static final int DEFLATE = 8;
  private static final int OLD_DEFLATE = 32946;
  private static final int PACK_BITS = 32773;
  private static final int LERC = 34887;
  private static final int ZSTD = 50000;
  private static final int LERC_PARAMETERS_TAG = 50674;

  /** Samples in a row of a block, and in a whole block of LERC, which cannot be streamed. */
  private static final double MOST_HELD = 1 << 23;

  private final TiffImage image;
  private final int width;
  private final int height;
  private final int across;
  private final int down;
  private final int interleaved;
  private final int compression;
  private final Tag offsets;
  private final Tag lengths;

  TiffBlocks(TiffImage image) {
    this.image = image;
    boolean tiled = image.field(TAG_TILE_WIDTH) != null;
    int stripRows = image.number(TAG_ROWS_PER_STRIP, -1);
    width = tiled ? image.number(TAG_TILE_WIDTH, 0) : image.width();
    height =
        tiled
            ? image.number(TAG_TILE_LENGTH, 0)
            : stripRows < 1 ? image.height() : Math.min(stripRows, image.height());
    interleaved = image.number(TAG_PLANAR_CONFIGURATION, 1) == 1 ? image.bands() : 1;
    compression = image.number(TAG_COMPRESSION, NONE);
    Tag starts = image.field(tiled ? TAG_TILE_OFFSETS : TAG_STRIP_OFFSETS);
    Tag counts = image.field(tiled ? TAG_TILE_BYTE_COUNTS : TAG_STRIP_BYTE_COUNTS);
    if (starts == null
        || counts == null
        || Math.min(Math.min(width, height), Math.min(image.width(), image.height())) < 1
        || interleaved < 1
        || (double) width * interleaved > MOST_HELD) {
      throw TiffImage.corrupt(null);
    }
    offsets = starts;
    lengths = counts;
    across = (image.width() - 1) / width + 1;
    down = (image.height() - 1) / height + 1;
    double blocks = (double) across * down * image.bands() / interleaved;
    if (offsets.count() < blocks || lengths.count() < blocks) {
      throw TiffImage.corrupt(null);
    }
  }

  /** Refuses blocks beyond the end of the file. */
  void requireWithin(long fileLength) {
    for (int i = 0; i < Math.min(offsets.count(), lengths.count()); i++) {
      long length = (long) lengths.get(i);
      if (length < 0 || (long) offsets.get(i) > fileLength - length) {
        throw TiffImage.corrupt(null);
      }
    }
  }

  void read(int band, double omitted, Samples samples) throws IOException {
    TiffRow line = new TiffRow(image, width, interleaved);
    int plane = interleaved == 1 ? band : 0;
    try (RandomAccessFile file = new RandomAccessFile(image.file().toFile(), "r")) {
      for (int block = 0; block < across * down; block++) {
        int index = plane * across * down + block;
        int left = block % across * width;
        int top = block / across * height;
        int columns = Math.min(width, image.width() - left);
        int rows = Math.min(height, image.height() - top);
        long length = (long) lengths.get(index);
        file.seek((long) offsets.get(index));
        try (InputStream in = unpacked(new Slice(file, length))) {
          double[] whole = length > 0 && compression == LERC ? lerc(in) : null;
          for (int row = 0; row < rows; row++) {
            if (length > 0 && whole == null) {
              line.read(in);
            }
            for (int column = 0; column < columns; column++) {
              int at = column * interleaved + band - plane;
              double sample =
                  length == 0
                      ? omitted
                      : whole == null ? line.sample(at) : whole[row * width * interleaved + at];
              samples.set(left + column, top + row, sample);
            }
          }
        }
      }
    }
  }

  private double[] lerc(InputStream in) throws IOException {
    double samples = (double) width * height * interleaved;
    if (samples > MOST_HELD) {
      throw unreadable("LERC in blocks so large");
    }
    // No block is longer than its samples as doubles, with a mask and a header.
    return Lerc.decode(in.readNBytes(9 * (int) samples + 4096), width, height, interleaved);
  }

  private InputStream unpacked(InputStream raw) {
    Tag lerc = image.field(LERC_PARAMETERS_TAG);
    int outer =
        compression != LERC
            ? compression
            : switch (lerc == null ? 0 : (int) lerc.get(1)) {
              case 1 -> DEFLATE;
              case 2 -> ZSTD;
              default -> NONE;
            };
    return switch (outer) {
      case NONE -> raw;
      case DEFLATE, OLD_DEFLATE -> new InflaterInputStream(new BufferedInputStream(raw));
      case ZSTD -> new ZstdInputStream(raw);
      case LZW -> new LzwInput(raw);
      case PACK_BITS -> new PackBitsInput(new BufferedInputStream(raw));
      default -> throw unreadable(outer == 34925 ? "LZMA" : "the compression number " + outer);
    };
  }

  /** The refusal of a packing that is sound but not known here. */
  static BadInputException unreadable(String packing) {
    return new BadInputException(
        "a GeoTIFF with %s is not read; copy it with gdal_translate -ot Float32 -co COMPRESS=DEFLATE"
            .formatted(packing));
  }

  /** The next bytes of a file, which stays open. */
  private static final class Slice extends InputStream {
    private final RandomAccessFile file;
    private long left;

    Slice(RandomAccessFile file, long length) {
      this.file = file;
      this.left = length;
    }

    @Override
    public int read() throws IOException {
      return left-- > 0 ? file.read() : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = left <= 0 ? -1 : file.read(bytes, offset, (int) Math.min(length, left));
      left -= Math.max(0, count);
      return count;
    }
  }
}
