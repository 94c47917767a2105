package org.plumbline.io.support;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/** A zip file: a workbook, shapefiles, or a KMZ. */
public final class ZipArchive {
  private static final List<String> PARTS = List.of("shp", "shx", "dbf", "prj", "cpg");

  private ZipArchive() {}

  /** Whether the zip is an .xlsx file. If so, it has been checked to be whole and not too large. */
  public static boolean isWorkbook(Path file) throws IOException {
    try (ZipFile zip = open(file)) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        return false;
      }
      List<? extends ZipEntry> entries = zip.stream().toList();
      ReadLimits.UNPACKED.check(entries.stream().mapToDouble(ZipEntry::getSize).sum());
      for (ZipEntry entry : entries) {
        if (entry.getName().endsWith("sharedStrings.xml")) {
          ReadLimits.TEXTS.check((double) entry.getSize());
        }
        copy(zip, entry, OutputStream.nullOutputStream());
      }
      return true;
    }
  }

  /** Whether the zip holds KML and no shapefile. */
  public static boolean isKmz(Path file) throws IOException {
    try (ZipFile zip = open(file)) {
      return !paths(zip, ".kml").isEmpty() && paths(zip, ".shp").isEmpty();
    }
  }

  /** The KML files of a KMZ, which have been checked to be whole and not too large. */
  public static List<String> checkedKml(Path file) throws IOException {
    try (ZipFile zip = open(file)) {
      List<String> paths = paths(zip, ".kml");
      double size = paths.stream().mapToDouble(path -> zip.getEntry(path).getSize()).sum();
      ReadLimits.UNPACKED.check(size);
      // A small file may repeat itself as it likes.
      ReadLimits.PACKING.check(size / Math.max(100_000, Files.size(file)));
      for (String path : paths) {
        copy(zip, zip.getEntry(path), OutputStream.nullOutputStream());
      }
      return paths;
    }
  }

  private static List<String> paths(ZipFile zip, String extension) {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(path -> path.toLowerCase(Locale.ROOT).endsWith(extension))
        .filter(path -> !FilenameUtils.getName(path).startsWith("._"))
        .distinct()
        .toList();
  }

  /** Unpacks one shapefile, under names of our own, and returns its .shp. */
  public static Path unpackShapefile(Path file, @Nullable String wanted) throws IOException {
    try (ZipFile zip = open(file)) {
      List<String> paths = paths(zip, ".shp").stream().map(FilenameUtils::removeExtension).toList();
      if (paths.isEmpty()) {
        throw new BadInputException("the zip holds no shapefile or KML, and is no .xlsx workbook");
      }
      List<String> names = paths.stream().map(FilenameUtils::getName).distinct().toList();
      List<String> choices = names.size() == paths.size() ? names : paths;
      String stem = paths.get(choices.indexOf(LayerChoice.choose(choices, wanted)));
      Path folder = Files.createTempDirectory("plumbline");
      folder.toFile().deleteOnExit();
      for (String extension : PARTS) {
        ZipEntry entry =
            zip.stream()
                .filter(e -> e.getName().equalsIgnoreCase(stem + "." + extension))
                .findAny()
                .orElse(null);
        if (entry != null) {
          ReadLimits.UNPACKED.check((double) entry.getSize());
          Path part = folder.resolve("layer." + extension);
          part.toFile().deleteOnExit();
          try (OutputStream out = Files.newOutputStream(part)) {
            copy(zip, entry, out);
          }
        }
      }
      return folder.resolve("layer.shp");
    }
  }

  public static ZipFile open(Path file) throws IOException {
    try {
      // Names that are not flagged as UTF-8 are in some code page, and any will do to pair them.
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  /** Reads no more than the declared size, and checks the sum, which ZipFile does not. */
  private static void copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    CRC32 sum = new CRC32();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), sum)) {
      IOUtils.copyLarge(in, out, 0, Math.max(0, entry.getSize()));
      if (in.read() >= 0 || sum.getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName() + " has the wrong checksum");
      }
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  private static BadInputException damaged(IOException e) {
    return new BadInputException("the file is cut short or damaged: " + e.getMessage(), e);
  }
}
