package org.plumbline.core;

/** Where a computation reports to its caller. Any thread may call it. */
public interface Monitor {
  /** Ignores every report and never cancels. */
  Monitor SILENT = new Monitor() {};

  /** Tells the user of a choice made on their behalf. */
  default void note(String message) {}

  /** Tells the user of a reason to distrust the result. */
  default void warn(String message) {}

  /**
   * Reports how far a stage of the work has come, and is where the work stops on request.
   *
   * @param fraction from 0 to 1
   * @throws java.util.concurrent.CancellationException if the caller no longer wants the result
   */
  default void progress(String stage, double fraction) {}
}
