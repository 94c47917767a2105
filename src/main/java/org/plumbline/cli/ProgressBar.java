package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongSupplier;

/** One line of a terminal that shows how far a stage has come, and that gives way to messages. */
final class ProgressBar {
  /** Work that ends sooner shows no bar. */
  private static final long QUIET_MILLIS = 1000;

  private static final long REDRAW_MILLIS = 100;
  private static final int WIDTH = 30;

  private final PrintWriter terminal;
  private final LongSupplier clock;
  private long due;
  private int shown;

  /** The clock counts milliseconds. */
  ProgressBar(PrintWriter terminal, LongSupplier clock) {
    this.terminal = terminal;
    this.clock = clock;
    due = clock.getAsLong() + QUIET_MILLIS;
  }

  /** Whether a standard stream (1 or 2) is a terminal. Only Linux can tell them apart. */
  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, and so a bar.
  static boolean isTerminal(int stream) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException elsewhere) {
      return System.console() != null;
    }
  }

  synchronized void show(String stage, double fraction) {
    if (clock.getAsLong() < due) {
      return;
    }
    due = clock.getAsLong() + REDRAW_MILLIS;
    int percent = (int) (100 * Math.max(0, Math.min(1, fraction)));
    String bar = "#".repeat(percent * WIDTH / 100);
    String line = String.format(Locale.ROOT, "%-18.18s [%-30s] %3d%%", stage, bar, percent);
    terminal.print("\r" + line);
    terminal.flush();
    shown = line.length();
  }

  synchronized void erase() {
    if (shown > 0) {
      terminal.print("\r" + " ".repeat(shown) + "\r");
      terminal.flush();
      shown = 0;
    }
  }

  /** Erases the bar, and shows it no more. */
  synchronized void stop() {
    erase();
    due = Long.MAX_VALUE;
  }
}
