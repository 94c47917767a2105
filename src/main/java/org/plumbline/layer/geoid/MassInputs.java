package org.plumbline.layer.geoid;

import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.gravity.KnownFields;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.layer.table.Column;
import org.plumbline.operation.Arguments;
import org.plumbline.surface.DeflectionsAt;
import org.plumbline.surface.KnownMasses;

/** The known masses of a job on stations alone, as the {@link MassParameters} give them. */
public record MassInputs(Arguments arguments) {

  /**
   * Reads stations with their heights. Without masses those serve only for advice.
   *
   * @param more further columns that the caller will read from the rows
   */
  public StationTable stations(
      SimpleFeatureCollection features, WorkingCrs frame, Monitor monitor, Column... more) {
    if (!MassParameters.areGiven(arguments)) {
      return StationTable.read(features, frame, frame, monitor, more).withHeightsIfSound();
    }
    Column[] all =
        Stream.concat(Stream.of(more), Stream.of(PointHeights.HEIGHT, HeightColumns.H_ELLIPS))
            .toArray(Column[]::new);
    return StationTable.read(features, frame, frame, monitor, all).withHeights();
  }

  /** The masses in the stations' frame, once the stations have been held against the terrain. */
  public KnownMasses around(StationTable table, WorkingCrs frame, Monitor monitor) {
    DeflectionsAt at = arguments.get(MassParameters.DEFLECTIONS_AT);
    if (arguments.has(MassParameters.MODEL) && frame.primeMeridian() != 0) {
      throw new BadInputException(
          "a global model counts longitudes from Greenwich, and those of "
              + frame
              + " count from another meridian; give the stations in a CRS that uses Greenwich");
    }
    KnownFields fields = KnownFields.of(arguments, frame, monitor);
    KnownMasses masses = new KnownMasses(fields.model(), fields.terrain(), at);
    if (!masses.isEmpty() && !table.stations().isEmpty()) {
      PointHeights.check(
          fields,
          table.stations(),
          s -> new double[] {s.lat(), s.lon(), s.height()},
          "stations",
          at == DeflectionsAt.GROUND,
          monitor);
    }
    return masses;
  }
}
