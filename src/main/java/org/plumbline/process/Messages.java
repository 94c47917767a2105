package org.plumbline.process;

import java.util.LinkedHashSet;
import java.util.Set;
import org.geotools.data.util.NullProgressListener;
import org.plumbline.core.Monitor;

/**
 * Keeps what one run says, in the words of its process, and passes it on. WPS has no channel for
 * warnings, so they become outputs.
 */
final class Messages extends NullProgressListener implements Monitor {
  private final Wording wording;
  private final Monitor client;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Messages(Wording wording, Monitor client) {
    this.wording = wording;
    this.client = client;
  }

  @Override
  public synchronized void warn(String message) {
    String text = wording.message(message);
    if (warnings.add(text)) {
      client.warn(text);
    }
  }

  @Override
  public synchronized void note(String message) {
    String text = wording.message(message);
    if (notes.add(text)) {
      client.note(text);
    }
  }

  @Override
  public void progress(String stage, double fraction) {
    client.progress(stage, fraction);
  }

  synchronized String warnings() {
    return String.join("\n", warnings);
  }

  synchronized String notes() {
    return String.join("\n", notes);
  }
}
