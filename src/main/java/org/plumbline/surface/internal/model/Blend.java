package org.plumbline.surface.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.internal.model.SurfaceModel.Cover;
import org.plumbline.surface.internal.model.SurfaceModel.Piece;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.space.Site;

/** Evaluates a model's pieces on every core, and hands the results over in a fixed order. */
public final class Blend {
  /** Targets for which one piece is built. */
  private static final int TASK = 4096;

  /** Targets evaluated together: their covariances with a patch fit the processor's cache. */
  private static final int CHUNK = 256;

  /** Tasks whose results are held at once. */
  private static final int BATCH = 64;

  private Blend() {}

  /** Takes what a piece gave for one target. */
  public interface Sink {
    /** {@code rows} is what the work returned, in which {@code column} is this target's. */
    void accept(int target, double weight, int[] unknowns, double[][] rows, int column);
  }

  /** Rows of values for some targets, a column each. */
  public interface Work {
    double[][] at(List<Site> targets);
  }

  /** The weighted sum over the pieces of each of the work's {@code count} rows. */
  public static double[][] sum(
      SurfaceModel model,
      List<Site> targets,
      int count,
      Function<Piece, Work> work,
      Monitor monitor) {
    double[][] sums = new double[count][targets.size()];
    each(
        model,
        targets,
        work,
        (target, weight, unknowns, rows, column) -> {
          for (int k = 0; k < count; k++) {
            sums[k][target] += weight * rows[k][column];
          }
        },
        monitor);
    return sums;
  }

  /** Rows of N, north slope and east slope, for these values of the model's unknowns. */
  public static double[][] field(SurfaceModel model, List<Site> targets, double[] values) {
    return field(model, targets, values, Monitor.SILENT);
  }

  public static double[][] field(
      SurfaceModel model, List<Site> targets, double[] values, Monitor monitor) {
    return sum(
        model,
        targets,
        3,
        piece -> chunk -> piece.field(chunk, DenseKernels.pick(values, piece.unknowns())),
        monitor);
  }

  /** A row for each functional, in its own unit, for these values of the model's unknowns. */
  public static double[][] values(
      SurfaceModel model,
      List<Site> targets,
      double[] values,
      List<Functional> wanted,
      Monitor monitor) {
    return sum(
        model,
        targets,
        wanted.size(),
        piece -> chunk -> piece.values(chunk, DenseKernels.pick(values, piece.unknowns()), wanted),
        monitor);
  }

  public static void each(
      SurfaceModel model,
      List<Site> targets,
      Function<Piece, Work> work,
      Sink sink,
      Monitor monitor) {
    List<Task> tasks = new ArrayList<>();
    for (Cover cover : model.cover(targets)) {
      for (int from = 0; from < cover.targets.length; from += TASK) {
        tasks.add(new Task(cover, from, Math.min(from + TASK, cover.targets.length)));
      }
    }
    for (int from = 0; from < tasks.size(); from += BATCH) {
      monitor.progress("surface", from / (double) tasks.size());
      Parallel.map(
              tasks.subList(from, Math.min(from + BATCH, tasks.size())),
              task -> task.run(model, targets, work, sink))
          .forEach(Runnable::run);
    }
  }

  private record Task(Cover cover, int from, int to) {
    /** Does the work now, and returns the step that delivers it. */
    Runnable run(SurfaceModel model, List<Site> targets, Function<Piece, Work> job, Sink sink) {
      Piece piece = model.piece(cover.piece);
      Work work = job.apply(piece);
      int[] unknowns = piece.unknowns();
      List<double[][]> chunks = new ArrayList<>();
      for (int i = from; i < to; i += CHUNK) {
        List<Site> chunk = new ArrayList<>(CHUNK);
        for (int j = i; j < Math.min(i + CHUNK, to); j++) {
          chunk.add(targets.get(cover.targets[j]));
        }
        chunks.add(work.at(chunk));
      }
      return () -> {
        for (int i = from; i < to; i++) {
          double[][] rows = chunks.get((i - from) / CHUNK);
          sink.accept(cover.targets[i], cover.weights[i], unknowns, rows, (i - from) % CHUNK);
        }
      };
    }
  }
}
