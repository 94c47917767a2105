package org.plumbline.process;

import java.util.concurrent.CancellationException;
import org.geotools.api.util.ProgressListener;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;

/** Passes a solver's reports on to the listener that GeoTools hands to a process. */
final class ListenerMonitor implements Monitor {
  private final ProgressListener listener;
  private String stage = "";

  private ListenerMonitor(ProgressListener listener) {
    this.listener = listener;
  }

  /**
   * A listener that is a monitor itself also receives the notes, which GeoTools has no call for.
   */
  static Monitor of(@Nullable ProgressListener listener) {
    if (listener instanceof Monitor monitor) {
      return monitor;
    }
    return listener == null ? SILENT : new ListenerMonitor(listener);
  }

  @Override
  public synchronized void warn(String message) {
    listener.warningOccurred("plumbline", stage, message);
  }

  @Override
  public synchronized void progress(String stage, double fraction) {
    if (listener.isCanceled()) {
      throw new CancellationException("cancelled during: " + stage);
    }
    if (!stage.equals(this.stage)) {
      this.stage = stage;
      listener.setTask(new SimpleInternationalString(stage));
    }
    listener.progress((float) (100 * fraction));
  }
}
