package org.plumbline.io.shapefile;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.FilenameUtils;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.support.AtomicFileSet;
import org.plumbline.io.vector.Field;
import org.plumbline.io.vector.GeometryKind;
import org.plumbline.layer.crs.Wkt;

/** Writes a shapefile with its .shx, .dbf, .prj and .cpg. */
public final class ShapefileWriter {
  /** Indexes and copies of the CRS that other programs leave, and that would now be wrong. */
  public static final List<String> STALE = List.of("qix", "sbn", "sbx", "fix", "qpj");

  private final AtomicFileSet folder;
  private final String name;

  private ShapefileWriter(AtomicFileSet folder, String name) {
    this.folder = folder;
    this.name = name;
  }

  public static void write(
      SimpleFeatureCollection features, AtomicFileSet folder, String name, Monitor monitor)
      throws IOException {
    new ShapefileWriter(folder, name).write(features, monitor);
  }

  static void requireSize(long bytes) {
    if (bytes > Integer.MAX_VALUE) {
      throw new BadInputException("a shapefile holds at most 2 GB; write a GeoPackage");
    }
  }

  private void write(SimpleFeatureCollection features, Monitor monitor) throws IOException {
    Path shp = folder.file(name);
    GeometryDescriptor geometry = features.getSchema().getGeometryDescriptor();
    boolean hasZ = GeometryKind.hasZ(features.getSchema());
    int type =
        geometry == null
            ? 0
            : ShapeRecords.type(GeometryKind.of(geometry.getType().getBinding()), hasZ);
    for (String extension : STALE) {
      part(extension);
    }
    Path prj = part("prj");
    if (geometry != null && geometry.getCoordinateReferenceSystem() != null) {
      Files.writeString(prj, Wkt.of(geometry.getCoordinateReferenceSystem()));
    }
    Files.writeString(part("cpg"), "UTF-8");
    Path shx = part("shx");
    Envelope extent = new Envelope();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    try (DataOutputStream shapes = open(shp);
        DataOutputStream index = open(shx);
        DbfWriter table = new DbfWriter(part("dbf"), Field.typed(features.getSchema()));
        SimpleFeatureIterator iterator = features.features()) {
      for (int number = 1; iterator.hasNext(); number++) {
        SimpleFeature feature = iterator.next();
        Geometry shape = (Geometry) feature.getDefaultGeometry();
        if (shape != null) {
          extent.expandToInclude(shape.getEnvelopeInternal());
          if (hasZ) {
            heights.combine(ShapeRecords.heights(shape));
          }
        }
        byte[] record = ShapeRecords.encode(shape, type);
        requireSize(shapes.size() + 8L + record.length);
        index.writeInt(shapes.size() / 2);
        index.writeInt(record.length / 2);
        shapes.writeInt(number);
        shapes.writeInt(record.length / 2);
        shapes.write(record);
        table.add(feature);
      }
      table.finish(monitor);
    }
    for (Path file : List.of(shp, shx)) {
      try (var out = new RandomAccessFile(file.toFile(), "rw")) {
        out.write(ShapeRecords.header(type, out.length(), extent, heights));
      }
    }
  }

  private Path part(String extension) throws IOException {
    String ending = name.endsWith(".SHP") ? extension.toUpperCase(Locale.ROOT) : extension;
    return folder.file(FilenameUtils.removeExtension(name) + "." + ending);
  }

  private static DataOutputStream open(Path file) throws IOException {
    var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), 1 << 16));
    out.write(new byte[ShapeRecords.HEADER_BYTES]);
    return out;
  }
}
