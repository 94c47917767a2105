"""Opens layers in headless QGIS as a user would, and draws them.

Usage: render.py PICTURE.png WEST,SOUTH,EAST,NORTH SOURCE[@STYLE.qml]...
Sources go from the bottom up. Prints each one's renderer, and how many labels were placed.
"""

import os
import sys
import tempfile

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from qgis import core
from qgis.PyQt.QtCore import QSize


def opened(argument):
    source, _, style = argument.partition("@")
    raster = source.endswith((".tif", ".vrt"))
    layer = core.QgsRasterLayer(source) if raster else core.QgsVectorLayer(source)
    assert layer.isValid(), source
    assert not style or layer.loadNamedStyle(style)[1], style
    print(layer.renderer().type())
    return layer


def draw(picture, box, *sources):
    layers = [opened(source) for source in sources]
    extent = core.QgsRectangle(*map(float, box.split(",")))
    settings = core.QgsMapSettings()
    settings.setLayers(layers[::-1])
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(1000, round(1000 * extent.height() / extent.width())))
    settings.setOutputDpi(96)
    settings.setExtent(extent)
    job = core.QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    assert not job.errors(), job.errors()[0].message
    job.renderedImage().save(picture)
    print("labels", len(job.takeLabelingResults().labelsWithinRect(extent)), flush=True)


with tempfile.TemporaryDirectory() as profile:
    application = core.QgsApplication([], False, profile)
    application.initQgis()
    draw(*sys.argv[1:])
# Tearing QGIS down can crash after the work is done.
os._exit(0)
