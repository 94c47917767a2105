package org.plumbline.layer.geoid;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;

/**
 * Keeps the most recently used results of costly work. Threads that want the same one wait for the
 * first, and no failure is kept.
 */
final class SharedResults<K, V> {
  private static final long POLL_MILLISECONDS = 100;

  private final Limit most;
  private final Map<K, CompletableFuture<V>> entries = new LinkedHashMap<>(16, 0.75f, true);

  SharedResults(Limit most) {
    this.most = most;
  }

  /** The work runs on this thread or not at all. The monitor can stop the wait for another's. */
  V get(K key, Supplier<V> work, Monitor monitor) {
    while (true) {
      CompletableFuture<V> mine = new CompletableFuture<>();
      CompletableFuture<V> theirs = claim(key, mine);
      V result = theirs == null ? compute(key, mine, work) : await(theirs, monitor);
      if (result != null) {
        return result;
      }
    }
  }

  private synchronized @Nullable CompletableFuture<V> claim(K key, CompletableFuture<V> mine) {
    return entries.putIfAbsent(key, mine);
  }

  private V compute(K key, CompletableFuture<V> mine, Supplier<V> work) {
    try {
      V result = work.get();
      mine.complete(result);
      trim();
      return result;
    } catch (RuntimeException | Error e) {
      synchronized (this) {
        entries.remove(key);
      }
      mine.completeExceptionally(e);
      throw e;
    }
  }

  /** Work under way stays, or it would be started twice. */
  private synchronized void trim() {
    long excess =
        entries.values().stream().filter(CompletableFuture::isDone).count() - most.value();
    for (var eldest = entries.values().iterator(); excess > 0 && eldest.hasNext(); ) {
      if (eldest.next().isDone()) {
        eldest.remove();
        excess--;
      }
    }
  }

  /** Null if the other thread failed for a reason of its own, such as being cancelled. */
  private @Nullable V await(CompletableFuture<V> theirs, Monitor monitor) {
    while (true) {
      try {
        return theirs.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        monitor.progress("waiting for the same fit", 0);
      } catch (ExecutionException | CancellationException e) {
        if (e.getCause() instanceof BadInputException refusal) {
          throw refusal;
        }
        return null;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
    }
  }
}
