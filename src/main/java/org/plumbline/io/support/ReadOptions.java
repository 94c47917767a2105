package org.plumbline.io.support;

import java.nio.charset.Charset;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.text.Notation;

/**
 * What the user says of a file. Whatever is null is taken from the file.
 *
 * @param columns names by position, separated by commas; - leaves a column unread
 * @param layer of a GeoPackage or a zip, or the sheet of a workbook
 */
public record ReadOptions(
    @Nullable String columns,
    @Nullable String layer,
    @Nullable CoordinateReferenceSystem crs,
    @Nullable Charset encoding,
    Notation notation) {

  /** Everything from the file. */
  public static final ReadOptions NONE = new ReadOptions(null, null, null, null, Notation.USUAL);
}
