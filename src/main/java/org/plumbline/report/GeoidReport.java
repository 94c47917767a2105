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
import java.util.function.Predicate;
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

  private static final Set<String> OF_QUASIGEOID = Set.of("zeta", "zeta_fit");
  private static final Set<String> OF_GRAVITY =
      Set.of("id", "lat", "lon", "reduced", "res_g", "cv_g", "cv_z");
  private static final Set<String> OF_PREDICTIONS =
      Set.of(
          "id",
          "lat",
          "lon",
          "height",
          "zeta",
          "n",
          "xi",
          "eta",
          "anomaly",
          "sigma_zeta",
          "sigma_n",
          "sigma_xi",
          "sigma_eta",
          "sigma_anom");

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
    sigma = Styles.sigma(darkest("sigma", summary.number("/grid/max_sigma_m")));
    DoubleSummaryStatistics xi = slopes.range(0);
    deflection = Styles.deflection(Math.min(xi.getMin(), 0), Math.max(xi.getMax(), 0));
  }

  /** The corners of a grid can be many times worse than all the ground that was surveyed. */
  private double darkest(String errors, double worst) {
    double mean = nodes(errors, ThinnedGrid.FOR_STATISTICS).range(0).getAverage();
    return mean > 0 ? Math.min(worst, 2.5 * mean) : worst;
  }

  /** Those of the quasigeoid and its error, or none. */
  private List<RasterStyle> quasigeoidStyles() {
    if (results.get("quasigeoid") == null) {
      return List.of();
    }
    double worst = nodes("quasigeoidSigma", ThinnedGrid.ON_A_PAGE).range(0).getMax();
    return List.of(
        Styles.quasigeoid(
            summary.is("/constant/relative"),
            summary.number("/quasigeoid/min_zeta_m"),
            summary.number("/quasigeoid/max_zeta_m"),
            geoid),
        Styles.quasigeoidSigma(darkest("quasigeoidSigma", worst)));
  }

  /** The styles of the grids, by file name. That of the relief is for a second layer in QGIS. */
  public Map<String, String> gridStyles() {
    Map<String, String> files = new LinkedHashMap<>();
    List<RasterStyle> styles = new ArrayList<>(List.of(geoid, sigma, deflection));
    styles.addAll(quasigeoidStyles());
    for (RasterStyle style : styles) {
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
    Sources sources = Sources.of(summary);
    Excerpt stations = excerpt("stations", SHOWN::contains);
    Excerpt gravity = excerpt("gravity", OF_GRAVITY::contains);
    boolean normalHeights = hasColumn("control", "zeta_fit");
    Excerpt control =
        excerpt(
            "control",
            name -> SHOWN.contains(name) || (normalHeights && OF_QUASIGEOID.contains(name)));
    Excerpt predicted = excerpt("predicted", OF_PREDICTIONS::contains);
    List<Excerpt> layers =
        List.of(excerpt("contours", SHOWN::contains), gravity, stations, control, predicted);
    // Five grids share the room of about two.
    int room = ThinnedGrid.ON_A_PAGE / (sources.terrain() ? 2 : 1);
    ThinnedGrid heights = nodes("geoid", room);
    List<String> omissions = new ArrayList<>();
    if (heights.stride() > 1) {
      omissions.add(
          "This page holds one node in %s each way, so its values are coarser than the grid's."
              .formatted(heights.stride()));
    }
    layers.forEach(layer -> omissions.addAll(layer.omissions()));

    Map<RasterStyle, ThinnedGrid> grids = new LinkedHashMap<>();
    grids.put(summary.quasigeoidOnly() ? titled(geoid, "Quasigeoid height") : geoid, heights);
    grids.put(sigma, nodes("sigma", room));
    if (sources.terrain()) {
      List<RasterStyle> styles = quasigeoidStyles();
      ThinnedGrid zeta = nodes("quasigeoid", room);
      grids.put(styles.get(0), zeta);
      grids.put(styles.get(1), nodes("quasigeoidSigma", room));
      grids.put(
          Styles.separation(
              summary.number("/quasigeoid/min_n_minus_zeta_m"),
              summary.number("/quasigeoid/max_n_minus_zeta_m")),
          heights.minus(zeta));
    }
    new GeoidText(summary, sources, log.withoutFolders(), stations, gravity, control, predicted)
        .page(omissions)
        .write(
            file,
            PageEllipsoid.of(
                result("geoid", GridCoverage2D.class).getCoordinateReferenceSystem2D()),
            layers,
            grids,
            summary.number("/layers/contour_interval_m"));
  }

  private static RasterStyle titled(RasterStyle style, String title) {
    return new RasterStyle(style.name(), title, style.ramp(), style.unit(), style.exaggeration());
  }

  private boolean hasColumn(String layer, String column) {
    return result(layer, SimpleFeatureCollection.class).getSchema().indexOf(column) >= 0;
  }

  private Excerpt excerpt(String name, Predicate<String> columns) {
    return Excerpt.of(result(name, SimpleFeatureCollection.class), columns);
  }

  private ThinnedGrid nodes(String name, int most) {
    return new ThinnedGrid(result(name, GridCoverage2D.class), most);
  }

  private <T> T result(String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(results.get(name)));
  }
}
