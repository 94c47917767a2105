package org.plumbline.io.folder;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.plumbline.io.shapefile.ShapefileWriter;

/** How the names in a folder of results belong together. */
public final class FolderNames {
  /** The GeoPackage, whose layers are owned one by one. */
  public static final String GEOPACKAGE = "layers.gpkg";

  private static final String LAYER = GEOPACKAGE + "#";
  private static final List<String> SHAPEFILE = List.of("shp", "shx", "dbf", "prj", "cpg");

  private FolderNames() {}

  /** The item that stands for a layer of the GeoPackage, where other items are files. */
  public static String layerItem(String layer) {
    return LAYER + layer;
  }

  /** The files that are of use only together with this one: all of a shapefile, or else itself. */
  public static List<String> parts(String file) {
    return SHAPEFILE.contains(FilenameUtils.getExtension(file))
        ? withExtensions(file, SHAPEFILE)
        : List.of(file);
  }

  static boolean isLayer(String item) {
    return item.startsWith(LAYER);
  }

  /** The layers among some items, by their names in the GeoPackage. */
  static List<String> layers(Stream<String> items) {
    return items.filter(FolderNames::isLayer).map(FolderNames::layer).toList();
  }

  /** The name in the GeoPackage of an item that is a layer. */
  static String layer(String item) {
    return item.substring(LAYER.length());
  }

  /** The file that is or holds the item. */
  static String file(String item) {
    return isLayer(item) ? GEOPACKAGE : item;
  }

  /**
   * The statistics, overviews and indexes that a GIS derives from a file and keeps beside it. They
   * would be wrong for any other file of that name.
   */
  static List<String> caches(String file) {
    return switch (FilenameUtils.getExtension(file)) {
      case "tif", "gtx", "isg", "vrt" -> List.of(file + ".aux.xml", file + ".ovr");
      case "shp" -> withExtensions(file, ShapefileWriter.STALE);
      default -> List.of();
    };
  }

  private static List<String> withExtensions(String file, List<String> extensions) {
    return extensions.stream().map(end -> FilenameUtils.removeExtension(file) + "." + end).toList();
  }
}
