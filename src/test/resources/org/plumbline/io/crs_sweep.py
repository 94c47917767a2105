"""GDAL's and PROJ's side of CrsSweepTest.

make FOLDER CODE...  writes each CRS in each form, and prints what PROJ makes of a point in it
check FILE...        prints where GDAL finds the point of each file, named CODE_N.EXTENSION
"""
import csv
import math
import os
import sys

from osgeo import gdal, ogr, osr

gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("OGR_SQLITE_SYNCHRONOUS", "OFF")
Z = 123.5
TEXTS = {"wkt1": "WKT1_GDAL", "wkt2": "WKT2_2019", "prj": "WKT1_ESRI"}
DRIVERS = {"gpkg": "GPKG", "shp": "ESRI Shapefile", "geojson": "GeoJSON"}
out = csv.writer(sys.stdout)


def crs(text):
    srs = osr.SpatialReference()
    srs.SetFromUserInput(text)
    srs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return srs


def flat(srs):
    srs = srs.Clone()
    if srs.IsCompound():
        srs.StripVertical()
    srs.DemoteTo2D()
    srs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return srs


def move(source, target, xy):
    return osr.CreateCoordinateTransformation(source, target).TransformPoint(*xy)[:2]


def in_wgs84(srs, xy):
    """None where PROJ knows no shift, and would leave the position as it is."""
    options = osr.CoordinateTransformationOptions()
    options.SetBallparkAllowed(False)
    shift = osr.CreateCoordinateTransformation(srs, WGS84, options)
    found = shift.TransformPoint(*xy)[:2] if shift else [math.inf]
    return found if math.isfinite(found[0]) else None


def heights(srs):
    """The kind of height, and the metres in its unit."""
    if srs.IsCompound():
        return ["gravity", srs.GetTargetLinearUnits("VERT_CS")]
    return ["ellipsoidal", 1] if srs.GetAxesCount() == 3 else ["none", 1]


def base(srs):
    geographic = srs.CloneGeogCS()
    geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return geographic


def write_layer(path, driver, srs, xy):
    data = ogr.GetDriverByName(driver).CreateDataSource(path)
    has_z = srs.GetAxesCount() == 3
    layer = data.CreateLayer("p", srs, ogr.wkbPoint25D if has_z else ogr.wkbPoint)
    feature = ogr.Feature(layer.GetLayerDefn())
    point = ogr.Geometry(ogr.wkbPoint)
    point.AddPoint(*xy, Z) if has_z else point.AddPoint_2D(*xy)
    feature.SetGeometry(point)
    layer.CreateFeature(feature)


def read_layer(path):
    data = ogr.Open(path)
    layer = data.GetLayer(0)
    feature = layer.GetNextFeature()
    srs = layer.GetSpatialRef()
    return srs and srs.Clone(), feature.GetGeometryRef().GetPoint()


def forms(stem, srs, xy):
    """Each form that GDAL can make, with the CRS that GDAL reads back from it."""
    for form, dialect in TEXTS.items():
        options = ["FORMAT=" + dialect, "ALLOW_ELLIPSOIDAL_HEIGHT_AS_VERTICAL_CRS=YES"]
        text = srs.ExportToWkt(options)
        if not text:
            continue
        with open(f"{stem}-text.{form}", "w", encoding="utf-8") as file:
            file.write(text)
        yield f"{stem}-text.{form}", crs(text)
    for form, driver in DRIVERS.items():
        write_layer(f"{stem}.{form}", driver, srs, xy)
        stated = read_layer(f"{stem}.{form}")[0]
        if stated:
            yield f"{stem}.{form}", stated


def make(folder, codes):
    out.writerow("code source horizontal x y lon lat back_lon back_lat wgs_lon wgs_lat heights metres".split())
    for code in codes:
        srs = crs("EPSG:" + code)
        grid = flat(srs)
        horizontal = srs.GetAuthorityCode("PROJCS" if srs.IsProjected() else "GEOGCS")
        horizontal = grid.GetAuthorityCode(None) or horizontal
        # Off the centre, where a projection's faults would hide.
        area = crs("EPSG:" + (horizontal or code)).GetAreaOfUse()
        width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
        lon = area.west_lon_degree + 0.7 * width - float(base(grid).GetAttrValue("PRIMEM", 1))
        lon = math.remainder(lon, 360)
        lat = 0.65 * area.north_lat_degree + 0.35 * area.south_lat_degree
        unit = math.degrees(base(grid).GetAngularUnits())
        xy = move(base(grid), grid, (lon / unit, lat / unit))
        # PROJ's way back from an equal-area map is itself over a millimetre out.
        back = [unit * angle for angle in move(grid, base(grid), xy)]
        place = [horizontal, *xy, lon, lat, *back, *(in_wgs84(grid, xy) or ["NaN"] * 2)]
        out.writerow([code, "EPSG:" + code, *place, *heights(srs)])
        for path, stated in forms(os.path.join(folder, code), srs, xy):
            out.writerow([code, path, *place, *heights(stated)])


def check(paths):
    out.writerow("file lon lat wgs_lon wgs_lat z heights metres".split())
    found = {}
    for path in paths:
        try:
            srs, point = read_layer(path)
            # The three formats often give one CRS, and finding a shift is slow.
            key = srs.ExportToWkt(["FORMAT=WKT2"]), *srs.GetDataAxisToSRSAxisMapping(), point
            if key not in found:
                grid = flat(srs)
                unit = math.degrees(base(grid).GetAngularUnits())
                own = [unit * angle for angle in move(grid, base(grid), point[:2])]
                # An older GDAL has no shift, not even a nil one, for a datum that EPSG has renamed.
                wgs84 = in_wgs84(grid, point[:2]) or move(grid, WGS84, point[:2])
                found[key] = [*own, *wgs84, point[2], *heights(srs)]
            out.writerow([path, *found[key]])
        except (RuntimeError, AttributeError, TypeError) as error:
            out.writerow([path, *["NaN"] * 5, error, 1])


WGS84 = crs("EPSG:4326")
if sys.argv[1] == "make":
    make(sys.argv[2], sys.argv[3:])
else:
    check(sys.argv[2:])
