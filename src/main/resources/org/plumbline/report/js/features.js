// Unpacks the vector layers of the page's data, and projects them.
import { projectRuns } from "./projection.js";

const UNITS_PER_DEGREE = 1e7;

function unpackPart(steps) {
  const places = [];
  let [x, y] = [0, 0];
  for (let i = 0; i < steps.length; i += 2) {
    x += steps[i];
    y += steps[i + 1];
    places.push([x / UNITS_PER_DEGREE, y / UNITS_PER_DEGREE]);
  }
  return places;
}

export function unpackLayer(layer) {
  const columns = new Map(layer.columns.map((column, i) => [column.name, i]));
  const features = layer.features.map(([index, rule, parts, ...cells]) => ({
    index,
    cells,
    rule: layer.rules[rule],
    places: parts.map(unpackPart),
    get: (name) => cells[columns.get(name)] ?? null,
  }));
  for (const feature of features) {
    const isArea = feature.rule.shape === "area";
    feature.outline = isArea ? feature.places.flatMap(trueEdges) : feature.places;
    feature.box = isArea ? extent(feature.places.flat()) : null;
  }
  return { ...layer, features };
}

/** The least and the greatest of pairs, each as a pair. */
export function extent(pairs) {
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const pair of pairs) {
    for (const axis of [0, 1]) {
      low[axis] = Math.min(low[axis], pair[axis]);
      high[axis] = Math.max(high[axis], pair[axis]);
    }
  }
  return [low, high];
}

export function boxesOf(layer) {
  return layer.features.flatMap((feature) =>
    feature.places.map((part) => {
      const [[west, south], [east, north]] = extent(part);
      return { west, south, east, north };
    }),
  );
}

/** A ring without the edges that only close it at 180° or along a pole. */
export function trueEdges(ring) {
  const runs = [[ring[0]]];
  for (let i = 1; i < ring.length; i++) {
    const along = (axis, limit) =>
      Math.abs(ring[i][axis]) === limit && ring[i][axis] === ring[i - 1][axis];
    if (along(0, 180) || along(1, 90)) {
      runs.push([]);
    }
    runs.at(-1).push(ring[i]);
  }
  return runs.filter((run) => run.length > 1);
}

/** Gives each feature its `paths` to fill or mark, its `edges` to stroke, and their `extent`. */
export function projectLayer(layer, projection) {
  const project = (part) => projectRuns(projection, part);
  for (const feature of layer.features) {
    feature.edges = feature.outline.flatMap(project);
    if (feature.rule.shape !== "area") {
      feature.paths = feature.edges;
    } else if (projection.round) {
      feature.paths = projection.area(feature.places, feature.box);
    } else {
      feature.paths = feature.places.flatMap(project);
    }
    feature.extent = extent(feature.paths.flat());
  }
}
