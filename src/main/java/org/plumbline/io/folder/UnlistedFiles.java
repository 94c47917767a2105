package org.plumbline.io.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids;
import org.plumbline.layer.grid.Lattice;

/**
 * Knows our files by their content, in a folder without a {@link Manifest}, as the first two
 * releases wrote it. The names and the marks here are those of these releases, and do not grow.
 */
final class UnlistedFiles {
  /** Each layer, with a run of its columns that no input has. */
  static final Map<String, String> LAYERS =
      Map.of(
          "stations", "sigma_n,res_xi,res_eta,cv_xi,cv_eta,cv_z,flag,used",
          "control", "n_geoid,sigma_fit,res_n,cv_n,cv_z,flag,used",
          "gravity", "reduced,res_g,cv_g,cv_z,flag,used",
          "predicted", "sigma_zeta,sigma_n,sigma_xi,sigma_eta,sigma_cxi,sigma_ceta,sigma_anom",
          "deflections", "id,xi,eta,size,azimuth,flag",
          "contours", "n,major",
          "overlaps", "centre1,centre2,stations,mean_diff,rms_diff,max_diff");

  /** Each GeoTIFF, with how its description begins. Without terrain, geoid.tif may hold ζ. */
  private static final Map<String, String> GRIDS =
      Map.of(
          "geoid", "(geoid_undulation|height anomaly)",
          "sigma", "geoid_undulation_uncertainty",
          "quasigeoid", "height anomaly",
          "quasigeoid-sigma", "geoid_undulation_uncertainty",
          "shaded", "geoid_undulation and light",
          "deflection", "xi and eta",
          "curvature", "xi and eta",
          "anomaly", "gravity_anomaly");

