package org.plumbline.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.report.page.Excerpt;
import org.plumbline.report.page.PageEllipsoid;
import org.plumbline.report.page.ThinnedGrid;
import org.plumbline.report.style.Qml;
import org.plumbline.report.style.RasterStyle;
import org.plumbline.report.style.Sld;
import org.plumbline.report.style.Styles;
import org.plumbline.report.style.Vrt;

/** The page and the scaled styles for the results of the geoid process. */
public final class GeoidReport {
  /** The user's own columns stay off a page that may be sent away. */
  private static final Set<String> SHOWN =
      Set.of(
          "id", "lat", "lon", "xi", "eta", "n", "n_geoid", "sigma_n", "res_n", "cv_xi", "cv_eta",
          "cv_n", "cv_z");

  private final Map<String, Object> results;
  private final SummaryValues summary;
  private final RasterStyle geoid;
  private final RasterStyle sigma;
  private final RasterStyle deflection;

  /** Takes the results by the names that the process gives them. */
  public GeoidReport(Map<String, Object> results) throws IOException {
    this.results = results;
    summary = SummaryValues.parse(result("summary", String.class));
    ThinnedGrid slopes = nodes("deflection", ThinnedGrid.FOR_STATISTICS);
    geoid =
        Styles.geoid(
            summary.is("/constant/relative"),
            summary.number("/grid/min_n_m"),
            summary.number("/grid/max_n_m"),
            Math.sqrt(slopes.meanSquare(0) + slopes.meanSquare(1)));
    // The corners of a grid can be many times worse than all the ground that was surveyed.
    double worst = summary.number("/grid/max_sigma_m");
    double mean = nodes("sigma", ThinnedGrid.FOR_STATISTICS).range(0).getAverage();
    sigma = Styles.sigma(mean > 0 ? Math.min(worst, 2.5 * mean) : worst);
    DoubleSummaryStatistics xi = slopes.range(0);
    deflection = Styles.deflection(Math.min(xi.getMin(), 0), Math.max(xi.getMax(), 0));
  }

  /** The styles of the grids, by file name. That of the relief is for a second layer in QGIS. */
  public Map<String, String> gridStyles() {
    Map<String, String> files = new LinkedHashMap<>();
    for (RasterStyle style : List.of(geoid, sigma, deflection)) {
      files.put(style.name() + ".qml", Qml.of(style));
      files.put(style.name() + ".sld", Sld.of(style));
    }
    files.put("shaded.sld", Sld.shaded(geoid));
    files.put("relief.qml", Qml.relief(geoid));
    return files;
  }

  /** A GDAL VRT that gives the geoid's file a second name, for the relief's style to go by. */
  public String reliefLayer(String geoidFile) {
    return Vrt.of(result("geoid", GridCoverage2D.class), geoidFile);
  }

  /** The style of a vector layer for QGIS. */
  public static String qml(SimpleFeatureCollection layer) {
    return Qml.of(Excerpt.style(layer));
  }

  /** The style of a vector layer for GeoServer, which knows its geometry by the given name. */
  public static String sld(SimpleFeatureCollection layer, String geometry) {
    return Sld.of(Excerpt.style(layer), geometry);
  }

  /** Writes the page. */
  public void write(RunLog log, Path file) throws IOException {
    Excerpt stations = excerpt("stations");
    Excerpt control = excerpt("control");
    List<Excerpt> layers = List.of(excerpt("contours"), stations, control);
    ThinnedGrid heights = nodes("geoid", ThinnedGrid.ON_A_PAGE);
    List<String> omissions = new ArrayList<>();
    if (heights.stride() > 1) {
      omissions.add(
          "This page holds one node in %s each way, so its values are coarser than the grid's."
              .formatted(heights.stride()));
    }
    layers.forEach(layer -> omissions.addAll(layer.omissions()));

    Map<RasterStyle, ThinnedGrid> grids = new LinkedHashMap<>();
    grids.put(geoid, heights);
    grids.put(sigma, nodes("sigma", ThinnedGrid.ON_A_PAGE));
    new GeoidText(summary, log.withoutFolders(), stations, control)
        .page(omissions)
        .write(
            file,
            PageEllipsoid.of(
                result("geoid", GridCoverage2D.class).getCoordinateReferenceSystem2D()),
            layers,
            grids,
            summary.number("/layers/contour_interval_m"));
  }

  private Excerpt excerpt(String name) {
    return Excerpt.of(result(name, SimpleFeatureCollection.class), SHOWN::contains);
  }

  private ThinnedGrid nodes(String name, int most) {
    return new ThinnedGrid(result(name, GridCoverage2D.class), most);
  }

  private <T> T result(String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(results.get(name)));
  }
}
