package org.plumbline.layer.geoid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;

@Timeout(120)
class SharedResultsTest {
  private final SharedResults<String, String> results =
      new SharedResults<>(new Limit("test", "results", 2));

  /** What the first thread's work returns or throws, once the test lets it. */
  private final CompletableFuture<Supplier<String>> outcome = new CompletableFuture<>();

  @Test
  void theSecondThreadTakesTheResultOfTheFirst() throws Exception {
    Future<String> first = startFirst();
    Future<String> second = startWaiting();
    outcome.complete(() -> "first");
    assertEquals("first", first.get());
    assertEquals("first", second.get());
  }

  @Test
  void whenTheFirstIsCancelledTheSecondDoesTheWork() throws Exception {
    Future<String> first = startFirst();
    Future<String> second = startWaiting();
    outcome.complete(
        () -> {
          throw new CancellationException();
        });
    assertEquals("second", second.get());
    assertInstanceOf(
        CancellationException.class, assertThrows(ExecutionException.class, first::get).getCause());
  }

  @Test
  void aRefusalReachesThoseWhoWaitAndIsNotKept() {
    startFirst();
    Future<String> second = startWaiting();
    outcome.complete(
        () -> {
          throw new BadInputException("too few");
        });
    assertEquals(
        "too few", assertThrows(ExecutionException.class, second::get).getCause().getMessage());
    assertEquals("third", get("key", "third"));
  }

  @Test
  void aWaitCanBeCancelledWithoutHarmToTheWork() throws Exception {
    Future<String> first = startFirst();
    Monitor cancelled =
        onProgress(
            () -> {
              throw new CancellationException();
            });
    assertThrows(CancellationException.class, () -> results.get("key", () -> "second", cancelled));
    outcome.complete(() -> "first");
    assertEquals("first", first.get());
    assertEquals("first", get("key", "third"));
  }

  @Test
  void theLeastRecentlyUsedGoesButNeverWorkUnderWay() throws Exception {
    startFirst();
    get("a", "a1");
    get("b", "b1");
    get("a", "a2");
    get("c", "c1");
    assertEquals("a1", get("a", "a3"));
    assertEquals("b2", get("b", "b2"));
    Future<String> second = startWaiting();
    outcome.complete(() -> "first");
    assertEquals("first", second.get());
  }

  private String get(String key, String fresh) {
    return results.get(key, () -> fresh, Monitor.SILENT);
  }

  private Future<String> startFirst() {
    CompletableFuture<Void> begun = new CompletableFuture<>();
    return start(
        () -> {
          begun.complete(null);
          return outcome.join().get();
        },
        Monitor.SILENT,
        begun);
  }

  private Future<String> startWaiting() {
    CompletableFuture<Void> waiting = new CompletableFuture<>();
    return start(() -> "second", onProgress(() -> waiting.complete(null)), waiting);
  }

  private Future<String> start(
      Supplier<String> work, Monitor monitor, CompletableFuture<Void> ready) {
    FutureTask<String> task =
        new FutureTask<>(
            () -> {
              try {
                return results.get("key", work, monitor);
              } finally {
                ready.complete(null);
              }
            });
    new Thread(task).start();
    ready.join();
    return task;
  }

  private static Monitor onProgress(Runnable action) {
    return new Monitor() {
      @Override
      public void progress(String stage, double fraction) {
        action.run();
      }
    };
  }
}
