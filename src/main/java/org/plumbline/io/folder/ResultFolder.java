package org.plumbline.io.folder;

import static org.plumbline.io.folder.FolderNames.GEOPACKAGE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.geopackage.GeoPackageContents;
import org.plumbline.io.geopackage.GeoPackageWriter;
import org.plumbline.io.support.AtomicFileSet;

/**
 * The folder that one run writes. The run says beforehand which items it will write: files, or
 * {@linkplain FolderNames#layerItem layers} of the GeoPackage. It is refused if anything but our
 * own unchanged work is in their way. What an earlier run wrote and this one does not is removed.
 */
public final class ResultFolder implements AutoCloseable {
  private final Path folder;
  private final List<Path> inputs;
  private final Set<String> planned;
  private final Checksums checksums;
  private final Ownership atStart;
  private final AtomicFileSet files;

  /** Writes the planned items. */
  @FunctionalInterface
  public interface Writing {
    /** Writes each item to the place that the set gives it. */
    void into(AtomicFileSet files) throws IOException;
  }

  /**
   * Claims the names of the items, which a run does before it computes.
   *
   * @param inputs files that are neither replaced nor removed, even if an earlier run wrote them
   * @throws BadInputException if anything is in the way, with the folder left as it was
   */
  public ResultFolder(Path folder, Collection<String> items, List<Path> inputs) throws IOException {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
    planned = new TreeSet<>(items);
    checksums = new Checksums(folder);
    atStart = requireFree(planned);
    files = AtomicFileSet.in(folder, inputs);
  }

  /** Whether the folder had this file from an earlier run, unchanged, when it was claimed. */
  public boolean heldOur(String file) {
    return atStart.ours().containsKey(file);
  }

  /**
   * Writes the items and clears what is stale, all or nothing.
   *
   * @throws BadInputException if something has come in the way since the folder was claimed
   */
  public void write(Writing writing, Monitor monitor) throws IOException {
    requireFree(planned);
    String copied = checksums.version(GEOPACKAGE);
    writing.into(files);
    Manifest after = written();
    Set<String> items = new TreeSet<>(after.items());
    items.addAll(planned);
    Ownership before = requireFree(items);
    if (files.names().contains(GEOPACKAGE) && !copied.equals(checksums.version(GEOPACKAGE))) {
      throw refusal(List.of(GEOPACKAGE + " was saved by another program meanwhile"));
    }
    for (String item : after.items()) {
      removeCaches(item, before);
    }
    Set<String> left = clearStale(before, after);

    Manifest meanwhile = new Manifest();
    meanwhile.addAll(after);
    before.ours().forEach(meanwhile::add);
    files.commit(Manifest.FILE, meanwhile.text(), after.text());
    if (!left.isEmpty()) {
      monitor.warn(
          "Not from this run, but kept in the folder because they are changed, in use or your own: %s."
              .formatted(String.join(", ", left)));
    }
  }

  @Override
  public void close() {
    files.close();
  }

  private Ownership requireFree(Set<String> items) throws IOException {
    Ownership owned = new Ownership(folder, inputs, checksums, items);
    Set<String> obstacles = new TreeSet<>();
    for (String item : items) {
      owned.obstacleTo(item).ifPresent(obstacles::add);
      for (String cache : FolderNames.caches(item)) {
        owned.obstacleToCache(cache, item).ifPresent(obstacles::add);
      }
    }
    if (!obstacles.isEmpty()) {
      throw refusal(obstacles);
    }
    return owned;
  }

  private BadInputException refusal(Collection<String> obstacles) {
    return new BadInputException(
        "the results would replace files in %s that must not be lost:\n  %s\nNothing was changed. Name another folder with -o, or move %s away."
            .formatted(
                folder, String.join("\n  ", obstacles), obstacles.size() == 1 ? "it" : "them"));
  }

  /** What was in fact written, which need not be all that was planned. */
  private Manifest written() throws IOException {
    Manifest manifest = new Manifest();
    for (String name : files.names()) {
      Path staged = files.file(name);
      if (name.equals(GEOPACKAGE)) {
        GeoPackageContents.read(staged, FolderNames.layers(planned.stream()))
            .checksums()
            .forEach((layer, sum) -> manifest.add(FolderNames.layerItem(layer), sum));
      } else if (Files.exists(staged)) {
        manifest.add(name, Checksums.ofFile(staged));
      }
    }
    return manifest;
  }

  /**
   * Marks for removal what is ours and was not written anew. What has to stay remains on the list.
   *
   * @return the files that stay, and could be taken for results of this run
   */
  private Set<String> clearStale(Ownership before, Manifest after) throws IOException {
    boolean newGeoPackage = files.names().contains(GEOPACKAGE);
    List<String> staleLayers = new ArrayList<>();
    for (Map.Entry<String, String> ours : before.ours().entrySet()) {
      String item = ours.getKey();
      if (after.items().contains(item)) {
        continue;
      }
      if (FolderNames.isLayer(item) && newGeoPackage) {
        staleLayers.add(FolderNames.layer(item));
      } else if (before.isRemovable(FolderNames.file(item))) {
        files.file(FolderNames.file(item));
        removeCaches(item, before);
      } else {
        after.add(item, ours.getValue());
      }
    }
    if (!staleLayers.isEmpty()) {
      GeoPackageWriter.remove(files.file(GEOPACKAGE), staleLayers);
    }
    Set<String> left = new TreeSet<>(before.filesEverWritten());
    // The commands that apply a folder read these, whoever wrote them.
    left.addAll(List.of("sigma.tif", "quasigeoid.tif", "quasigeoid-sigma.tif"));
    left.removeIf(name -> files.names().contains(name) || !before.exists(name));
    return left;
  }

  private void removeCaches(String item, Ownership before) throws IOException {
    for (String cache : FolderNames.caches(item)) {
      if (before.obstacleToCache(cache, item).isEmpty()) {
        files.file(cache);
      }
    }
  }
}
