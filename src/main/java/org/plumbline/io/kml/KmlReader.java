package org.plumbline.io.kml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.io.support.LayerChoice;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.io.vector.VectorFile;
import org.plumbline.io.xml.XmlLayer;
import org.plumbline.io.xml.XmlLayer.Entries;
import org.plumbline.io.xml.XmlLayer.Entry;

/** Reads all placemarks as one layer; or those of one folder, or of one kind of geometry. */
public final class KmlReader {
  private static final List<String> KINDS = List.of("points", "lines", "polygons");

  /** No message should list more. */
  private static final int MOST_CHOICES = 50;

  private KmlReader() {}

  /**
   * The layer.
   *
   * @param documents the checked entries of a KMZ, and none for a plain file
   */
  public static VectorFile open(
      Path file, List<String> documents, String name, ReadOptions options, Monitor monitor)
      throws IOException {
    String wanted = options.layer();
    Set<String> choices = new LinkedHashSet<>();
    Set<String> kinds = new LinkedHashSet<>();
    Set<List<String>> homes = new LinkedHashSet<>();
    boolean trustsUnstated;
    try (Placemarks all = new Placemarks(file, documents, options.encoding(), false)) {
      for (Entry entry = all.next(); entry != null; entry = all.next()) {
        for (String folder : all.folders()) {
          if (choices.size() < MOST_CHOICES || folder.equalsIgnoreCase(wanted)) {
            choices.add(folder);
          }
        }
        if (entry.geometry() != null) {
          kinds.add(KINDS.get(entry.geometry().getDimension()));
        }
        if (homes.size() < 2) {
          homes.add(all.folders());
        }
      }
      // Google Earth writes 0 for no altitude; GDAL writes true heights, and neither gives a mode.
      trustsUnstated = all.unstated;
      warn(all, name, monitor);
    }
    Set<String> folders = Set.copyOf(choices);
    choices.addAll(kinds);
    String choice = wanted == null ? null : LayerChoice.choose(List.copyOf(choices), wanted);
    if (choice == null && kinds.size() > 1) {
      Message.of("%s mixes geometries; {layer} picks among %s", name, String.join(", ", choices))
          .note(monitor);
    }
    boolean byFolder = choice != null && folders.contains(choice);
    return new XmlLayer(
        () ->
            new Chosen(
                new Placemarks(file, documents, options.encoding(), trustsUnstated),
                choice,
                byFolder,
                homes.size() > 1 && !byFolder));
  }

  private static void warn(Placemarks all, String name, Monitor monitor) {
    if (all.unstated) {
      monitor.warn(name + ": altitudes without an altitudeMode are taken as above sea level");
    }
    if (all.grounded) {
      monitor.warn(
          name
              + ": altitudes that are clamped or relative to the ground are no heights; a point keeps its own in the column kml_alt");
    }
    if (all.linked) {
      monitor.warn(name + ": network links are not followed, so their placemarks are missing");
    }
  }

  private record Chosen(
      Placemarks all, @Nullable String choice, boolean byFolder, boolean namesFolders)
      implements Entries {
    @Override
    public @Nullable Entry next() throws IOException {
      Entry entry = all.next();
      while (entry != null && !isChosen(entry)) {
        entry = all.next();
      }
      List<String> folders = all.folders();
      if (entry != null && namesFolders && !folders.isEmpty()) {
        XmlLayer.put(entry.values(), "folder", folders.get(folders.size() - 1));
      }
      return entry;
    }

    private boolean isChosen(Entry entry) {
      if (choice == null || byFolder) {
        return choice == null || all.folders().contains(choice);
      }
      return entry.geometry() != null && KINDS.get(entry.geometry().getDimension()).equals(choice);
    }

    @Override
    public @Nullable Class<?> declared(String column) {
      return all.declared(column);
    }

    @Override
    public void close() throws IOException {
      all.close();
    }
  }
}
