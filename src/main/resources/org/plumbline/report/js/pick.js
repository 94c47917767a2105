// Finds the feature that the reader means by a click.
import { isMark } from "./marks.js";
import { inSight } from "./vectors.js";

/** Pixels by which a finger may miss. */
const REACH = 9;

/** The distance of a point from a feature's segments, and whether they enclose it. */
function locate(view, feature, point) {
  let distance = Infinity;
  let crossings = 0;
  for (const path of feature.paths) {
    const line = path.map((vertex) => L.point(view.pixel(vertex)));
    line.forEach((to, i) => {
      const from = line[Math.max(0, i - 1)];
      distance = Math.min(distance, L.LineUtil.pointToSegmentDistance(point, from, to));
      const share = (point.y - from.y) / (to.y - from.y);
      const straddles = from.y > point.y !== to.y > point.y;
      crossings += straddles && point.x < from.x + share * (to.x - from.x) ? 1 : 0;
    });
  }
  return { distance, inside: feature.rule.shape === "area" && crossings % 2 === 1 };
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
