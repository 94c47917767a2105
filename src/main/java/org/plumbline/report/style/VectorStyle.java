package org.plumbline.report.style;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;

/**
 * The look of a vector layer, in no format yet.
 *
 * @param rules exclusive of each other, from the bottom up; the first has no conditions
 */
public record VectorStyle(String name, String title, List<Rule> rules) {
  static VectorStyle of(String name, String title, Rule... rules) {
    return new VectorStyle(name, title, List.of(rules));
  }

  /** The index of the rule that draws a feature. */
  public int classify(SimpleFeature feature) {
    int index = rules.size() - 1;
    while (!rules.get(index).holds(feature)) {
      index--;
    }
    return index;
  }
}
