package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.io.Outputs;
import org.plumbline.io.Replacement;
import org.plumbline.io.Reprojection;
import org.plumbline.io.grid.Grids;
import org.plumbline.io.grid.Grids.Content;

/** The files that the results of the geoid process become. */
record GeoidFolder(
    Replacement files, Format format, @Nullable CoordinateReferenceSystem toCrs, Monitor monitor) {
  static final String GEOID = "geoid.tif";
  static final String SIGMA = "sigma.tif";

  /** Of the vector layers. */
  enum Format {
    GPKG,
    SHP,
    GEOJSON,
    CSV
  }

  void write(Map<String, Object> results) throws IOException {
    GridCoverage2D geoid = result(results, "geoid", GridCoverage2D.class);
    Grids.writeGeoTiff(geoid, Content.GEOID, grid(GEOID));
    Grids.writeGtx(geoid, grid("geoid.gtx"));
    Grids.writeGeoTiff(result(results, "sigma", GridCoverage2D.class), Content.SIGMA, grid(SIGMA));
    Grids.writeGeoTiff(
        result(results, "deflection", GridCoverage2D.class),
        Content.DEFLECTION,
        grid("deflection.tif"));

    List<SimpleFeatureCollection> layers = new ArrayList<>();
    for (String name : List.of("stations", "control", "deflections", "contours")) {
      SimpleFeatureCollection layer = result(results, name, SimpleFeatureCollection.class);
      layers.add(toCrs == null ? layer : Reprojection.of(layer, toCrs, monitor));
    }
    if (format == Format.GPKG) {
      Outputs.geoPackage(layers, files, "layers.gpkg");
    } else {
      for (SimpleFeatureCollection layer : layers) {
        String name =
            layer.getSchema().getTypeName() + "." + format.name().toLowerCase(Locale.ROOT);
        Outputs.write(layer, files, name, monitor);
      }
    }
    Files.writeString(files.file("summary.json"), result(results, "summary", String.class));
  }

  /** What GDAL kept beside an earlier grid, its statistics and overviews, goes with it. */
  private Path grid(String name) throws IOException {
    files.file(name + ".aux.xml");
    files.file(name + ".ovr");
    return files.file(name);
  }

  private static <T> T result(Map<String, Object> results, String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(results.get(name)));
  }
}
