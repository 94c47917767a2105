package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void appearsOnlyForLongWorkAndLeavesACleanLine() {
    StringWriter screen = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressBar bar = new ProgressBar(new PrintWriter(screen), clock::get);
    bar.show("grid", 0.1);
    assertEquals("", screen.toString());

    clock.set(1500);
    bar.show("grid", 0.5);
    bar.show("grid", 0.6);
    String line = "grid               [###############               ]  50%";
    assertEquals("\r" + line, screen.toString());

    bar.stop();
    clock.set(9000);
    bar.show("grid", 0.9);
    assertEquals("\r" + line + "\r" + " ".repeat(line.length()) + "\r", screen.toString());
  }
}
