// Paints the features of a layer by their rules.
import { plain } from "./format.js";
import { encloses } from "./globe.js";
import { fillArea, isMark, paintMark, roomForArrow, stroke, thinner, trace } from "./marks.js";
import { projectRuns } from "./projection.js";

/** Square pixels of the view that each mark needs. */
const CROWD = 400;

/** Up to this many features in sight have their names and their given points shown. */
const FEW = 30;

export function inSight(layer, view) {
  return layer.features.filter((feature) => view.meets(feature.extent));
}

function paintShape(pen, view, { rule, paths, edges, extent }) {
  const [low, high] = extent.map(view.pixel);
  if (rule.shape === "area") {
    fillArea(pen, trace(paths, view.pixel), rule);
  }
  stroke(pen, trace(edges, view.pixel), rule.colour, rule.size);
  if (!rule.label && Math.hypot(high[0] - low[0], high[1] - low[1]) < 3) {
    paintMark(pen, low, { ...rule, shape: "circle", size: 4 });
  }
}

/** Whether a layer has so many marks in sight that they would hide the map. */
export function isCrowded(layer, view) {
  const most = (view.width * view.height) / CROWD;
  return isMark(layer.rules[0]) && inSight(layer, view).length > most;
}

/** In a crowd marks are small, and but for those that alert only some are painted. */
export function paintLayer(pen, view, layer) {
  const crowded = isCrowded(layer, view);
  const features = inSight(layer, view);
  const isFree = crowded ? thinner(view, roomForArrow(view)) : () => true;
  const shown = features.filter((f) => isFree(view.pixel(f.paths[0][0])) || f.rule.alert);
  for (const rule of layer.rules) {
    const mark = crowded ? { ...rule, size: Math.max(3.5, rule.size * 0.55) } : rule;
    for (const feature of shown.filter((candidate) => candidate.rule === rule)) {
      if (isMark(rule)) {
        for (const [point] of feature.paths) {
          paintMark(pen, view.pixel(point), mark);
        }
      } else {
        paintShape(pen, view, feature);
      }
    }
  }
}

export function labelLayer(labels, view, layer) {
  for (const rule of layer.rules.filter((candidate) => candidate.label).reverse()) {
    const features = inSight(layer, view).filter((candidate) => candidate.rule === rule);
    for (const feature of isMark(rule) && features.length > FEW ? [] : features) {
      const value = feature.get(rule.label) ?? "";
      const text = typeof value === "number" ? plain(value) : value;
      for (const path of feature.paths) {
        if (isMark(rule)) {
          labels.beside(text, view.pixel(path[0]), rule.size);
        } else {
          labels.along(text, path.map(view.pixel));
        }
      }
    }
  }
}

/** The given points of a line or a triangle, by their numbers. */
function corners(feature, { pixel, projection }) {
  return [1, 2, 3]
    .map((number) => [number, feature.get(`lon${number}`), feature.get(`lat${number}`)])
    .filter(([, lon, lat]) => typeof lon === "number" && typeof lat === "number")
    .flatMap(([number, lon, lat]) =>
      projectRuns(projection, [[lon, lat]]).map(([point]) => [number, pixel(point)]),
    );
}

/** Names the features in sight if they are few, and numbers the points of lines and triangles. */
export function annotateLayer(pen, labels, view, layer) {
  const features = inSight(layer, view);
  for (const feature of features.length <= FEW ? features.filter((f) => !f.rule.label) : []) {
    for (const [number, at] of corners(feature, view)) {
      paintMark(pen, at, { ...feature.rule, shape: "circle", size: 6 });
      labels.beside(String(number), at, 7);
    }
    const name = feature.get("id") ?? feature.get("name");
    const path = feature.edges.reduce(
      (a, b) => (b.length > a.length ? b : a),
      feature.paths[0].slice(0, 1),
    );
    const at = (share) => view.pixel(path[Math.floor(share * path.length)]);
    const [low, high] = feature.extent;
    const middle = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2];
    const whole =
      feature.rule.shape === "area" && feature.edges.length <= 1 && encloses(feature.paths, middle);
    if (name !== null && !(whole && labels.put(String(name), view.pixel(middle)))) {
      [0.5, 0.3, 0.7].some((share) =>
        labels.beside(String(name), at(share), 4 + feature.rule.size / 2),
      );
    }
  }
}
