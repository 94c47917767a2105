package org.plumbline.layer.geoid;

import static org.plumbline.layer.geoid.HeightColumns.H_ELLIPS;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;

/**
 * Brings a table's points onto the datum of a geoid grid. A levelled height does not depend on the
 * horizontal datum, so points that have no other need only their position shifted. The shift may be
 * metres out, over which the geoid changes by less than a millimetre.
 *
 * @param frame of the positions that {@link #position} gives
 * @param remedy for the refusal of points that stay on another datum than the grid's
 */
record PointsOnGrid(WorkingCrs frame, @Nullable Transform shift, Message remedy) {
  static PointsOnGrid of(Table table, Column levelled, Lattice grid, boolean gnssHeights) {
    WorkingCrs given = table.frame();
    WorkingCrs own = grid.frame();
    if (own == null || given.sharesDatum(own)) {
      return new PointsOnGrid(given, null, Message.of("state the points' CRS with {crs}"));
    }
    boolean shiftable = given.isStated() && Transform.isKnown(given.crs(), own.crs());
    boolean free = gnssHeights || (table.has(levelled) && !table.has(H_ELLIPS));
    if (!shiftable || !free) {
      return new PointsOnGrid(given, null, remedy(table, own, shiftable));
    }
    table
        .monitor()
        .note(
            "%s: the positions are shifted from %s to the grid's datum, so lat, lon and h_ellips are on %s"
                .formatted(table.name(), given, own));
    return new PointsOnGrid(own, given.to(own), Message.EMPTY);
  }

  boolean isShifted() {
    return shift != null;
  }

  /** Longitude and latitude, or NaN for a row that has neither. */
  Coordinate position(Row row) {
    double lat = row.number(LAT, Double.NaN);
    if (Double.isNaN(lat) && !row.has(LON)) {
      return new Coordinate(Double.NaN, Double.NaN);
    }
    Coordinate given = new Coordinate(row.number(LON), Double.isNaN(lat) ? row.number(LAT) : lat);
    return shift == null ? given : shift.apply(given.x, given.y);
  }

  private static Message remedy(Table table, WorkingCrs grid, boolean shiftable) {
    Integer to = Crs.code(grid.crs());
    CoordinateReferenceSystem stated = table.origin().crs();
    Integer from = stated == null ? null : Crs.code(Crs.horizontal(stated));
    Message restate =
        Message.of(
            "if the coordinates are in fact on the grid's datum, say so with {crs}%s",
            to == null ? "" : " EPSG:" + to);
    if (!shiftable) {
      return restate;
    }
    Message transform =
        from == null || to == null
            ? Message.EMPTY
            : Message.of(
                ", as with cs2cs --3d -d 9 EPSG:%d EPSG:%d, and give the result with {crs} EPSG:%d",
                from, to, to);
    Message gnss =
        table.has(H_ELLIPS)
            ? Message.of(
                "if h_ellips is on the grid's datum, as a GNSS height would be, add {gnssHeights}; if it is on that of the points, transform them and their heights first%s",
                transform)
            : Message.of(
                "{gnssHeights} shifts the positions, and gives the results on the grid's datum");
    return table.frame().isProjected() ? gnss : Message.of("%s; %s", gnss, restate);
  }
}
