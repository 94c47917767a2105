package org.plumbline.layer.result;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeImpl;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.ColumnChoices;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Unit;

/**
 * The options of every command and process, which no job has to know of. Make one for a run, pass
 * each of its tables through {@link #input}, run the job, and pass each layer of the result through
 * {@link #output}.
 *
 * @param heights the unit of the heights that are read; null leaves it to headings and the CRS
 * @param toHeights the unit of the heights that are written; null for metres
 */
public record JobOptions(ColumnChoices use, @Nullable Unit heights, @Nullable Unit toHeights) {
  /** Changes nothing. */
  public static final JobOptions NONE = new JobOptions(ColumnChoices.NONE, null, null);

  /**
   * The features of the table, to be read under these options. A table's own unit of heights stays.
   */
  public SimpleFeatureCollection input(SimpleFeatureCollection table) {
    if (heights == null && use.equals(ColumnChoices.NONE)) {
      return table;
    }
    SimpleFeatureType old = table.getSchema();
    use.offer(Table.headers(old));
    TableOrigin origin = TableOrigin.of(old);
    Notation own = origin.notation();
    Notation notation = own.withHeights(own.heights() == null ? heights : own.heights(), use);
    SimpleFeatureType type =
        new SimpleFeatureTypeImpl(
            old.getName(),
            old.getAttributeDescriptors(),
            old.getGeometryDescriptor(),
            false,
            List.of(),
            null,
            null);
    type.getUserData().putAll(old.getUserData());
    type.getUserData()
        .put(
            TableOrigin.class,
            new TableOrigin(
                origin.name(), origin.rowWord(), notation, origin.crs(), origin.secondTable()));
    return StreamedFeatures.of(type, () -> StreamedFeatures.cursor(table));
  }

  /** The result with its heights in the unit asked for. Refuses a choice that no table took up. */
  public SimpleFeatureCollection output(SimpleFeatureCollection result) {
    use.requireTaken();
    return toHeights == null ? result : ResultHeights.in(toHeights, result);
  }
}
