package org.plumbline.report.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Cli;

/** GeoServer draws nothing of a layer that lacks any attribute which its style names. */
class StyleColumnsTest {
  private static final String INPUTS = "src/test/resources/org/plumbline/release/inputs/";
  private static final Pattern ATTRIBUTE = Pattern.compile("<ogc:PropertyName>(\\w+)<");

  /** Each mode that writes a layer with a style. An @ stands for the folder of the inputs. */
  private static final String MODES =
      """
      geoid @stations.csv --spacing 30m
      geoid @stations.csv --spacing 30m --control @control.csv --reject --to-heights ft
      geoid @stations.csv --spacing 30m --method polynomial
      geoid @stations.csv --spacing 30m --method fourier
      geoid @stations.csv --spacing 30m --method network
      geoid --control @control.csv --spacing 30m
      geoid --gravity sample-data/mountains/gravity.csv --predict sample-data/mountains/points.csv --spacing 5m
      field sample-data/mountains/points.csv --terrain sample-data/mountains/terrain.tif
      geoid --gravity sample-data/mountains/gravity.csv --spacing 10m --predict sample-data/mountains/points.csv
      profile @stations.csv
      profile @stations.csv --closed
      profile @stations.csv --along meridian=44.5 --step 50000
      check @laplace.csv
      levelling @zeniths.csv --stations @benchmarks.csv
      reduce @sights.csv --stations @marks.csv
      lines @routes.csv --tolerance 10000
      lines @line.geojson
      lines @areas.geojson --tolerance 10000
      lines @routes.csv --rhumb --tolerance 10000
      lines @routes.csv --points --step 1000000
      lines @areas.geojson --rhumb --tolerance 10000
      buffer @places.csv --distance 1000
      buffer @places.csv --distance 1000 --dissolve
      nearest @nearest.csv
      intersect @crossings.csv
      ellipsoid @arcs.csv --from arcs
      ellipsoid @datum.csv --from deflections --ellipsoid intl
      plan --lat 48 --lon 8 --length 200000
      triangle --kind general --given lat1=46 azi12=60 s12=100000 azi13=130 s13=150000
      triangle --kind polar --given lat1=48 azi12=30 s12=100000
      triangle --kind right --given lat1=36 lat2=40 dlon12=5
      triangle @redundant.csv
      """;

  @Test
  void everyAttributeOfAStyleIsInItsLayerInEveryMode(@TempDir Path folder) throws Exception {
    Set<String> unmet = new TreeSet<>(Styles.VECTORS.stream().map(VectorStyle::name).toList());
    List<String> modes = MODES.lines().toList();
    for (String mode : modes) {
      boolean geoid = mode.startsWith("geoid");
      Path output = folder.resolve(modes.indexOf(mode) + (geoid ? "" : ".gpkg"));
      List<Object> args = new ArrayList<>(List.of(mode.replace("@", INPUTS).split(" ")));
      args.addAll(List.of("-o", output));
      Cli.run(args.toArray()).succeeded();
      for (var layer : columns(geoid ? output.resolve("layers.gpkg") : output).entrySet()) {
        Path style = Path.of("styles", layer.getKey() + ".sld");
        if (Files.exists(style)) {
          unmet.remove(layer.getKey());
          for (var named : ATTRIBUTE.matcher(Files.readString(style)).results().toList()) {
            assertTrue(
                layer.getValue().contains(named.group(1)),
                mode + ": " + layer.getKey() + " lacks " + named.group(1));
          }
        }
      }
    }
    assertEquals(Set.of(), unmet, "no mode here writes these layers");
  }

  private static Map<String, Set<String>> columns(Path file) throws SQLException {
    Map<String, Set<String>> layers = new TreeMap<>();
    try (var database = DriverManager.getConnection("jdbc:sqlite:" + file);
        var query = database.createStatement();
        var rows =
            query.executeQuery(
                "SELECT table_name, name FROM gpkg_contents, pragma_table_info(table_name)")) {
      while (rows.next()) {
        layers.computeIfAbsent(rows.getString(1), name -> new HashSet<>()).add(rows.getString(2));
      }
    }
    return layers;
  }
}
