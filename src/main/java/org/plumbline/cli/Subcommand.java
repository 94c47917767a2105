package org.plumbline.cli;

import java.io.IOException;

/** One command: it reads files, calls its process and writes the result. */
interface Subcommand {
  void run(Console console) throws IOException;
}