  private static final String QML =
      "<qgis version=\"3.22.0\" styleCategories=\"Symbology|Labeling\" labelsEnabled=";
  private static final String SLD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
        <NamedLayer>
          <Name>%s</Name>
      """;

  private static final String SUMMARY = "{\n  \"format\" : 1,\n  \"constant\" : {\n";

  /** We write every digit of a number, where GDAL and spreadsheets write 15 at most. */
  private static final Pattern SIXTEEN_DIGITS = Pattern.compile("[1-9](?:\\.?\\d){15}");

  /** How a text ends, by its extension. */
  private static final Map<String, String> ENDINGS =
      Map.of(
          "json",
          "\n  }\n}\n",
          "html",
          "</script></body></html>",
          "qml",
          "\n</qgis>\n",
          "sld",
          "\n</StyledLayerDescriptor>\n",
          "geojson",
          "]}\n");

  /** Holds the tags of a GeoTIFF with 25 million nodes, and the widest header of a table. */
  private static final int HEAD_BYTES = 1 << 16;

  /** The report's footer stands behind its tables and before its data. */
  private static final int REPORT_BYTES = 1 << 24;

  /**
   * A file that is younger than the grids by more was saved by someone else. Less would refuse a
   * large folder that was copied slowly, and more would miss more edits.
   */
  private static final Duration ONE_RUN = Duration.ofMinutes(10);

  private final Path folder;
  private final Checksums files;
  private final Set<String> found = new TreeSet<>();

  private UnlistedFiles(Path folder, Checksums files) {
    this.folder = folder;
    this.files = files;
  }

  /** The names of our files, other than the GeoPackage. There are none if no run wrote here. */
  static Set<String> in(Path folder, Checksums files) throws IOException {
    return new UnlistedFiles(folder, files).find();
  }

  /** Whether the summary is one that the first two releases wrote: they recorded no priors. */
  static boolean hasReleasedSummary(Path folder, Checksums files) throws IOException {
    String summary = new UnlistedFiles(folder, files).head("summary.json", REPORT_BYTES);
    return summary.startsWith(SUMMARY) && !summary.contains("\n  \"priors\" : {");
  }

  private Set<String> find() throws IOException {
    List<Instant> written = new ArrayList<>();
    for (String grid : GRIDS.keySet()) {
      if (isOurGrid(grid)) {
        found.add(grid + ".tif");
        written.add(modified(grid + ".tif"));
      }
    }
    // Every run writes three grids or more. A lone one is a copy that the user has kept.
    if (written.size() < 2) {
      return Set.of();
    }
    findPlainGrids();
    findStyles();
    findReports();
    for (String format : List.of("csv", "geojson", "shp")) {
      findLayers(format);
    }
    dropEditedTables();
    Instant end = Collections.max(written).plus(ONE_RUN);
    for (String name : List.copyOf(found)) {
      if (modified(name).isAfter(end) || !endsAsWritten(name)) {
        found.remove(name);
      }
    }
    findRelief();
    return found;
  }

  /**
   * GDAL hands our tags on to whatever it makes of a grid, but writes that little-endian, and moves
   * the directory to the end of a file whose tags it edits.
   */
  private boolean isOurGrid(String grid) throws IOException {
    String head = head(grid + ".tif");
    return head.startsWith("MM\0*\0\0\0\b")
        && head.contains("Plumbline\0")
        && Pattern.compile(GRIDS.get(grid) + " from (Plumbline|deflections of the vertical)")
            .matcher(head)
            .find();
  }

  private void findPlainGrids() throws IOException {
    for (String grid : List.of("geoid", "quasigeoid")) {
      addIf(grid + ".gtx", found.contains(grid + ".tif") && gtxRepeatsTiff(grid));
      String text = head(grid + ".isg");
      addIf(
          grid + ".isg",
          text.startsWith("Fitted by Plumbline.") && text.contains("model name     : Plumbline\n"));
    }
  }

  /** A GTX file has no room for a mark, but ours has the values of the GeoTIFF beside it. */
  private boolean gtxRepeatsTiff(String grid) throws IOException {
    if (!files.hasFile(grid + ".gtx")) {
      return false;
    }
    try {
      Lattice gtx = new Lattice(Grids.read(folder.resolve(grid + ".gtx"), Grids.Content.GEOID));
      Lattice tiff = new Lattice(Grids.read(folder.resolve(grid + ".tif"), Grids.Content.GEOID));
      boolean same = gtx.columns() == tiff.columns() && gtx.rows() == tiff.rows();
      for (int i = 0; same && i < gtx.columns() * gtx.rows(); i++) {
        double a = gtx.value(i % gtx.columns(), i / gtx.columns(), 0);
        double b = tiff.value(i % gtx.columns(), i / gtx.columns(), 0);
        // The writer moves a height that equals the mark of nodata by 8 µm.
        same = Math.abs(a - b) < 1e-5 || (Double.isNaN(a) && Double.isNaN(b));
      }
      return same;
    } catch (BadInputException noGrid) {
      return false;
    }
  }

  private void findStyles() throws IOException {
    List<String> styled = new ArrayList<>(LAYERS.keySet());
    styled.addAll(
        List.of(
            "geoid", "sigma", "quasigeoid", "quasigeoid-sigma", "deflection", "shaded", "relief"));
    for (String name : styled) {
      addIf(name + ".qml", head(name + ".qml").startsWith(QML));
      addIf(name + ".sld", head(name + ".sld").startsWith(SLD.formatted(name)));
    }
  }

  /** GDAL saves statistics into a VRT that it opens, so neither its date nor its text tells. */
  private void findRelief() throws IOException {
    String relief = head("relief.vrt");
    addIf(
        "relief.vrt",
        found.contains("relief.qml")
            && relief.startsWith("<VRTDataset ")
            && relief.contains("<SourceFilename relativeToVRT=\"1\">geoid.tif<"));
  }

  private void findReports() throws IOException {
    addIf("summary.json", head("summary.json").startsWith(SUMMARY));
    String page = head("report.html", REPORT_BYTES);
    addIf(
        "report.html",
        page.contains("<title>Geoid report") && page.contains("<footer>Made with Plumbline."));
  }

  private void findLayers(String format) throws IOException {
    List<String> ours = new ArrayList<>();
    for (var layer : LAYERS.entrySet()) {
      if (hasColumns(layer.getKey(), format, layer.getValue())
          && isNoExport(layer.getKey(), format)) {
        ours.add(layer.getKey() + "." + format);
      }
    }
    // Every run writes five layers or more. One or two were brought from another folder.
    if (ours.size() > 2) {
      for (String name : ours) {
        FolderNames.parts(name).forEach(part -> addIf(part, files.hasFile(part)));
      }
    }
  }

  /** Tells a layer that we wrote from one that the user exported, which has the same columns. */
  private boolean isNoExport(String layer, String format) throws IOException {
    if (!format.equals("csv")) {
      // A run writes this style only beside a shapefile or GeoJSON.
      return found.contains(layer + ".qml");
    }
    String text = head(layer + ".csv");
    // Contours have round heights, but GDAL puts their whole numbers in quotes.
    return layer.equals("contours")
        ? !text.contains("\"")
        : text.lines().count() < 2 || SIXTEEN_DIGITS.matcher(text).find();
  }

  /** A table whose rows the summary does not count was edited, or is of an older run: it stays. */
  private void dropEditedTables() throws IOException {
    if (!found.contains("summary.json")) {
      return;
    }
    String summary = head("summary.json", REPORT_BYTES);
    for (String layer : LAYERS.keySet()) {
      String name = layer + ".csv";
      if (found.contains(name) && !UnlistedCounts.agree(summary, layer, folder.resolve(name))) {
        found.remove(name);
      }
    }
  }

  private boolean endsAsWritten(String name) throws IOException {
    String ending = ENDINGS.getOrDefault(FilenameUtils.getExtension(name), "");
    try (var file = new RandomAccessFile(folder.resolve(name).toFile(), "r")) {
      byte[] last = new byte[(int) Math.min(ending.length(), file.length())];
      file.seek(file.length() - last.length);
      file.readFully(last);
      return ending.equals(new String(last, ISO_8859_1));
    }
  }

  private boolean hasColumns(String layer, String format, String columns) throws IOException {
    if (format.equals("csv")) {
      String header = head(layer + ".csv").lines().findFirst().orElse("");
      return ("," + header + ",").contains("," + columns + ",");
    }
    if (format.equals("shp")) {
      // A dBASE header has 32 bytes for each column, which begin with its name and a zero.
      return holds(head(layer + ".dbf"), columns.replace(",", "\0.{20,30}") + "\0");
    }
    String head = head(layer + ".geojson");
    return head.startsWith("{\"type\":\"FeatureCollection\",\"name\":\"" + layer + "\",")
        && holds(head, "\"features\":\\[]|\"" + columns.replace(",", "\":[^:]*,\"") + "\":");
  }

  private static boolean holds(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).find();
  }

  private void addIf(String name, boolean ours) {
    if (ours) {
      found.add(name);
    }
  }

  private Instant modified(String name) throws IOException {
    return Files.getLastModifiedTime(folder.resolve(name)).toInstant();
  }

  private String head(String name) throws IOException {
    return head(name, HEAD_BYTES);
  }

  /** A file's first bytes, each as one character, or "" if there is no such file. */
  private String head(String name, int bytes) throws IOException {
    if (!files.hasFile(name)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(folder.resolve(name))) {
      return new String(in.readNBytes(bytes), ISO_8859_1);
    }
  }
}
