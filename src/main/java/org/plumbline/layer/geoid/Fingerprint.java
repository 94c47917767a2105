package org.plumbline.layer.geoid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.plumbline.core.Monitor;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.grid.Lattice;

/** Sums up the content of tables and grids in a small key, whatever objects they came in. */
final class Fingerprint {
  private final MessageDigest digest;
  private final List<@Nullable Object> context = new ArrayList<>();

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a copy of what was summed up, since the layer itself may be edited at any moment. */
  SimpleFeatureCollection add(SimpleFeatureCollection features, Monitor monitor) {
    TableOrigin origin = TableOrigin.of(features.getSchema());
    context.add(origin.crs());
    context.add(origin.notation());
    features.getSchema().getAttributeDescriptors().forEach(a -> context.add(a.getLocalName()));
    List<SimpleFeature> rows = new ArrayList<>();
    StreamedFeatures.forEach(features, monitor, rows::add);
    context.add(rows.size());
    rows.forEach(row -> row.getAttributes().forEach(this::addCell));
    return new ListFeatureCollection(features.getSchema(), rows);
  }

  void add(GridCoverage2D coverage, Monitor monitor) {
    Lattice grid = new Lattice(coverage);
    context.add(coverage.getCoordinateReferenceSystem());
    context.add(List.of(grid.west(), grid.south(), grid.lonStep(), grid.latStep(), grid.columns()));
    ByteBuffer values = ByteBuffer.allocate(Double.BYTES * grid.columns());
    for (int row = 0; row < grid.rows(); row++) {
      monitor.progress("reading", row / (double) grid.rows());
      for (int column = 0; column < grid.columns(); column++) {
        values.putDouble(Double.BYTES * column, grid.value(column, row, 0));
      }
      digest.update(values.array());
    }
  }

  /** Equal for equal content. Call it once, last. */
  Object key() {
    context.add(HexFormat.of().formatHex(digest.digest()));
    return context;
  }

  private void addCell(@Nullable Object cell) {
    byte[] bytes;
    if (cell instanceof Geometry geometry) {
      bytes = new WKBWriter().write(geometry);
    } else if (cell instanceof byte[] blob) {
      bytes = blob;
    } else {
      bytes = (cell == null ? "" : cell.toString()).getBytes(UTF_8);
    }
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    digest.update(bytes);
  }
}
