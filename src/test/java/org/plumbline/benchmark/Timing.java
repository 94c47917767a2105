package org.plumbline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The wall time and peak memory of a whole process. */
record Timing(double seconds, long megabytes) {
  /** The run with the median time. */
  static Timing median(int runs, String javaOptions, Object... command)
      throws IOException, InterruptedException {
    List<Timing> timings = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      timings.add(once(javaOptions, command));
    }
    timings.sort(Comparator.comparing(Timing::seconds));
    return timings.get(runs / 2);
  }

  private static Timing once(String javaOptions, Object... command)
      throws IOException, InterruptedException {
    Path log = Benchmarks.SCRATCH.resolve("log.txt");
    Path peak = Benchmarks.SCRATCH.resolve("peak.txt");
    List<String> words =
        new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", peak.toString()));
    for (Object word : command) {
      (word instanceof List<?> list ? list : List.of(word)).forEach(w -> words.add(w.toString()));
    }
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .redirectError(log.toFile())
            .redirectOutput(Benchmarks.SCRATCH.resolve("out.txt").toFile());
    builder.environment().put("JAVA_OPTS", javaOptions);
    // Where these are set they pin OpenBLAS to a slower kernel, which would flatter us.
    builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IOException(words + " failed:\n" + Files.readString(log));
    }
    return new Timing(
        (System.nanoTime() - start) / 1e9, Long.parseLong(Files.readString(peak).strip()) / 1024);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.3g s, %,d MB", seconds, megabytes);
  }
}
