package org.plumbline.process;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.io.Inputs;
import org.plumbline.io.support.ReadOptions;

/** Tables for the tests of processes. */
final class Tables {
  private Tables() {}

  static SimpleFeatureCollection csv(String text) throws IOException {
    return Inputs.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        "table",
        ReadOptions.NONE,
        Monitor.SILENT);
  }

  static SimpleFeatureCollection sample(String file) throws IOException {
    return Inputs.read(Path.of("sample-data", file), ReadOptions.NONE, Monitor.SILENT);
  }
}
