package org.plumbline.io.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.BadInputException;

/**
 * The list of what a run wrote into its folder. An item is a file, or a layer of the GeoPackage. It
 * has one checksum, or the old and the new one while files are being replaced.
 */
final class Manifest {
  static final String FILE = "plumbline-files.txt";

  private static final String HEAD =
      "# Written by Plumbline. A later run replaces these only while they are unchanged.";

  /** A name has no separator and no leading dot, so that it cannot lead out of the folder. */
  private static final Pattern LINE =
      Pattern.compile("([0-9a-f]{8}-\\d+) (\\w[\\w.-]{0,99}(?:#\\w+)?)");

  /** Hundreds of times the longest list. A larger file is another's, and is not read. */
  private static final long MOST_BYTES = 1_000_000;

  private final SortedMap<String, SortedSet<String>> checksums = new TreeMap<>();

  /** The folder's list, which is empty if it has none. A damaged one is refused. */
  static Manifest read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    Manifest manifest = new Manifest();
    if (!Files.exists(file, NOFOLLOW_LINKS)) {
      return manifest;
    }
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || Files.size(file) > MOST_BYTES) {
      throw damaged(file);
    }
    List<String> lines = Files.readAllLines(file, ISO_8859_1);
    if (lines.size() < 2 || !lines.get(0).equals(HEAD)) {
      throw damaged(file);
    }
    for (String line : lines.subList(1, lines.size())) {
      Matcher parts = LINE.matcher(line);
      if (!parts.matches() || parts.group(2).equals(FILE)) {
        throw damaged(file);
      }
      manifest.add(parts.group(2), parts.group(1));
    }
    return manifest;
  }

  private static BadInputException damaged(Path file) {
    return new BadInputException(
        file
            + " should list what an earlier run wrote, but is damaged or is not Plumbline's."
            + " Nothing was changed. Move it away, or name another folder with -o");
  }

  void add(String item, String checksum) {
    checksums.computeIfAbsent(item, unused -> new TreeSet<>()).add(checksum);
  }

  void addAll(Manifest other) {
    other.checksums.forEach((item, all) -> all.forEach(checksum -> add(item, checksum)));
  }

  Set<String> items() {
    return checksums.keySet();
  }

  /** The item's checksums, of which there are none if it is not listed. */
  Set<String> checksums(String item) {
    return checksums.getOrDefault(item, new TreeSet<>());
  }

  /** The file's content. It holds no time and no path, so that equal runs write equal lists. */
  String text() {
    StringBuilder text = new StringBuilder(HEAD).append('\n');
    checksums.forEach(
        (item, all) -> all.forEach(sum -> text.append(sum).append(' ').append(item).append('\n')));
    return text.toString();
  }
}
