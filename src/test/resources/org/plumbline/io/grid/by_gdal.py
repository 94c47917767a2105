"""Has GDAL write one field in many encodings, and say what it reads back from each.

Beside each file NAME goes NAME.nodes: longitude, latitude and metres of every node as big-endian
doubles, with NaN for no value. The names of the files are printed.
"""
import os
import shlex
import sys

import numpy as np
from osgeo import gdal, osr

gdal.UseExceptions()
os.chdir(sys.argv[1])
METRES = {"": 1, "m": 1, "metre": 1, "meters": 1, "feet": 0.3048, "cm": 0.01}
METRES["US survey foot"] = 1200 / 3937
NONE = -9999
PLACE = "-a_srs EPSG:4326 -a_ullr 6.95 52.05 20.05 44.95 "
WHOLE = "-a_nodata none -scale -60 60 "
SMALL_TILES = "-co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16 "
ENCODINGS = {
    "plain.tif": "",
    "point.tif": "-mo AREA_OR_POINT=Point -co BIGTIFF=YES -co ENDIANNESS=BIG",
    "south-up.tif": "-a_ullr 6.95 44.95 20.05 52.05",
    "lzw.tif": "-ot Float64 -co COMPRESS=LZW -co BLOCKYSIZE=71",
    "packbits.tif": "-co COMPRESS=PACKBITS",
    "double-differences.tif": "-ot Float64 -co COMPRESS=DEFLATE -co PREDICTOR=2",
    "float-differences.tif": "-co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
    "planes.tif": SMALL_TILES + "-ot Float64 -co COMPRESS=ZSTD -co PREDICTOR=3 -b 1 -b 1",
    "half.tif": "-co NBITS=16 -a_nodata none",
    "lerc.tif": "-co COMPRESS=LERC",
    "lerc-lossy.tif": SMALL_TILES + "-co COMPRESS=LERC_DEFLATE -co MAX_Z_ERROR=0.01",
    "lerc-coarse.tif": "-co COMPRESS=LERC_ZSTD -co MAX_Z_ERROR=5 -ot Float64 -b 1 -b 1",
    "lerc-whole.tif": "-co COMPRESS=LERC -ot Int16",
    "lerc-unsigned.tif": WHOLE + "0 600000 -a_scale 0.0002 -ot UInt32 -co COMPRESS=LERC",
    "uint32.tif": "-ot UInt32 -scale -60 60 0 4e9 -a_scale 3e-8 -a_offset -60 -a_nodata 4294967295",
    "uint16.tif": "-ot UInt16 -scale -60 60 1 60001 -a_scale 0.002 -a_offset -60 -a_nodata 0",
    "twelve-bits.tif": WHOLE + "0 4000 -a_scale 0.03 -ot UInt16 -co NBITS=12",
    "bytes.tif": WHOLE + "0 255 -ot Byte -co COMPRESS=DEFLATE -co PREDICTOR=2",
    "int64.tif": "-ot Int64",
    "mask.tif": "-a_nodata none -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK YES",
    "mask-beside.tif": "-a_nodata none -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK NO",
    "mask-overviews.tif": "-a_nodata none -mask mask,1 -of COG -co BLOCKSIZE=32",
    "alpha.tif": WHOLE + "0 255 -ot Byte -b 1 -b mask -scale_2 0 255 0 255 -co ALPHA=YES",
    "scale-beside.tif": "-ot Int32 -scale 0 1 0 1000 -a_scale 0.001 -co PROFILE=GeoTIFF",
    "all-beside.tif": "-a_offset 3 -co PROFILE=BASELINE -a_srs EPSG:4258",
    "world-file.tif": "-co PROFILE=BASELINE -co TFW=YES",
    "esri.tif": "-co GEOTIFF_KEYS_FLAVOR=ESRI_PE -a_srs EPSG:4269",
    "feet-by-crs.tif": "-a_srs EPSG:6318+6360",
    "feet.tif": "",
    "cm.tif": "",
    "second-band.tif": "-b 1 -b 1 -scale_1 0 1 0 0.001 -scale_2 0 1 0 1 -co INTERLEAVE=BAND",
    "second-sample.tif": "-b 1 -b 1 -scale_1 0 1 0 0.001 -scale_2 0 1 0 1 -co COMPRESS=LZW",
    "corner.asc": "-of AAIGrid",
    "oblong.asc": "-of AAIGrid -a_ullr 7 52 20 50 -co DECIMAL_PRECISION=4",
    "scaled.asc": "-of AAIGrid -ot Int32 -scale 0 1 0 100 -a_scale 0.01",
    "long.byn": "-of BYN -ot Int32 -scale 0 1 0 1000 -a_scale 0.001 -a_nodata none",
    "short.byn": "-of BYN -ot Int16 -scale 0 1 0 100 -a_scale 0.01 -a_nodata 32767",
    "grid.gtx": "-of GTX -a_nodata none",
}
ORIGIN = " +lon_0=9 +x_0=50000 +y_0=70000 +datum=WGS84"
SPELT_OUT = [
    "tmerc +lat_0=31 +k=0.9999 +units=ft" + ORIGIN,
    "tmerc +lon_0=15 +x_0=500000 +k=0.9996 +ellps=intl",
    "utm +zone=33 +south +ellps=GRS80",
    "lcc +lat_1=45 +lat_2=49 +lat_0=46 +units=us-ft" + ORIGIN,
    "lcc +lat_1=46 +lat_0=46 +k_0=0.9998" + ORIGIN,
    "aea +lat_1=45 +lat_2=49 +lat_0=46" + ORIGIN,
    "laea +lat_0=46" + ORIGIN,
    "sterea +lat_0=46 +k=0.9999" + ORIGIN,
    "cass +lat_0=46" + ORIGIN,
    "merc +k=0.99" + ORIGIN,
    "merc +lat_ts=30" + ORIGIN,
    "stere +lat_0=90 +lat_ts=71" + ORIGIN,
    "stere +lat_0=-90 +k=0.98" + ORIGIN,
    "somerc +lat_0=46" + ORIGIN,
    "poly +lat_0=46" + ORIGIN,
]


