// What the map shows, and in which order it is painted.
import { Arrows } from "./arrows.js";
import { html } from "./dom.js";
import { boxesOf, extent, projectLayer, unpackLayer } from "./features.js";
import { graticule, labelGraticule, paintGraticule } from "./graticule.js";
import { Grid } from "./grid.js";
import { arrowEntry, contourEntry, layerEntries, rampEntry } from "./legend.js";
import { isMark } from "./marks.js";
import { chooseProjection, projectLine } from "./projection.js";
import { illumination, paintGrid } from "./raster.js";
import { annotateLayer, isCrowded, labelLayer, paintLayer } from "./vectors.js";

export class Scene {
  constructor({ earth, layers, grids, contourInterval }) {
    Object.assign(this, { earth, contourInterval, hidden: new Set(), overBaseMap: false });
    this.layers = layers.filter((layer) => layer.features.length > 0).map(unpackLayer);
    this.grids = Object.fromEntries(
      Object.entries(grids).map(([name, grid]) => [name, new Grid(grid)]),
    );
    this.colours = this.grids.geoid;
    const { geoid } = this.grids;
    this.projection = chooseProjection(geoid ? [geoid.box] : this.layers.flatMap(boxesOf));
    for (const layer of this.layers) {
      projectLayer(layer, this.projection);
    }
    if (geoid) {
      this.light = illumination(geoid, earth, this.projection);
      this.arrows = new Arrows(this.layers.find((layer) => layer.name === "stations"));
    }
  }

  /** Of the grid if there is one, else of the features; null if nothing has a place. */
  extent() {
    if (this.colours) {
      const { west, south, east, north } = this.colours.box;
      const edge = (lat) =>
        projectLine(this.projection, [
          [west, lat],
          [east, lat],
        ]);
      return extent([...edge(south), ...edge(north)]);
    }
    const placed = this.layers.flatMap((layer) => layer.features).filter((f) => f.paths.length > 0);
    return placed.length > 0 ? extent(placed.flatMap((feature) => feature.extent)) : null;
  }

  /** What can be hidden. */
  titles() {
    const titles = this.layers.map((layer) => layer.title);
    return this.colours ? ["Relief", "Arrows", ...titles] : titles;
  }

  shownLayers() {
    return this.layers.filter((layer) => !this.hidden.has(layer.title));
  }

  shownArrows() {
    return this.hidden.has("Arrows") ? null : this.arrows;
  }

  paint(pen, view, labels) {
    if (this.colours) {
      const lit = this.colours === this.grids.geoid && !this.hidden.has("Relief");
      pen.globalAlpha = this.overBaseMap ? 0.6 : 1;
      paintGrid(pen, view, this.colours, lit ? this.light : null);
      pen.globalAlpha = 1;
    }
    const net = graticule(view);
    paintGraticule(pen, net);
    const layers = this.shownLayers();
    const marks = layers.filter((layer) => isMark(layer.rules[0]));
    const shapes = layers.filter((layer) => !marks.includes(layer));
    for (const layer of shapes) {
      paintLayer(pen, view, layer);
    }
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
    return [...(this.colours ? [rampEntry(this.colours)] : []), html("ul", {}, ...entries)];
  }
}
