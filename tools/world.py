#!/usr/bin/env python3
"""Makes the pages' coasts and borders from Natural Earth at 1:50 million. Needs GDAL's bindings.

    npm pack world-atlas@2.0.2 && tar xzf world-atlas-2.0.2.tgz
    tools/world.py package/countries-50m.json > src/main/resources/org/plumbline/report/world.txt

Each line is a path: the rings of the land, an empty line, then the borders. A path is its steps in
longitude and latitude, each a zigzag integer in base-64 digits of five bits, the lowest first.
"""
import json
import sys
from collections import Counter
from itertools import accumulate

from osgeo import ogr

UNITS_PER_DEGREE = 50
TOLERANCE = 0.03
SMALLEST_ISLAND = 0.06
DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"


def rings(collection):
    for shape in collection["geometries"]:
        for polygon in shape["arcs"] if shape["type"] == "MultiPolygon" else [shape["arcs"]]:
            yield from polygon


def places(topology, arcs):
    """Joins TopoJSON's arcs, with longitudes that run on across 180°."""
    scale, origin = topology["transform"]["scale"], topology["transform"]["translate"]
    path = []
    for index in arcs:
        steps = topology["arcs"][max(index, ~index)]
        arc = list(zip(*(accumulate(axis) for axis in zip(*steps))))
        for x, y in arc[:: 1 if index >= 0 else -1]:
            lon = origin[0] + x * scale[0]
            turns = round((path[-1][0] - lon) / 360) if path else 0
            path.append((lon + 360 * turns, origin[1] + y * scale[1]))
    return path


def simplified(path):
    line = ogr.Geometry(ogr.wkbLineString)
    for place in path:
        line.AddPoint_2D(*place)
    return line.SimplifyPreserveTopology(TOLERANCE).GetPoints()


def closed(ring):
    """Antarctica's coast goes once round. It is cut at 180°, and closed along the pole."""
    if abs(ring[-1][0] - ring[0][0]) < 180:
        return simplified(ring)
    east = ring if ring[-1][0] > ring[0][0] else ring[::-1]
    once = [((lon + 180) % 360 - 180, lat) for lon, lat in east if abs(lon % 360 - 180) > 1e-6]
    cut = min(range(len(once)), key=lambda i: once[i][0] - once[i - 1][0])
    lat = once[cut][1]
    coast = simplified([(-180, lat), *once[cut:], *once[:cut], (180, lat)])
    return [*coast, (180, -90), (-180, -90), coast[0]]


def encoded(path):
    text, last = "", (0, 0)
    for place in path:
        here = tuple(round(degrees * UNITS_PER_DEGREE) for degrees in place)
        for step in (here[0] - last[0], here[1] - last[1]) if here != last else ():
            rest = 2 * step if step >= 0 else -2 * step - 1
            while rest >= 32:
                text += DIGITS[32 + rest % 32]
                rest //= 32
            text += DIGITS[rest]
        last = here
    return text


def main(source):
    with open(source, encoding="utf-8") as file:
        topology = json.load(file)
    for arcs in rings(topology["objects"]["land"]):
        ring = places(topology, arcs)
        size = max(max(axis) - min(axis) for axis in zip(*ring))
        # The source has a ring at the pole itself, which is no coast.
        if size >= SMALLEST_ISLAND and max(lat for _, lat in ring) > -89:
            print(encoded(closed(ring)))
    print()
    uses = Counter(max(i, ~i) for arcs in rings(topology["objects"]["countries"]) for i in arcs)
    for index in sorted(index for index, count in uses.items() if count > 1):
        print(encoded(simplified(places(topology, [index]))))


if __name__ == "__main__":
    main(sys.argv[1])
