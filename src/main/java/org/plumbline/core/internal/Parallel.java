package org.plumbline.core.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;

/** Runs independent tasks on every core. Results keep their order, whatever the threads do. */
public final class Parallel {
  private Parallel() {}

  public static <T, R> List<R> map(List<T> items, Function<T, R> task) {
    return map(items, task, Monitor.SILENT, "");
  }

  /** As above, reporting progress. A task's failure is rethrown as it is. */
  public static <T, R> List<R> map(
      List<T> items, Function<T, R> task, Monitor monitor, String stage) {
    AtomicInteger done = new AtomicInteger();
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    try {
      return IntStream.range(0, items.size())
          .parallel()
          .mapToObj(
              i -> {
                try {
                  R result = task.apply(items.get(i));
                  monitor.progress(stage, done.incrementAndGet() / (double) items.size());
                  return result;
                } catch (RuntimeException e) {
                  failure.compareAndSet(null, e);
                  throw e;
                }
              })
          .toList();
    } catch (RuntimeException e) {
      // The pool hands back a copy made by reflection, which may have lost the message.
      RuntimeException original = failure.get();
      throw original == null ? e : original;
    }
  }
}
