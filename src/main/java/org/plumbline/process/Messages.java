package org.plumbline.process;

import java.util.LinkedHashSet;
import java.util.Set;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.ForwardingMonitor;
import org.plumbline.core.internal.Spelling;

/**
 * Keeps what one run says, in the words of its process, and passes it on. WPS has no channel for
 * warnings, so they become outputs.
 */
final class Messages extends ForwardingMonitor {
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Messages(Spelling spelling, Monitor client) {
    super(client, spelling);
  }

  @Override
  public synchronized void warn(String message) {
    if (warnings.add(message)) {
      super.warn(message);
    }
  }

  @Override
  public synchronized void note(String message) {
    if (notes.add(message)) {
      super.note(message);
    }
  }

  synchronized String warnings() {
    return String.join("\n", warnings);
  }

  synchronized String notes() {
    return String.join("\n", notes);
  }
}
