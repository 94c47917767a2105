package org.plumbline.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A plain CSV file, changed as a user might in a spreadsheet. Each change gives a copy. */
public record Sheet(List<Map<String, String>> rows) {
  public static Sheet read(Path file) {
    try {
      return new Sheet(new Outcome(0, Files.readString(file), "").rows());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Sheet first(int count) {
    return new Sheet(rows.subList(0, count));
  }

  /** Sets or adds a column. */
  public Sheet with(String column, ToDoubleFunction<Map<String, String>> value) {
    Sheet copy = without();
    copy.rows.forEach(row -> row.put(column, Double.toString(value.applyAsDouble(row))));
    return copy;
  }

  public Sheet times(String column, double factor) {
    return with(column, row -> factor * Outcome.number(row, column));
  }

  /** Adds an error to the row with this id. */
  public Sheet slip(String id, String column, double error) {
    return with(
        column, row -> Outcome.number(row, column) + (id.equals(row.get("id")) ? error : 0));
  }

  public Sheet renamed(String column, String heading) {
    return with(heading, row -> Outcome.number(row, column)).without(column);
  }

  public Sheet without(String... columns) {
    List<Map<String, String>> copy = new ArrayList<>();
    for (Map<String, String> row : rows) {
      Map<String, String> kept = new LinkedHashMap<>(row);
      List.of(columns).forEach(kept::remove);
      copy.add(kept);
    }
    return new Sheet(copy);
  }

  public double[] column(String name) {
    return Gis.column(rows, name);
  }

  /** Writes a new file in the folder. */
  public Path in(Path folder) {
    List<String> lines = new ArrayList<>(List.of(String.join(",", rows.get(0).keySet())));
    rows.forEach(row -> lines.add(String.join(",", row.values())));
    try {
      return Files.write(Files.createTempFile(folder, "sheet", ".csv"), lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double rms(double[] values, double[] truth) {
    double sum = 0;
    for (int i = 0; i < truth.length; i++) {
      sum += Math.pow(values[i] - truth[i], 2);
    }
    return Math.sqrt(sum / truth.length);
  }
}
