package org.plumbline.release;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.cli.Cli;
import org.plumbline.testing.Outcome;

/** Makes the runs of runs.txt, and lists the columns, files and summary keys that they write. */
final class Results {
  private static final String COLUMNS =
      """
      SELECT c.table_name, p.name, p.type FROM gpkg_contents c, pragma_table_info(c.table_name) p
      WHERE c.table_name <> 'layer_styles' AND p.pk = 0""";

  final Listing columns = new Listing();
  final Listing files = new Listing();
  final Listing summary = new Listing();

  Results(Path resources, Path scratch) throws IOException, SQLException {
    for (String line : Files.readAllLines(resources.resolve("runs.txt"))) {
      if (!line.startsWith("#")) {
        String[] parts = line.split(": ", 2);
        List<String> args =
            Stream.of(parts[1].split(" "))
                .map(w -> w.startsWith("@") ? resources.resolve(w.substring(1)).toString() : w)
                .toList();
        Path output = scratch.resolve(parts[0].replace(' ', '-'));
        if (args.get(0).equals("geoid")) {
          geoid(parts[0], args, output);
        } else {
          Path file = Path.of(output + ".gpkg");
          run(args, "-o", file.toString());
          geoPackage(parts[0], file);
          printed(parts[0], run(args));
        }
      }
    }
  }

  private void geoid(String name, List<String> args, Path folder) throws IOException, SQLException {
    run(args, "-o", folder.toString());
    try (Stream<Path> written = Files.list(folder)) {
      for (Path file : written.toList()) {
        String fileName = file.getFileName().toString();
        files.add(name, fileName);
        if (fileName.endsWith(".gpkg")) {
          geoPackage(name, file);
        } else if (fileName.endsWith(".csv")) {
          header(name + ", " + fileName, Files.readString(file));
        }
      }
    }
    try (var parser = new JsonFactory().createParser(folder.resolve("summary.json").toFile())) {
      while (parser.nextToken() != null) {
        if (parser.currentToken() == JsonToken.FIELD_NAME) {
          summary.add(name, parser.getParsingContext().pathAsPointer().toString());
        }
      }
    }
    if (args.contains("--compare")) {
      printed(name, run(args));
    }
  }

  private void printed(String name, Outcome outcome) {
    header(name + ", printed", outcome.out());
    // The ellipsoid's parameters are rows, which a program looks up by name as it does columns.
    for (var row : outcome.rows()) {
      if (row.containsKey("parameter")) {
        columns.add(name + ", printed", "parameter " + row.get("parameter"));
      }
    }
  }

  private void header(String owner, String csv) {
    for (String column : csv.lines().findFirst().orElseThrow().split(",")) {
      columns.add(owner, column);
    }
  }

  private void geoPackage(String name, Path file) throws SQLException {
    try (var database = DriverManager.getConnection("jdbc:sqlite:" + file);
        var query = database.createStatement();
        var rows = query.executeQuery(COLUMNS)) {
      while (rows.next()) {
        columns.add(
            name + ", layer " + rows.getString(1), rows.getString(2) + " " + rows.getString(3));
      }
    }
  }

  private static Outcome run(List<String> args, String... more) {
    List<String> all = new ArrayList<>(args);
    all.addAll(List.of(more));
    return Cli.run(all.toArray()).succeeded();
  }
}
