package org.plumbline.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.GfcReader;
import org.plumbline.gravity.HarmonicModel;

/**
 * The models that a server's administrator offers, in the folder that a system property names. This
 * is the only place where a request reaches a file. It can give a bare name and nothing else, and
 * no message tells it where the folder is.
 */
final class ModelFolder implements ModelSource {
  static final String PROPERTY = "plumbline.models";

  private static final Pattern BARE_NAME = Pattern.compile("\\w[\\w.+-]{0,199}");
  private static final Pattern EXTENSION = Pattern.compile("(?i)(\\.gfc|(\\.gfc)?\\.(gz|zip))$");
  private static final int MOST_CACHED = 3;

  /** Shared, because a server makes a process for each request. The last used comes last. */
  private static final Map<Version, SoftReference<Loaded>> CACHE = new LinkedHashMap<>(8, 1, true);

  private record Version(Path file, long size, FileTime changed, @Nullable Integer degree) {}

  /** With what the reader said, which each request must hear. */
  private record Loaded(HarmonicModel model, List<Consumer<Monitor>> remarks) {}

  @Override
  public HarmonicModel load(String name, @Nullable Integer degree, Monitor monitor) {
    if (!BARE_NAME.matcher(name).matches()) {
      throw new BadInputException(
          "model must be the bare name of a file in the server's folder of models, such as"
              + " EGM2008.gfc, and not a path or a URL");
    }
    try {
      Path file = find(folder(), name);
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      Version version = new Version(file, facts.size(), facts.lastModifiedTime(), degree);
      Loaded loaded = cached(version);
      if (loaded == null) {
        loaded = read(file, name, degree, monitor);
        keep(version, loaded);
      }
      loaded.remarks.forEach(remark -> remark.accept(monitor));
      return loaded.model;
    } catch (IOException | UncheckedIOException e) {
      // A server prints the causes too, and this one holds the path.
      throw new BadInputException("the server cannot read the model " + name);
    }
  }

  private static Path folder() throws IOException {
    String folder = System.getProperty(PROPERTY, "");
    if (folder.isBlank()) {
      throw new BadInputException(
          "this server offers no global model: its administrator can name a folder of them in the"
              + " system property "
              + PROPERTY);
    }
    if (!Files.isDirectory(Path.of(folder))) {
      throw new BadInputException("the system property " + PROPERTY + " names no folder");
    }
    return Path.of(folder).toRealPath();
  }

  /** The name is only compared with those in the folder, and never becomes part of a path. */
  private static Path find(Path folder, String name) throws IOException {
    Map<String, Path> offered = new TreeMap<>();
    try (Stream<Path> listing = Files.list(folder)) {
      for (Path file : listing.toList()) {
        String fileName = file.getFileName().toString();
        if (BARE_NAME.matcher(fileName).matches()
            && EXTENSION.matcher(fileName).find()
            && Files.isRegularFile(file)
            && file.toRealPath().startsWith(folder)) {
          offered.put(fileName, file.toRealPath());
        }
      }
    }
    Path exact = offered.get(name);
    if (exact != null) {
      return exact;
    }
    List<Path> stems =
        offered.entrySet().stream()
            .filter(entry -> EXTENSION.matcher(entry.getKey()).replaceFirst("").equals(name))
            .map(Map.Entry::getValue)
            .toList();
    if (stems.size() == 1) {
      return stems.get(0);
    }
    throw new BadInputException(
        Phrases.format(
            "the server has %s model named %s; it offers %s",
            stems.isEmpty() ? "no" : "more than one",
            name,
            offered.isEmpty() ? "none" : Phrases.list(List.copyOf(offered.keySet()))));
  }

  private static Loaded read(Path file, String name, @Nullable Integer degree, Monitor monitor)
      throws IOException {
    List<Consumer<Monitor>> remarks = new ArrayList<>();
    Monitor recorder =
        new Monitor() {
          @Override
          public void note(String message) {
            remarks.add(listener -> listener.note(message));
          }

          @Override
          public void warn(String message) {
            remarks.add(listener -> listener.warn(message));
          }

          @Override
          public void progress(String stage, double fraction) {
            monitor.progress(stage, fraction);
          }
        };
    return new Loaded(GfcReader.read(Files.newInputStream(file), name, degree, recorder), remarks);
  }

  private static synchronized @Nullable Loaded cached(Version version) {
    SoftReference<Loaded> kept = CACHE.get(version);
    return kept == null ? null : kept.get();
  }

  private static synchronized void keep(Version version, Loaded loaded) {
    CACHE.put(version, new SoftReference<>(loaded));
    if (CACHE.size() > MOST_CACHED) {
      CACHE.remove(CACHE.keySet().iterator().next());
    }
  }
}
