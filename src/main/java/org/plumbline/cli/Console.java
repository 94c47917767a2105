package org.plumbline.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.plumbline.core.internal.Spelling;
import org.plumbline.core.internal.SpellingMonitor;
import org.plumbline.layer.result.JobOptions;
import org.plumbline.report.RunLog;

/** The standard streams of one run. It is also the monitor that a command gives its operation. */
final class Console implements SpellingMonitor {
  private final InputStream in;
  private final OutputStream out;
  private final PrintWriter err;
  private final List<Path> inputs = new ArrayList<>();
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  private final ProgressBar bar;
  private final Terminals terminals;
  private JobOptions options = JobOptions.NONE;
  private Spelling spelling = Spelling.FLAGS;

  /** Which of the two output streams a person is watching. */
  record Terminals(boolean out, boolean err) {}

  Console(InputStream in, OutputStream out, PrintWriter err, Terminals terminals) {
    this.terminals = terminals;
    bar = new ProgressBar(err, System::currentTimeMillis);
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /** What holds for every table and every result of this run. */
  JobOptions options() {
    return options;
  }

  void options(JobOptions options) {
    this.options = options;
  }

  /** That of the command which runs. */
  @Override
  public Spelling spelling() {
    return spelling;
  }

  void spelling(Spelling spelling) {
    this.spelling = spelling;
  }

  InputStream in() {
    return in;
  }

  /** A table on the terminal shows its own progress, and a bar would tear its lines. */
  OutputStream out() {
    if (terminals.out()) {
      bar.stop();
    }
    return out;
  }

  /** Records a file as an input of this run, which no output may replace. */
  Path reading(Path file) {
    inputs.add(file);
    return file;
  }

  List<Path> inputs() {
    return List.copyOf(inputs);
  }

  /** What was read and said so far. */
  RunLog log() {
    return new RunLog(inputs(), List.copyOf(notes), List.copyOf(warnings));
  }

  @Override
  public void progress(String stage, double fraction) {
    if (terminals.err()) {
      bar.show(stage, fraction);
    }
  }

  void finish() {
    bar.stop();
  }

  @Override
  public void note(String message) {
    notes.add(message);
    print(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
    print("WARNING: " + message);
  }

  void error(String message) {
    print("plumbline: " + message);
  }

  private void print(String line) {
    bar.erase();
    err.println(line);
  }
}
