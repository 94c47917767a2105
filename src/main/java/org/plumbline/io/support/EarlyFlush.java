package org.plumbline.io.support;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Sends a growing file to the disk while it is computed, so that its commit need not wait. */
public final class EarlyFlush implements AutoCloseable {
  private static final long MILLISECONDS = 250;

  private final CountDownLatch written = new CountDownLatch(1);
  private final FutureTask<Boolean> task;

  public EarlyFlush(Path file) {
    task = new FutureTask<>(() -> flushUntilWritten(file));
    Thread thread = new Thread(task, "flush");
    thread.setDaemon(true);
    thread.start();
  }

  private boolean flushUntilWritten(Path file) throws IOException, InterruptedException {
    while (!written.await(MILLISECONDS, TimeUnit.MILLISECONDS)) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
    }
    return true;
  }

  /** Throws what a flush met, since the system may report a failed write only once. */
  @Override
  public void close() throws IOException {
    written.countDown();
    try {
      task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
