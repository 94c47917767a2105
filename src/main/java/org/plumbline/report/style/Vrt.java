package org.plumbline.report.style;

import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.layer.crs.Wkt;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.report.markup.Markup;

/** Writes GDAL's virtual raster format. */
public final class Vrt {
  private Vrt() {}

  /** The same grid as that in a GeoTIFF of the same folder. */
  public static String of(GridCoverage2D coverage, String file) {
    Lattice grid = new Lattice(coverage);
    Markup xml = new Markup();
    xml.open("VRTDataset", "rasterXSize", grid.columns(), "rasterYSize", grid.rows());
    xml.element("SRS", Wkt.of(coverage.getCoordinateReferenceSystem2D()));
    // GDAL counts from the corner of the first pixel, whose centre is the node.
    xml.element(
        "GeoTransform",
        "%s, %s, 0, %s, 0, %s"
            .formatted(
                grid.west() - grid.lonStep() / 2,
                grid.lonStep(),
                grid.north() + grid.latStep() / 2,
                -grid.latStep()));
    xml.open("VRTRasterBand", "dataType", "Float32", "band", 1);
    xml.element("NoDataValue", Coverages.NODATA).open("SimpleSource");
    xml.element("SourceFilename", file, "relativeToVRT", 1).element("SourceBand", 1);
    return xml.close("SimpleSource", "VRTRasterBand", "VRTDataset").indented();
  }
}
