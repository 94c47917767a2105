package org.plumbline.io.gpx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.io.support.LayerChoice;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.io.vector.VectorFile;
import org.plumbline.io.xml.XmlInput;
import org.plumbline.io.xml.XmlLayer;

/** Reads one layer of a GPX 1.0 or 1.1 file. The layers have the names that GDAL gives them. */
public final class GpxReader {
  private static final List<String> ELEMENTS = List.of("wpt", "rte", "trk", "rtept", "trkpt");
  private static final List<String> LAYERS =
      List.of("waypoints", "routes", "tracks", "route_points", "track_points");

  private GpxReader() {}

  /** The layer that is named; or else the only one of waypoints, routes and tracks that it has. */
  public static VectorFile open(Path file, ReadOptions options) throws IOException {
    Set<String> found = new LinkedHashSet<>();
    try (XmlInput xml = new XmlInput(Files.newInputStream(file), options.encoding())) {
      if (!xml.child() || !xml.name().equals("gpx")) {
        throw xml.error("this is not GPX");
      }
      while (xml.child()) {
        if (ELEMENTS.subList(0, 3).contains(xml.name())) {
          found.add(LAYERS.get(ELEMENTS.indexOf(xml.name())));
        }
        xml.skip();
      }
    }
    List<String> layers = new ArrayList<>(found);
    if (options.layer() != null || found.size() > 1) {
      found.stream()
          .filter(layer -> !layer.equals("waypoints"))
          .forEach(layer -> layers.add(LAYERS.get(LAYERS.indexOf(layer) + 2)));
    }
    String element = ELEMENTS.get(LAYERS.indexOf(LayerChoice.choose(layers, options.layer())));
    return new XmlLayer(
        () ->
            new GpxEntries(new XmlInput(Files.newInputStream(file), options.encoding()), element));
  }
}
