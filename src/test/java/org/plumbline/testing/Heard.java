package org.plumbline.testing;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.Monitor;

/** A monitor that keeps what it is told. */
public final class Heard implements Monitor {
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  @Override
  public synchronized void note(String message) {
    notes.add(message);
  }

  @Override
  public synchronized void warn(String message) {
    warnings.add(message);
  }

  public synchronized String notes() {
    return String.join("\n", notes);
  }

  public synchronized String warnings() {
    return String.join("\n", warnings);
  }
}