def field():
    """Waves with noise, a level part and a hole, so that each packing meets all its cases."""
    row, column = np.mgrid[0:71, 0:131]
    values = 45 * np.sin(column / 23) * np.cos(row / 17)
    values += np.random.default_rng(1).normal(0, 0.3, values.shape)
    values[40:60, 8:40] = 0
    values[0:20, 96:] = 12.5
    values[10:14, 20:31] = NONE
    source = gdal.GetDriverByName("MEM").Create("", 131, 71, 1, gdal.GDT_Float32)
    source.GetRasterBand(1).WriteArray(values)
    source.GetRasterBand(1).SetNoDataValue(NONE)
    return gdal.Translate("", source, options="-of MEM " + PLACE)


def write(name, options, source):
    options, _, config = options.partition("--config ")
    if config:
        gdal.SetConfigOption(*config.split())
    if name == "alpha.tif":
        options = options.replace("-scale ", "-scale_1 ")
    grid = gdal.Translate(name, source, options=shlex.split(options))
    if name in ("feet.tif", "cm.tif"):
        grid.GetRasterBand(1).SetUnitType(name[:-4])
    if name.startswith("second"):
        grid.GetRasterBand(2).SetDescription("geoid_undulation")
    del grid
    if name == "world-file.tif":
        os.remove(name + ".aux.xml")


def dump(name):
    grid = gdal.Open(name)
    band = grid.GetRasterBand(2 if "second" in name else 1)
    values = band.ReadAsArray().astype(float) * (band.GetScale() or 1) + (band.GetOffset() or 0)
    values *= METRES[band.GetUnitType()]
    values[band.GetMaskBand().ReadAsArray() == 0] = np.nan
    row, column = np.mgrid[0 : grid.RasterYSize, 0 : grid.RasterXSize] + 0.5
    t = grid.GetGeoTransform()
    nodes = np.stack([t[0] + column * t[1], t[3] + row * t[5], values], axis=-1)
    nodes.astype(">f8").tofile(os.path.basename(name) + ".nodes")


def projected(source):
    """DEMs, with the longitude and latitude of their first node in NAME.first."""
    for name, options in {
        "code.tif": "-a_srs EPSG:2056 -a_ullr 2600000 1207100 2613100 1200000",
        "north-first.tif": "-a_srs EPSG:3035 -a_ullr 4300000 2707100 4313100 2700000",
        "in-feet.tif": "-a_srs EPSG:6428+6360 -a_ullr 3140000 1707100 3153100 1700000",
        "esri-grid.tif": "-a_srs EPSG:26913 -a_ullr 400000 4407100 413100 4400000"
        " -co GEOTIFF_KEYS_FLAVOR=ESRI_PE",
        "with-prj.asc": "-of AAIGrid -a_srs EPSG:27700 -a_ullr 400000 307100 413100 300000",
        **{
            f"spelt-{i}.tif": f"-a_ullr 100000 207100 113100 200000 -a_srs '+proj={proj}'"
            for i, proj in enumerate(SPELT_OUT)
        },
    }.items():
        write(name, options, source)
        dump(name)
        grid = gdal.Open(name)
        crs = grid.GetSpatialRef()
        crs.StripVertical()
        base = crs.CloneGeogCS()
        for each in crs, base:
            each.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        first = gdal.ApplyGeoTransform(grid.GetGeoTransform(), 0.5, 0.5)
        lon, lat, _ = osr.CoordinateTransformation(crs, base).TransformPoint(*first)
        with open(name + ".first", "w") as out:
            out.write(f"{lon} {lat}")
        print(name)


if len(sys.argv) == 2:
    for each, its_options in ENCODINGS.items():
        write(each, its_options, field())
        dump(each)
        print(each)
elif sys.argv[2] == "projected":
    projected(field())
else:
    for each in sys.argv[2:]:
        dump(each)
