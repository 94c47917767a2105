package org.plumbline.core.internal;

import org.plumbline.core.Monitor;

/** A monitor that says how options are to be spelled in the messages that it is given. */
public interface SpellingMonitor extends Monitor {
  /** That of the front end which listens. */
  Spelling spelling();
}
