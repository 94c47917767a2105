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
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;

/**
 * Sums up arguments in a small key: tables and grids by their content, whatever objects they came
 * in.
 */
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

  /**
   * Adds the values of the parameters. Returns the arguments with a copy of each table, since a
   * layer may be edited at any moment.
   */
  Arguments add(List<Parameter<?>> parameters, Arguments arguments, Monitor monitor) {
    Arguments copy = arguments;
    for (Parameter<?> parameter : parameters) {
      List<Object> values = new ArrayList<>(arguments.given(parameter));
      context.add(values.size());
      for (int i = 0; i < values.size(); i++) {
        if (values.get(i) instanceof SimpleFeatureCollection table) {
          values.set(i, add(table, monitor));
        } else if (values.get(i) instanceof GridCoverage2D grid) {
          add(grid, monitor);
        } else {
          // A model is immutable and kept by its source, so like a setting it stands for itself.
          context.add(values.get(i));
        }
      }
      copy = copy.withAll(parameter, values);
    }
    return copy;
  }

  private SimpleFeatureCollection add(SimpleFeatureCollection features, Monitor monitor) {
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

  private void add(GridCoverage2D coverage, Monitor monitor) {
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
