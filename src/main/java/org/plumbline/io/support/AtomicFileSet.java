package org.plumbline.io.support;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.plumbline.core.BadInputException;

/**
 * Replaces files of one folder, all or none. They are written into a hidden folder beside their
 * places, and renamed only by {@link #commit}; closing without that leaves everything as it was.
 */
public final class AtomicFileSet implements AutoCloseable {
  private final Path folder;
  private final List<Path> inputs;
  private final Path staging;
  private final Set<String> names = new LinkedHashSet<>();
  private final Thread onExit = new Thread(this::discard);

  private record Move(Path from, Path to) {}

  private AtomicFileSet(Path folder, List<Path> inputs, Path staging) {
    this.folder = folder;
    this.inputs = List.copyOf(inputs);
    this.staging = staging;
  }

  /**
   * Starts to replace files in a folder, which is made on commit if it does not exist.
   *
   * @param inputs files that must not be replaced
   */
  public static AtomicFileSet in(Path folder, List<Path> inputs) throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new BadInputException(existing + " is a file, not a folder");
    }
    try {
      var replacement =
          new AtomicFileSet(folder, inputs, Files.createTempDirectory(existing, ".plumbline-"));
      Runtime.getRuntime().addShutdownHook(replacement.onExit);
      return replacement;
    } catch (FileSystemException e) {
      String reason = e.getReason() == null ? "no permission" : e.getReason();
      throw new IOException("cannot write in " + existing + ": " + reason, e);
    }
  }

  /**
   * Where to write the new version of a file. If nothing is written there, the commit removes the
   * old version, which is how a stale companion such as an index goes.
   */
  public Path file(String name) throws IOException {
    Path target = target(name);
    if (Files.exists(target)) {
      if (!Files.isRegularFile(target)) {
        throw new BadInputException(target + " is not an ordinary file, and cannot be replaced");
      }
      if (isAmong(target, inputs)) {
        throw new BadInputException(target + " is an input, and is never overwritten");
      }
    }
    names.add(name);
    return staging.resolve(name);
  }

  /** The place of a file, where its old version stands until the commit. */
  public Path target(String name) {
    return folder.resolve(name);
  }

  /** Whether a file that exists is one of the others, under whatever name. */
  public static boolean isAmong(Path file, List<Path> others) throws IOException {
    for (Path other : others) {
      if (Files.exists(other) && Files.isSameFile(other, file)) {
        return true;
      }
    }
    return false;
  }

  /** The files that the commit will replace or remove. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** Puts the new files in place, once all of them are on the disk. */
  public void commit() throws IOException {
    commit(List.of());
  }

  /**
   * Commits together with a file that lists the others, and keeps that true even if the process is
   * killed among the renames.
   *
   * @param meanwhile the list's text from before the first rename, for the old and the new files
   * @param afterwards its text once all are in place
   */
  public void commit(String list, String meanwhile, String afterwards) throws IOException {
    Files.writeString(file(list), afterwards);
    Path interim = Files.writeString(staging.resolve(list + ".interim"), meanwhile);
    commit(List.of(new Move(interim, target(list))));
  }

  private void commit(List<Move> first) throws IOException {
    List<Move> moves = new ArrayList<>(first);
    names.forEach(name -> moves.add(new Move(staging.resolve(name), target(name))));
    for (Move move : moves) {
      if (Files.exists(move.from())) {
        try (var channel = FileChannel.open(move.from(), StandardOpenOption.WRITE)) {
          channel.force(false);
        }
      }
    }
    rename(moves);
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running already.
    }
  }

  /** Shares its lock with {@link #discard}, so that Ctrl-C cannot stop it half way. */
  private synchronized void rename(List<Move> moves) throws IOException {
    if (!Files.exists(staging)) {
      throw new IOException("interrupted");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    for (Move move : moves) {
      if (Files.exists(move.from())) {
        Files.move(move.from(), move.to(), ATOMIC_MOVE);
      } else {
        Files.deleteIfExists(move.to());
      }
    }
  }

  private synchronized void discard() {
    FileUtils.deleteQuietly(staging.toFile());
  }
}
