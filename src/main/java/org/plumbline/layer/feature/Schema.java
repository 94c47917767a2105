package org.plumbline.layer.feature;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeImpl;
import org.geotools.feature.type.AttributeDescriptorImpl;
import org.geotools.feature.type.AttributeTypeImpl;
import org.geotools.feature.type.GeometryDescriptorImpl;
import org.geotools.feature.type.GeometryTypeImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Builds a feature type, with the geometry last. GeoTools' own builders start its factory registry,
 * which takes longer than a small job.
 */
public final class Schema {
  private final List<AttributeDescriptor> attributes = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private @Nullable GeometryDescriptor geometry;

  /**
   * For a column of text that may well hold numbers: the narrowest type that loses nothing. Finding
   * it takes a pass over the file, so only a format with typed columns asks.
   */
  public interface NarrowType extends Supplier<Class<?>> {}

  /** Adds a column. A repeated name gets a number in brackets. */
  public Schema add(String name, Class<?> type, @Nullable NarrowType narrow) {
    String unique = name;
    for (int i = 2; names.contains(unique); i++) {
      unique = name + " (" + i + ")";
    }
    names.add(unique);
    NameImpl label = new NameImpl(unique);
    var kind = new AttributeTypeImpl(label, type, false, false, List.of(), null, null);
    var attribute = new AttributeDescriptorImpl(kind, label, 0, 1, true, null);
    if (narrow != null) {
      attribute.getUserData().put(NarrowType.class, narrow);
    }
    attributes.add(attribute);
    return this;
  }

  /** Adds the geometry, after every column. */
  public Schema geometry(Class<? extends Geometry> type, @Nullable CoordinateReferenceSystem crs) {
    NameImpl label = new NameImpl(unused("geom", names));
    var kind = new GeometryTypeImpl(label, type, crs, false, false, List.of(), null, null);
    geometry = new GeometryDescriptorImpl(kind, label, 0, 1, true, null);
    attributes.add(geometry);
    return this;
  }

  /** The feature type. */
  public SimpleFeatureType build(String name, @Nullable TableOrigin origin) {
    var type =
        new SimpleFeatureTypeImpl(
            new NameImpl(name), attributes, geometry, false, List.of(), null, null);
    if (origin != null) {
      type.getUserData().put(TableOrigin.class, origin);
    }
    return type;
  }

  /** A feature that keeps the array. */
  public static SimpleFeature feature(SimpleFeatureType type, long id, @Nullable Object[] values) {
    return new SimpleFeatureImpl(values, type, new FeatureIdImpl(Long.toString(id)), false);
  }

  /** How to find the type of a column that was read as text, if it was. */
  public static @Nullable NarrowType narrowType(AttributeDescriptor attribute) {
    return (NarrowType) attribute.getUserData().get(NarrowType.class);
  }

  /** The name, with a number added if any of the others equals it but for case. */
  public static String unused(String name, Collection<String> others) {
    Set<String> taken = new HashSet<>();
    others.forEach(other -> taken.add(other.toLowerCase(Locale.ROOT)));
    String unique = name;
    for (int i = 2; taken.contains(unique.toLowerCase(Locale.ROOT)); i++) {
      unique = name + "_" + i;
    }
    return unique;
  }
}
