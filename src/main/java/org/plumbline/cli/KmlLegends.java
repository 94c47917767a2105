package org.plumbline.cli;

import org.geotools.api.feature.simple.SimpleFeatureType;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;
import org.plumbline.io.kml.KmlLegend;
import org.plumbline.report.style.Styles;
import org.plumbline.report.style.VectorStyle;

/** Gives a layer in KML the look that it has on a page and in QGIS. */
final class KmlLegends {
  private KmlLegends() {}

  static KmlLegend of(SimpleFeatureType layer) {
    Class<?> type = layer.getGeometryDescriptor().getType().getBinding();
    int dimension =
        Puntal.class.isAssignableFrom(type) ? 0 : Polygonal.class.isAssignableFrom(type) ? 2 : 1;
    VectorStyle style = Styles.of(layer.getTypeName(), dimension);
    return new KmlLegend(
        style.rules().stream().map(rule -> new KmlLegend.Look(rule.colour(), rule.size())).toList(),
        style::classify);
  }
}
