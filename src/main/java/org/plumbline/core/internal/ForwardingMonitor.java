package org.plumbline.core.internal;

import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;

/**
 * Passes every report on to another monitor. Extend it for a monitor that stands before another,
 * since one that only implements {@link Monitor} loses the front end's spelling.
 */
public class ForwardingMonitor implements SpellingMonitor {
  private final Monitor next;
  private final Spelling spelling;

  /** Keeps the spelling of the next monitor. */
  public ForwardingMonitor(Monitor next) {
    this(next, Spelling.of(next));
  }

  /** Has messages spelled in this way before they are passed on. */
  public ForwardingMonitor(Monitor next, Spelling spelling) {
    this.next = next;
    this.spelling = spelling;
  }

  /**
   * The monitor for reading a table, whose messages name that table's own options.
   *
   * @param table the name of a second table's parameter; null for the main table
   */
  public static Monitor about(@Nullable String table, Monitor next) {
    return table == null ? next : new ForwardingMonitor(next, Spelling.of(next).about(table));
  }

  @Override
  public Spelling spelling() {
    return spelling;
  }

  @Override
  public void note(String message) {
    next.note(message);
  }

  @Override
  public void warn(String message) {
    next.warn(message);
  }

  @Override
  public void progress(String stage, double fraction) {
    next.progress(stage, fraction);
  }
}
