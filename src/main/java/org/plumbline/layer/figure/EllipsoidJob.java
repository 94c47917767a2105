package org.plumbline.layer.figure;

import org.plumbline.core.internal.Message;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.figure.Hold;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Table;

/** Fits an ellipsoid to whichever kind of observation a table holds. */
public final class EllipsoidJob {
  static final Limit ROWS = new Limit("ellipsoidRows", "rows to fit an ellipsoid to", 200_000);

  private enum Kind {
    ARCS,
    ANGLES,
    DEFLECTIONS
  }

  /** The two layers of a result. */
  record Layers(SimpleFeatureCollection ellipsoid, SimpleFeatureCollection residuals) {}

  private EllipsoidJob() {}

  /**
   * The layers {@code ellipsoid} and {@code residuals}.
   *
   * @param from arcs, angles or deflections; null to go by the columns
   * @param hold a, f, both or none
   * @param origin the id of a station
   */
  public static Map<String, Object> run(
      SimpleFeatureCollection features,
      WorkingCrs frame,
      @Nullable String from,
      @Nullable String hold,
      @Nullable String origin,
      Sigmas sigmas,
      Monitor monitor) {
    Hold held = hold == null ? null : choice("hold", hold, Hold.values());
    Kind kind = from == null ? kind(features, frame, monitor) : choice("from", from, Kind.values());
    if (kind == Kind.DEFLECTIONS && sigmas.areGiven()) {
      throw new BadInputException(
          Message.of("{sigmaLat} and {sigmaAzi} are for arcs and angles; deflections take a column sigma"));
    } else if (kind != Kind.DEFLECTIONS && origin != null) {
      throw new BadInputException(Message.of("only a fit to deflections has {an origin}"));
    }
    Hold asked = Objects.requireNonNullElse(held, Hold.NONE);
    Layers layers =
        switch (kind) {
          case ARCS ->
              LineJob.arcs(LineTable.arcs(features, frame, sigmas, monitor), asked, monitor);
          case ANGLES ->
              LineJob.angles(LineTable.angles(features, frame, sigmas, monitor), asked, monitor);
          case DEFLECTIONS -> DatumJob.run(features, frame, origin, held, monitor);
        };
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("ellipsoid", layers.ellipsoid());
    results.put("residuals", layers.residuals());
    return results;
  }

  /** Runs a fit whose refusal should name the table. */
  static <T> T fit(Table table, Supplier<T> fit) {
    try {
      return fit.get();
    } catch (BadInputException e) {
      throw e.at(table.name());
    }
  }

  private static Kind kind(SimpleFeatureCollection features, WorkingCrs frame, Monitor monitor) {
    List<Column> telling =
        List.of(
            LineTable.LAT1,
            LineTable.LON1,
            LineTable.S12,
            LineTable.AZI21,
            LineTable.DEGREE,
            Column.LAT,
            Column.LON);
    Table table = Table.of(features, frame, telling, Monitor.SILENT);
    boolean angles = table.has(LineTable.AZI21);
    if (table.has(LineTable.LAT1, LineTable.S12) || table.has(LineTable.DEGREE)) {
      Message.of("Fitting to arcs%s.", angles ? Message.of("; {from} angles would use the azimuths") : "").note(monitor);
      return Kind.ARCS;
    } else if (angles) {
      monitor.note("Fitting to angles, which give the shape and not the size.");
      return Kind.ANGLES;
    } else if (table.has(Column.LAT, Column.LON)) {
      monitor.note("Fitting to deflections.");
      return Kind.DEFLECTIONS;
    }
    throw table.missing(
        "arcs (lat1, lat2, s12, or lat, degree), angles (lat1, azi12, lat2, azi21) or deflections (lat, lon, xi, eta)");
  }

  private static <E extends Enum<E>> E choice(String option, String word, E[] choices) {
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(word.strip())) {
        return choice;
      }
    }
    String words = Arrays.toString(choices).toLowerCase(Locale.ROOT);
    throw new BadInputException("%s must be one of %s, not '%s'".formatted(option, words, word));
  }
}
