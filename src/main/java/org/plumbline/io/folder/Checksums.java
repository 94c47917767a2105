package org.plumbline.io.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.plumbline.io.geopackage.GeoPackageContents;
import org.plumbline.io.support.Checksum;

/** The checksums of a folder's files. A run looks more than once, and reads only what changed. */
final class Checksums {
  private static final Pattern SHOWN_BY_VRT =
      Pattern.compile(
          "raster[XY]Size=\"\\d+\"|<VRTRasterBand|<\\w+Source\\b|>[^<>]*+</SourceFilename>");

  /** Ours stays under a hundredth of this, even with histograms. */
  private static final long MOST_VRT_BYTES = 1_000_000;

  private final Path folder;
  private final Map<String, String> files = new HashMap<>();
  private final Map<String, GeoPackageContents> geoPackages = new HashMap<>();

  Checksums(Path folder) {
    this.folder = folder;
  }

  /** Whether an ordinary file that can be read has the name, and no link or folder. */
  boolean hasFile(String name) {
    Path file = folder.resolve(name);
    return Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.isReadable(file);
  }

  /** The checksum of a file, or "" if there is none. */
  String of(String name) throws IOException {
    if (!hasFile(name)) {
      return "";
    }
    String version = version(name);
    String sum = files.get(version);
    if (sum == null) {
      sum = ofFile(folder.resolve(name));
      files.put(version, sum);
    }
    return sum;
  }

  /**
   * The checksum of a file's bytes. GDAL rewrites a VRT to keep statistics in it, so that goes by
   * what it shows: its size, its bands and their sources.
   */
  static String ofFile(Path file) throws IOException {
    if (!file.toString().endsWith(".vrt") || Files.size(file) > MOST_VRT_BYTES) {
      return Checksum.of(file);
    }
    Checksum sum = new Checksum();
    SHOWN_BY_VRT
        .matcher(Files.readString(file, ISO_8859_1))
        .results()
        .forEach(part -> sum.add(part.group().getBytes(ISO_8859_1)));
    return sum.text();
  }

  /** The GeoPackage with the checksums of these layers. It is empty if there is none. */
  GeoPackageContents geoPackage(Collection<String> layers) throws IOException {
    if (!hasFile(FolderNames.GEOPACKAGE)) {
      return new GeoPackageContents(Map.of(), Set.of(), false);
    }
    String version = version(FolderNames.GEOPACKAGE) + layers;
    GeoPackageContents contents = geoPackages.get(version);
    if (contents == null) {
      contents = GeoPackageContents.read(folder.resolve(FolderNames.GEOPACKAGE), layers);
      geoPackages.put(version, contents);
    }
    return contents;
  }

  /** A text that changes when the file is written, replaced, made or removed. */
  String version(String name) throws IOException {
    if (!hasFile(name)) {
      return name;
    }
    var file = Files.readAttributes(folder.resolve(name), BasicFileAttributes.class);
    return name + " " + file.fileKey() + " " + file.size() + " " + file.lastModifiedTime();
  }
}
