package org.plumbline.layer.triangle;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.triangle.Element;

/** Solutions for people to read: one value a line, with angles in degrees, minutes and seconds. */
public final class TriangleListing {
  private static final List<Element> ELEMENTS = List.of(Element.values());

  private TriangleListing() {}

  /** Writes the features of a {@link TriangleJob}, with an empty line between them. */
  public static void write(SimpleFeatureCollection solutions, Appendable out) throws IOException {
    SimpleFeatureCollection attributes = StreamedFeatures.attributesOf(solutions);
    List<Integer> order = order(attributes.getSchema());
    try (SimpleFeatureIterator features = attributes.features()) {
      for (String gap = ""; features.hasNext(); gap = "\n") {
        out.append(gap);
        SimpleFeature feature = features.next();
        for (int i : order) {
          String name = feature.getFeatureType().getDescriptor(i).getLocalName();
          Object value = feature.getAttribute(i);
          if (value != null) {
            String text = value instanceof Double number ? format(name, number) : value.toString();
            out.append(name).append(" ".repeat(Math.max(1, 30 - name.length() - text.length())));
            out.append(text).append('\n');
          }
        }
      }
    }
  }

  /** The side and the reason follow the status, where a reader looks first. */
  private static List<Integer> order(SimpleFeatureType type) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, type.getAttributeCount()).boxed().toList());
    for (String name : List.of("side", "reason")) {
      Integer index = type.indexOf(name);
      if (order.remove(index)) {
        order.add(order.indexOf(type.indexOf("status")) + 1, index);
      }
    }
    return order;
  }

  private static String format(String name, double value) {
    for (Element element : ELEMENTS) {
      String label = element.label();
      if (element.family().isLength() || !name.endsWith(label)) {
        continue;
      }
      if (name.equals(label)) {
        return sexagesimal(value);
      }
      if (name.equals(Triangles.RESIDUAL + label)
          || name.equals(Triangles.STANDARD_ERROR + label)) {
        return seconds(value);
      }
    }
    return switch (name) {
      case "lat", "lon", "orient", "azi1", "azi2", "azi3" -> sexagesimal(value);
      case "excess" -> seconds(value);
      case "condition", "sigma0" -> String.format(Locale.ROOT, "%.3g", value);
      case "area" -> String.format(Locale.ROOT, "%.1f", value);
      default -> String.format(Locale.ROOT, "%.4f", value);
    };
  }

  private static String seconds(double arcseconds) {
    return String.format(Locale.ROOT, "%.5f″", arcseconds);
  }

  /** Rounded as a whole, so that the seconds never show 60. */
  private static String sexagesimal(double degrees) {
    long units = Math.round(Math.abs(degrees) * 3600e5);
    return String.format(
        Locale.ROOT,
        "%s%d°%02d′%02d.%05d″",
        degrees < 0 && units > 0 ? "-" : "",
        units / 360_000_000,
        units / 6_000_000 % 60,
        units / 100_000 % 60,
        units % 100_000);
  }
}
