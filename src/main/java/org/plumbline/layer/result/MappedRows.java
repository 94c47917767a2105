package org.plumbline.layer.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.RowWarnings;
import org.plumbline.layer.table.Table;

/**
 * One pass of a mapper over a table. Batches of rows are mapped ahead on the common pool, and by
 * the reading thread whenever it would otherwise wait; they are handed out in their order.
 */
final class MappedRows implements StreamedFeatures.Cursor {
  private static final int MOST_ROWS = 256;
  private static final int BATCHES_AHEAD = 4 * Runtime.getRuntime().availableProcessors();

  /** Batches shrink to about this many vertices, so that long lines do not fill the memory. */
  private static final long VERTICES = 50_000;

  private final Table table;
  private final ResultLayer.Mapper mapper;
  private final ResultLayout layout;
  private final SimpleFeatureType type;
  private final StreamedFeatures.Cursor input;
  private final Deque<FutureTask<Batch>> ahead = new ArrayDeque<>();
  private final RowWarnings warnings = new RowWarnings();
  private Iterator<@Nullable Object[]> ready = Collections.emptyIterator();
  private int batchRows = 1;
  private long read;
  private long written;
  private boolean ended;

  private record Batch(List<Row> rows, List<@Nullable Object[]> results, long vertices) {}

  MappedRows(Table table, ResultLayer.Mapper mapper, ResultLayout layout, SimpleFeatureType type) {
    this.table = table;
    this.mapper = mapper;
    this.layout = layout;
    this.type = type;
    this.input = StreamedFeatures.cursor(table.features());
  }

  @Override
  public @Nullable SimpleFeature next() {
    while (!ready.hasNext()) {
      readAhead();
      if (ahead.isEmpty()) {
        table.monitor().progress(type.getTypeName(), 1);
        warnings.tell(table.monitor());
        return null;
      }
      table.monitor().progress(type.getTypeName(), input.fraction());
      Batch batch = finishFirst();
      batch.rows().forEach(warnings::add);
      ready = batch.results().iterator();
      long fitting = VERTICES * batch.rows().size() / (batch.vertices() + 1);
      batchRows = (int) Math.max(1, Math.min(fitting, Math.min(2L * batchRows, MOST_ROWS)));
    }
    return Schema.feature(type, ++written, ready.next());
  }

  @Override
  public void close() {
    ahead.forEach(task -> task.cancel(false));
    input.close();
  }

  private void readAhead() {
    while (!ended && ahead.size() < BATCHES_AHEAD) {
      List<Row> rows = new ArrayList<>(batchRows);
      BadInputException fault = fill(rows);
      if (rows.isEmpty() && fault == null) {
        return;
      }
      FutureTask<Batch> task = new FutureTask<>(() -> map(rows, fault));
      ahead.add(task);
      ForkJoinPool.commonPool().execute(task);
    }
  }

  /** A fault of the file waits its turn, so that the first bad row is always the one reported. */
  private @Nullable BadInputException fill(List<Row> rows) {
    try {
      while (!ended && rows.size() < batchRows) {
        SimpleFeature feature = input.next();
        ended = feature == null;
        if (feature != null) {
          rows.add(new Row(table, feature, ++read));
        }
      }
      StreamedFeatures.ROWS.check((double) read);
      return null;
    } catch (BadInputException e) {
      ended = true;
      return e;
    }
  }

  private Batch map(List<Row> rows, @Nullable BadInputException fault) {
    List<@Nullable Object[]> results = new ArrayList<>(rows.size());
    for (Row row : rows) {
      try {
        mapper.map(row, (geometry, values) -> results.add(layout.cells(row, geometry, values)));
      } catch (BadInputException e) {
        throw row.placed(e);
      }
    }
    if (fault != null) {
      throw fault;
    }
    long vertices = 0;
    for (@Nullable Object[] cells : results) {
      if (cells.length > 0 && cells[cells.length - 1] instanceof Geometry geometry) {
        vertices += geometry.getNumPoints();
      }
    }
    return new Batch(rows, results, vertices);
  }

  private Batch finishFirst() {
    FutureTask<Batch> first = ahead.getFirst();
    // Running a task that another thread has begun does nothing.
    for (Iterator<FutureTask<Batch>> tasks = ahead.iterator();
        !first.isDone() && tasks.hasNext(); ) {
      tasks.next().run();
    }
    try {
      return ahead.removeFirst().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
