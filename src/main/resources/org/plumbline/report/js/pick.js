// Finds the feature that the reader means by a click.
import { encloses } from "./globe.js";
import { isMark } from "./marks.js";
import { inSight } from "./vectors.js";

/** Pixels by which a finger may miss. */
const REACH = 9;

/** The distance of a point from a feature's edges, and whether they enclose it. */
function locate(view, feature, point) {
  let distance = Infinity;
  for (const edge of feature.edges) {
    const line = edge.map((vertex) => L.point(view.pixel(vertex)));
    line.forEach((to, i) => {
      const from = line[Math.max(0, i - 1)];
      distance = Math.min(distance, L.LineUtil.pointToSegmentDistance(point, from, to));
    });
  }
  const rings = feature.rule.shape === "area" ? feature.paths : [];
  const onGround = !Number.isNaN(view.place(point.x, point.y)[1]);
  const pixels = rings.map((ring) => ring.map(view.pixel));
  return { distance, inside: onGround && encloses(pixels, [point.x, point.y]) };
}

/** The layer and the feature at a point: a mark first, then an area around it, then an edge. */
export function pick(layers, view, point) {
  const hits = layers
    .flatMap((layer) =>
      inSight(layer, view).map((feature) => ({ layer, feature, ...locate(view, feature, point) })),
    )
    .filter(({ distance, inside }) => inside || distance <= REACH);
  hits.sort(
    (a, b) =>
      isMark(b.feature.rule) - isMark(a.feature.rule) ||
      b.inside - a.inside ||
      a.distance - b.distance,
  );
  return hits[0];
}
