package org.plumbline.process;

import java.util.HashMap;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;

/**
 * Gives results the names that GeoServer's encoders look for. GML cannot be written without a
 * namespace, and the WGS 84 that needs no database has no EPSG code to put into GML or GeoTIFF.
 */
final class Labels {
  private static final String NAMESPACE = "urn:x-plumbline:results";

  private Labels() {}

  static SimpleFeatureType coded(SimpleFeatureType type) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName(type.getTypeName());
    builder.setNamespaceURI(NAMESPACE);
    for (var attribute : type.getAttributeDescriptors()) {
      if (attribute.equals(type.getGeometryDescriptor())) {
        builder.crs(coded(type.getCoordinateReferenceSystem()));
      }
      builder.add(attribute.getLocalName(), attribute.getType().getBinding());
    }
    return builder.buildFeatureType();
  }

  static GridCoverage2D coded(GridCoverage2D coverage) {
    Map<String, Object> properties = new HashMap<>();
    for (String name : coverage.getPropertyNames()) {
      properties.put(name, coverage.getProperty(name));
    }
    return new GridCoverageFactory()
        .create(
            coverage.getName(),
            coverage.getRenderedImage(),
            coded(coverage.getCoordinateReferenceSystem()),
            coverage.getGridGeometry().getGridToCRS(),
            coverage.getSampleDimensions(),
            null,
            properties);
  }

  private static CoordinateReferenceSystem coded(CoordinateReferenceSystem crs) {
    try {
      return crs == DefaultGeographicCRS.WGS84 ? CRS.decode("EPSG:4326", true) : crs;
    } catch (FactoryException e) {
      throw new IllegalStateException("the EPSG database is missing", e);
    }
  }
}
