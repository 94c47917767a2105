package org.plumbline.io.grid;

import java.awt.geom.AffineTransform;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.SampleType;
import org.plumbline.layer.grid.Coverages;

/**
 * An SRTM tile: one square degree on WGS 84, with nodes on all four edges, as big-endian 16-bit
 * metres from the north-west. It has no header: its name gives the south-western node, and its
 * length the spacing. It may be in the .zip or .gz that it came in.
 */
record SrtmHgt(RawSamples samples) implements GridFile {
  private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})(?!\\d)");
  private static final int VOID = -32768;

  /** Columns and rows: 3″, 1″, 1″ with 2″ of longitude as beyond 50°, and ½″. */
  private static final int[][] SIZES = {{1201, 1201}, {3601, 3601}, {1801, 3601}, {7201, 7201}};

  static GridFile open(Path file) throws IOException {
    Matcher name = CORNER.matcher(String.valueOf(file.getFileName()));
    if (!name.find()) {
      throw new BadInputException(
          "only its name says where an SRTM tile lies, and it must be like N46E007.hgt");
    }
    int south = Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("S") ? -1 : 1);
    int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("W") ? -1 : 1);
    if (south < -90 || south >= 90 || Math.abs(west) > 180) {
      throw new BadInputException("the name of this SRTM tile is no place on the Earth");
    }
    long bytes = length(file);
    for (int[] size : SIZES) {
      if (bytes == 2L * size[0] * size[1]) {
        var place =
            new AffineTransform(1.0 / (size[0] - 1), 0, 0, -1.0 / (size[1] - 1), west, south + 1);
        return new SrtmHgt(
            new RawSamples(
                file,
                new Coverages.Pixels(size[0], size[1], place, DefaultGeographicCRS.WGS84),
                0,
                SampleType.INT16,
                ByteOrder.BIG_ENDIAN,
                sample -> sample == VOID ? Double.NaN : sample));
      }
    }
    throw new BadInputException(
        "an SRTM tile has 1201² or 3601² values of two bytes, but this has %d bytes: it is cut short or corrupt"
            .formatted(bytes));
  }

  @Override
  public Coverages.Pixels pixels() {
    return samples.pixels();
  }

  @Override
  public void read(Nodes nodes) throws IOException {
    Path file = samples.file();
    try {
      if (hasEnding(file, ".zip")) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
          samples.read(zip.getInputStream(tile(zip)), nodes);
        }
      } else if (hasEnding(file, ".gz")) {
        try (InputStream packed = Files.newInputStream(file)) {
          samples.read(new GZIPInputStream(packed, 1 << 16), nodes);
        }
      } else {
        samples.read(nodes);
      }
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  /** Once it is unpacked. */
  private static long length(Path file) throws IOException {
    if (hasEnding(file, ".zip")) {
      try (ZipFile zip = new ZipFile(file.toFile())) {
        return tile(zip).getSize();
      } catch (ZipException e) {
        throw damaged(e);
      }
    } else if (hasEnding(file, ".gz") && Files.size(file) > Integer.BYTES) {
      try (RandomAccessFile packed = new RandomAccessFile(file.toFile(), "r")) {
        packed.seek(packed.length() - Integer.BYTES);
        return Integer.toUnsignedLong(Integer.reverseBytes(packed.readInt()));
      }
    }
    return Files.size(file);
  }

  private static ZipEntry tile(ZipFile zip) {
    return zip.stream()
        .filter(entry -> entry.getName().matches("(?i)(.*/)?[^./][^/]*\\.hgt"))
        .findFirst()
        .orElseThrow(() -> new BadInputException("there is no .hgt file in it"));
  }

  private static boolean hasEnding(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static BadInputException damaged(IOException cause) {
    return new BadInputException("the archive is cut short or corrupt", cause);
  }
}
