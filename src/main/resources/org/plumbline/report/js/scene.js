// What the map shows, and in which order it is painted.
import { Arrows } from "./arrows.js";
import { html } from "./dom.js";
import { boxesOf, extent, projectLayer, unpackLayer } from "./features.js";
import { GLOBE_RADIUS, Globe, middleOf } from "./globe.js";
import { graticule, labelGraticule, paintGraticule, showsHorizon } from "./graticule.js";
import { Grid } from "./grid.js";
import { arrowEntry, contourEntry, layerEntries, rampEntry } from "./legend.js";
import { isMark, stroke } from "./marks.js";
import { chooseProjection, projectRuns } from "./projection.js";
import { illumination, paintGrid } from "./raster.js";
import { annotateLayer, isCrowded, labelLayer, paintLayer } from "./vectors.js";
import { World } from "./world.js";

/** Degrees. Data that reach farther from their middle, or from the equator, open on the globe. */
export const WIDE = 35;
const POLAR = 84;

/** Places spread evenly over a box. */
function placesIn({ west, south, east, north }) {
  const shares = Array.from({ length: 12 }, (_, i) => (i + 0.5) / 12);
  return shares.flatMap((x) =>
    shares.map((y) => [west + x * (east - west), south + y * (north - south)]),
  );
}

export class Scene {
  constructor({ earth, layers, grids, contourInterval, world }) {
    Object.assign(this, { earth, contourInterval, hidden: new Set(), overBaseMap: false });
    this.layers = layers.filter((layer) => layer.features.length > 0).map(unpackLayer);
    this.grids = Object.fromEntries(
      Object.entries(grids).map(([name, grid]) => [name, new Grid(grid)]),
    );
    this.colours = this.grids.geoid;
    const { geoid } = this.grids;
    const boxes = geoid ? [geoid.box] : this.layers.flatMap(boxesOf);
    this.world = world && new World(world);
    this.flat = chooseProjection(boxes);
    this.globe = new Globe();
    const features = this.layers.flatMap((layer) => layer.features);
    const places = geoid ? placesIn(geoid.box) : features.flatMap((f) => f.outline.flat());
    Object.assign(this, middleOf(places, [this.flat.centre, 20]));
    this.opensRound =
      this.reach > WIDE || boxes.some((box) => box.north > POLAR || box.south < -POLAR);
    this.project(this.flat);
    this.whole = this.extent();
    const stations = this.layers.find((layer) => layer.name === "stations");
    this.arrows = geoid && stations && new Arrows(stations);
    this.lights = new Map();
  }

  /** Places the features, unless they are in place. */
  project(projection) {
    if (projection !== this.projection || projection.turns !== this.turns) {
      Object.assign(this, { projection, turns: projection.turns });
      for (const layer of this.layers) {
        projectLayer(layer, projection);
      }
    }
  }

  /** Turns the globe to some data, and gives the box of the plane that shows them. */
  face({ middle, reach }, extentOfData) {
    this.globe.face(middle);
    this.project(this.globe);
    const disc = [-GLOBE_RADIUS, GLOBE_RADIUS].map((value) => [value, value]);
    return reach > WIDE ? disc : (extentOfData() ?? disc);
  }

  /** The relief of the grid that gives the colours, if it has one. */
  light() {
    const grid = this.colours;
    if (grid.style.exaggeration > 0 && !this.lights.has(grid)) {
      this.lights.set(grid, illumination(grid, this.earth, this.flat));
    }
    return this.lights.get(grid);
  }

  /** Of the grid if there is one, else of the features; null if nothing has a place. */
  extent() {
    if (this.colours) {
      const { west, south, east, north } = this.colours.box;
      const edge = (lat) =>
        projectRuns(this.projection, [
          [west, lat],
          [east, lat],
        ]);
      return extent([...edge(south), ...edge(north)].flat());
    }
    const placed = this.layers.flatMap((layer) => layer.features).filter((f) => f.paths.length > 0);
    return placed.length > 0 ? extent(placed.flatMap((feature) => feature.extent)) : null;
  }

  /** What can be hidden. */
  titles() {
    const titles = this.layers.map((layer) => layer.title);
    return [
      this.colours && "Relief",
      this.arrows && "Arrows",
      ...titles,
      this.world && "Coasts",
    ].filter(Boolean);
  }

  shownWorld(view) {
    const wanted = !this.hidden.has("Coasts") && !this.overBaseMap;
    return wanted && this.world?.suits(view) ? this.world : null;
  }

  /** The sea, the land and the grid. */
  paintGround(pen, view) {
    const world = this.shownWorld(view);
    pen.save();
    if (world) {
      this.clipToOneWorld(pen, view);
      pen.fillStyle = "#dfe9f1";
      pen.fillRect(0, 0, view.width, view.height);
      world.paintLand(pen, view);
    }
    if (this.colours) {
      pen.globalAlpha = this.overBaseMap ? 0.6 : 1;
      paintGrid(pen, view, this.colours, this.hidden.has("Relief") ? null : this.light());
      pen.globalAlpha = 1;
    }
    world?.paintLines(pen, view, Boolean(this.colours));
    pen.restore();
  }

  /** Mercator's world ends where the data's does, lest a copy of it seem to be without them. */
  clipToOneWorld(pen, view) {
    const { round, pole, centre, forward } = view.projection;
    if (!round && !pole) {
      const corners = [forward(centre - 180, 90), forward(centre + 180, -90)];
      const [[left, top], [right, bottom]] = extent([...corners, ...this.whole]).map(view.pixel);
      pen.beginPath();
      pen.rect(left, top, right - left, bottom - top);
      pen.clip();
    }
  }

  shownLayers() {
    return this.layers.filter((layer) => !this.hidden.has(layer.title));
  }

  shownArrows() {
    return this.hidden.has("Arrows") ? null : this.arrows;
  }

  paint(pen, view, labels) {
    this.project(view.projection);
    pen.save();
    if (showsHorizon(view)) {
      const disc = new Path2D();
      disc.arc(...view.pixel([0, 0]), GLOBE_RADIUS * view.pixels, 0, 2 * Math.PI);
      stroke(pen, disc, "#7d8b99", 2);
      pen.clip(disc);
    }
    this.paintGround(pen, view);
    const net = graticule(view);
    paintGraticule(pen, net);
    const layers = this.shownLayers();
    const marks = layers.filter((layer) => isMark(layer.rules[0]));
    const shapes = layers.filter((layer) => !marks.includes(layer));
    for (const layer of shapes) {
      paintLayer(pen, view, layer);
    }
    pen.restore();
    this.shownArrows()?.paint(pen, view);
    for (const layer of marks) {
      paintLayer(pen, view, layer);
    }
    labelGraticule(labels, view, net);
    for (const layer of [...marks, ...shapes]) {
      labelLayer(labels, view, layer);
      annotateLayer(pen, labels, view, layer);
    }
  }

  legend(view) {
    const entries = this.shownLayers().flatMap((layer) =>
      layer.name === "contours" ? contourEntry(layer, this.contourInterval) : layerEntries(layer),
    );
    if (this.shownArrows()) {
      entries.unshift(arrowEntry(this.arrows.key(view)));
    }
    if (this.shownLayers().some((layer) => isCrowded(layer, view))) {
      entries.push(html("li", {}, html("em", {}, "Zoom in to see more of the points.")));
    }
    if (this.shownWorld(view)) {
      entries.push(html("li", { id: "credit" }, "Coasts and borders: Natural Earth"));
    }
    return [...(this.colours ? [rampEntry(this.colours)] : []), html("ul", {}, ...entries)];
  }
}
