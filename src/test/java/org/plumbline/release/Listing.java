package org.plumbline.release;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What a version offers, as lines of the form {@code owner: item}.
 *
 * <p>An item that the user supplies (a flag, an input, a method to implement) is marked as required
 * or optional, because a new requirement breaks a program just as a removal does.
 */
final class Listing {
  private static final String OF = ": ";
  private static final String REQUIRED = OF + "required ";
  private static final String OPTIONAL = OF + "optional ";

  private final SortedSet<String> lines = new TreeSet<>();

  static Listing read(Path file) throws IOException {
    Listing listing = new Listing();
    listing.lines.addAll(Files.readAllLines(file));
    return listing;
  }

  Listing add(String owner, String item) {
    lines.add(owner + OF + item);
    return this;
  }

  Listing addSupplied(String owner, String item, boolean required) {
    lines.add(owner + (required ? REQUIRED : OPTIONAL) + item);
    return this;
  }

  /** Adds these lines to the file, and keeps all that it had. */
  void addTo(Path file) throws IOException {
    Collection<String> all = new TreeSet<>(lines);
    all.addAll(Files.readAllLines(file));
    Files.writeString(file, String.join("\n", all) + "\n");
  }

  /** Each way in which the later version breaks a program that was written against this one. */
  List<String> breaksIn(Listing later) {
    List<String> breaks = new ArrayList<>();
    for (String line : lines) {
      if (!later.lines.contains(line) && !later.lines.contains(line.replace(REQUIRED, OPTIONAL))) {
        breaks.add("gone or changed: " + line);
      }
    }
    Set<String> owners = lines.stream().map(Listing::owner).collect(toSet());
    for (String line : later.lines) {
      if (line.contains(REQUIRED) && !lines.contains(line) && owners.contains(owner(line))) {
        breaks.add("newly demanded: " + line);
      }
    }
    return breaks;
  }

  private static String owner(String line) {
    return line.substring(0, line.indexOf(OF));
  }
}
