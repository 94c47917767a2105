package org.plumbline.layer.feature;

import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.text.Notation;

/**
 * What a reader knows of a table beyond its cells. It travels in the schema's user data.
 *
 * @param name the file, as messages call it
 * @param rowWord what a feature's identifier counts: "line", "row" or "feature"
 * @param crs of the coordinates, which a table without geometry has no other place for
 * @param secondTable the name of its parameter, such as "control", whose own options its messages
 *     name; null for the main table
 */
public record TableOrigin(
    String name,
    String rowWord,
    Notation notation,
    @Nullable CoordinateReferenceSystem crs,
    @Nullable String secondTable) {
  /** The origin of a main table. */
  public TableOrigin(
      String name, String rowWord, Notation notation, @Nullable CoordinateReferenceSystem crs) {
    this(name, rowWord, notation, crs, null);
  }

  /** This origin, for the value of the parameter of a second table. */
  public TableOrigin asSecondTable(String parameter) {
    return new TableOrigin(name, rowWord, notation, crs, parameter);
  }

  /** The origin that a reader attached, or else what the schema itself tells. */
  public static TableOrigin of(SimpleFeatureType schema) {
    return schema.getUserData().get(TableOrigin.class) instanceof TableOrigin origin
        ? origin
        : new TableOrigin(
            schema.getTypeName(), "feature", Notation.USUAL, schema.getCoordinateReferenceSystem());
  }

  /** The place of a row, for a message. */
  public String place(Object row) {
    return name + ", " + rowWord + " " + row;
  }
}
