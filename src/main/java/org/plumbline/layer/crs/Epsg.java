package org.plumbline.layer.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.geotools.api.metadata.extent.Extent;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.ReferenceSystem;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.CRS;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.AbstractAuthorityFactory;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/** The EPSG dataset, as GeoTools holds it. Its first use takes about a second. */
final class Epsg {
  private static final Map<Class<?>, SortedMap<Integer, String>> NAMES = new ConcurrentHashMap<>();

  private static @Nullable AbstractAuthorityFactory dataset;

  private Epsg() {}

  /** The CRS with its axes in EPSG's order. It is not yet resolved. */
  static CoordinateReferenceSystem decode(int code) {
    try {
      try {
        return factory().createCoordinateReferenceSystem("EPSG:" + code);
      } catch (NoSuchAuthorityCodeException perhapsEsris) {
        return CRS.decode("EPSG:" + code, false);
      } catch (FactoryException | IllegalArgumentException unbuilt) {
        return EpsgGrids.decode(code);
      }
    } catch (NoSuchAuthorityCodeException e) {
      throw new BadInputException(
          "there is no CRS with the code EPSG:%d in GeoTools' dataset; if it is newer, give its WKT"
              .formatted(code),
          e);
    } catch (BadInputException e) {
      throw e.at("cannot use the CRS EPSG:" + code);
    } catch (FactoryException | IllegalArgumentException e) {
      throw new BadInputException("cannot use the CRS EPSG:" + code + ": " + e.getMessage(), e);
    }
  }

  /** Null if there is no such code, or if its CRS cannot be built. */
  static @Nullable CoordinateReferenceSystem find(@Nullable Integer code) {
    try {
      return code == null ? null : decode(code);
    } catch (BadInputException unknown) {
      return null;
    }
  }

  static @Nullable GeodeticDatum datum(int code) {
    try {
      return factory().createGeodeticDatum("EPSG:" + code);
    } catch (FactoryException unknown) {
      return null;
    }
  }

  /** The codes of the objects of a type whose names pass, in rising order. */
  static List<Integer> codes(Class<? extends IdentifiedObject> type, Predicate<String> name) {
    return names(type).entrySet().stream()
        .filter(entry -> name.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  static SortedMap<Integer, String> names(Class<? extends IdentifiedObject> type) {
    return NAMES.computeIfAbsent(type, absent -> readNames(type));
  }

  /** The properties from which GeoTools builds a CRS or a datum. */
  static Map<String, Object> label(String name, @Nullable Integer code, @Nullable Extent area) {
    Map<String, Object> label = new HashMap<>();
    label.put(IdentifiedObject.NAME_KEY, name.isBlank() ? "unnamed" : name);
    if (code != null) {
      label.put(
          IdentifiedObject.IDENTIFIERS_KEY, new NamedIdentifier(Citations.EPSG, code.toString()));
    }
    if (area != null) {
      label.put(ReferenceSystem.DOMAIN_OF_VALIDITY_KEY, area);
    }
    return label;
  }

  private static SortedMap<Integer, String> readNames(Class<? extends IdentifiedObject> type) {
    SortedMap<Integer, String> names = new TreeMap<>();
    try {
      AbstractAuthorityFactory factory = factory();
      for (String code : List.copyOf(factory.getAuthorityCodes(type))) {
        // Longer codes are those of one old CRS in several units of angle.
        if (code.matches("\\d{1,5}")) {
          names.put(Integer.valueOf(code), name(factory, type, code));
        }
      }
    } catch (FactoryException e) {
      throw new IllegalStateException("cannot read the EPSG dataset: " + e.getMessage(), e);
    }
    return names;
  }

  /** A description is looked for among the CRSs first, and a datum may have a CRS' number. */
  private static String name(AbstractAuthorityFactory factory, Class<?> type, String code)
      throws FactoryException {
    return type == GeodeticDatum.class
        ? factory.createDatum(code).getName().getCode()
        : factory.getDescriptionText(code).toString();
  }

  static synchronized AbstractAuthorityFactory factory() {
    if (dataset == null) {
      dataset = findFactory();
    }
    return dataset;
  }

  private static AbstractAuthorityFactory findFactory() {
    // GeoServer's default, longitude first, would hide the dataset's own factory.
    Hints official = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, false);
    return ReferencingFactoryFinder.getCRSAuthorityFactories(official).stream()
        .filter(ThreadedEpsgFactory.class::isInstance)
        .map(AbstractAuthorityFactory.class::cast)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("GeoTools' EPSG dataset is not installed"));
  }
}
