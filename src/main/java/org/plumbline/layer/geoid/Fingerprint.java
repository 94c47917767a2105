package org.plumbline.layer.geoid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Rectangle;
import java.awt.image.RenderedImage;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.plumbline.core.Monitor;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.feature.TableOrigin;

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

  /** The same for a table that may be absent, which counts too. */
  @Nullable SimpleFeatureCollection addIfGiven(
      @Nullable SimpleFeatureCollection features, Monitor monitor) {
    context.add(features != null);
    return features == null ? null : add(features, monitor);
  }

  /** A model is immutable and kept by its source, so it stands for itself. */
  void add(GeoidRequest.Fields fields, Monitor monitor) {
    context.add(fields.model());
    for (GridCoverage2D coverage :
        Arrays.asList(fields.reference(), fields.gravity(), fields.terrain())) {
      context.add(coverage != null);
      if (coverage != null) {
        add(coverage, monitor);
      }
    }
  }

  void add(GridCoverage2D coverage, Monitor monitor) {
    GridSampleDimension band = coverage.getSampleDimension(0);
    context.add(coverage.getCoordinateReferenceSystem());
    context.add(coverage.getGridGeometry());
    context.add(
        List.of(band.getScale(), band.getOffset(), Arrays.toString(band.getNoDataValues())));
    RenderedImage image = coverage.getRenderedImage();
    double[] row = new double[image.getWidth()];
    ByteBuffer values = ByteBuffer.allocate(Double.BYTES * row.length);
    for (int y = 0; y < image.getHeight(); y++) {
      monitor.progress("reading", y / (double) image.getHeight());
      Rectangle line = new Rectangle(image.getMinX(), image.getMinY() + y, row.length, 1);
      image.getData(line).getSamples(line.x, line.y, row.length, 1, 0, row);
      values.asDoubleBuffer().put(row);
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
