package org.plumbline.io.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.plumbline.io.folder.FolderNames.GEOPACKAGE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.plumbline.io.geopackage.GeoPackageContents;
import org.plumbline.io.geopackage.GeoPackageWriter;
import org.plumbline.io.support.AtomicFileSet;

/** Which items of a folder an earlier run wrote and nobody has changed, at one moment. */
final class Ownership {
  private final Path folder;
  private final List<Path> inputs;
  private final Manifest listed;
  private final GeoPackageContents geoPackage;

  /** Each of our items, with its checksum. */
  private final SortedMap<String, String> ours = new TreeMap<>();

  /**
   * Looks at the folder.
   *
   * @param planned the items that the run will write
   */
  Ownership(Path folder, List<Path> inputs, Checksums files, Collection<String> planned)
      throws IOException {
    this.folder = folder;
    this.inputs = inputs;
    listed = Manifest.read(folder);
    Set<String> layers = new TreeSet<>(UnlistedFiles.LAYERS.keySet());
    layers.addAll(FolderNames.layers(listed.items().stream()));
    layers.addAll(FolderNames.layers(planned.stream()));
    geoPackage = files.geoPackage(layers);

    for (String item : listed.items()) {
      if (!FolderNames.isLayer(item)) {
        addIfListed(item, files.of(item));
      }
    }
    geoPackage.checksums().forEach((layer, sum) -> addIfListed(FolderNames.layerItem(layer), sum));
    // Every run writes these two grids. If neither is as listed, or the summary is a released one,
    // a release that kept no list came later.
    if ((!ours.containsKey("geoid.tif") && !ours.containsKey("deflection.tif"))
        || UnlistedFiles.hasReleasedSummary(folder, files)) {
      addUnlisted(files);
    }
  }

  private void addIfListed(String item, String checksum) {
    if (listed.checksums(item).contains(checksum)) {
      ours.put(item, checksum);
    }
  }

  private void addUnlisted(Checksums files) throws IOException {
    Set<String> names = UnlistedFiles.in(folder, files);
    if (names.isEmpty() || !(listed.items().isEmpty() || names.contains("deflection.tif"))) {
      return;
    }
    for (String name : names) {
      ours.put(name, files.of(name));
    }
    for (Map.Entry<String, String> layer : geoPackage.checksums().entrySet()) {
      if (geoPackage.untouched().contains(layer.getKey())) {
        ours.put(FolderNames.layerItem(layer.getKey()), layer.getValue());
      }
    }
  }

  /** Our items with their checksums, in the order of their names. */
  SortedMap<String, String> ours() {
    return ours;
  }

  /** The files that a run wrote, whatever has become of them since. */
  List<String> filesEverWritten() {
    return Stream.concat(ours.keySet().stream(), listed.items().stream())
        .map(FolderNames::file)
        .toList();
  }

  private boolean wasWritten(String item) {
    return ours.containsKey(item) || listed.items().contains(item);
  }

  /** Whether anything has the name, be it only a link to nothing. */
  boolean exists(String name) {
    return Files.exists(folder.resolve(name), NOFOLLOW_LINKS);
  }

  /** Why the item may not be written, as a clause that begins with the name of its file. */
  Optional<String> obstacleTo(String item) throws IOException {
    String file = FolderNames.file(item);
    if (!exists(file)) {
      return Optional.empty();
    }
    Optional<String> obstacle = obstacleToAnyChange(file);
    if (obstacle.isPresent() || ours.containsKey(item)) {
      return obstacle;
    }
    String fault =
        wasWritten(item) ? " has been changed since a run wrote it" : " is from no earlier run";
    if (!FolderNames.isLayer(item) || ours.keySet().stream().noneMatch(FolderNames::isLayer)) {
      return Optional.of(file + fault);
    }
    String layer = FolderNames.layer(item);
    return geoPackage.checksums().containsKey(layer)
        ? Optional.of(file + " has a layer '" + layer + "' that" + fault)
        : Optional.empty();
  }

  /**
   * Why a cache may not go. It may if it was derived from one of our files, though that be gone.
   */
  Optional<String> obstacleToCache(String cache, String of) throws IOException {
    if (!exists(cache)) {
      return Optional.empty();
    }
    return wasWritten(of) || exists(of)
        ? obstacleToAnyChange(cache)
        : Optional.of(cache + " is from no earlier run, and would be taken to describe " + of);
  }

  /** Whether the file may be removed without loss: all of it is ours, and all that goes with it. */
  boolean isRemovable(String file) throws IOException {
    if (file.equals(GEOPACKAGE)) {
      return obstacleToAnyChange(file).isEmpty()
          && !geoPackage.holdsMore()
          && geoPackage.checksums().keySet().stream()
              .allMatch(layer -> ours.containsKey(FolderNames.layerItem(layer)));
    }
    for (String part : FolderNames.parts(file)) {
      if (obstacleTo(part).isPresent()) {
        return false;
      }
    }
    return true;
  }

  private Optional<String> obstacleToAnyChange(String name) throws IOException {
    Path file = folder.resolve(name);
    if (Files.isSymbolicLink(file)) {
      return Optional.of(name + " is a symbolic link");
    } else if (!Files.isRegularFile(file)) {
      return Optional.of(
          name + (Files.isDirectory(file) ? " is a folder" : " is no ordinary file"));
    } else if (AtomicFileSet.isAmong(file, inputs)) {
      return Optional.of(name + " is an input of this run");
    } else if (name.equals(GEOPACKAGE) && GeoPackageWriter.isBeingChanged(file)) {
      return Optional.of(name + " is being changed by another program, and must be closed there");
    }
    return Optional.empty();
  }
}
