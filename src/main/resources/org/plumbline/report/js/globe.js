// The orthographic projection of a globe that can be turned, centred on the origin of the plane.
import { normal, RADIAN } from "./earth.js";
import { densify } from "./projection.js";

/** The equator is 1 long, as on the flat maps. */
export const GLOBE_RADIUS = 1 / (2 * Math.PI);

/** The far side of an area is laid on this circle, where no chord of it reaches the globe. */
const OUTSIDE = 1.02 * GLOBE_RADIUS;
const OUTSIDE_STEP = 0.2;

/** Nearer to a pole than this sine of the latitude, keeping north up would spin the view. */
const UPRIGHT = Math.sin(70 * RADIAN);

/** Points of the disc that have no reason to be on an edge. They vote, in case one is. */
const WITNESSES = [
  [0.0531, 0.0277],
  [-0.0713, 0.0419],
  [0.0173, -0.0837],
];

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const mix = (a, p, b, q) => a.map((value, axis) => value * p + b[axis] * q);
const rotated = (a, b, angle) => [
  mix(a, Math.cos(angle), b, Math.sin(angle)),
  mix(b, Math.cos(angle), a, -Math.sin(angle)),
];
const placeOfVector = ([x, y, z]) => [
  Math.atan2(y, x) / RADIAN,
  Math.atan2(z, Math.sqrt(x * x + y * y)) / RADIAN,
];
const eastAndNorth = ([lon, lat]) => [normal([lon + 90, 0]), normal([lon, lat + 90])];

/** By the even-odd rule. */
export function encloses(rings, [x, y]) {
  let inside = false;
  for (const ring of rings) {
    for (let i = 0, from = ring.at(-1); i < ring.length; from = ring[i++]) {
      const to = ring[i];
      if (from[1] > y !== to[1] > y) {
        inside = inside !== x < from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]);
      }
    }
  }
  return inside;
}

/** The mean of some places, and the angle from it to the farthest, in degrees. */
export function middleOf(places, fallback) {
  const vectors = places.map(normal);
  const sum = vectors.reduce((total, vector) => mix(total, 1, vector, 1), [0, 0, 0]);
  const [lon, lat] = Math.hypot(...sum) > 0.02 * places.length ? placeOfVector(sum) : fallback;
  const middle = [Math.abs(lat) > 89.9999 ? fallback[0] : lon, lat];
  const out = normal(middle);
  const least = vectors.reduce((cosine, vector) => Math.min(cosine, dot(vector, out)), 1);
  return { middle, reach: Math.acos(Math.max(-1, least)) / RADIAN };
}

const vectorsByLine = new WeakMap();

function vectorsOf(places) {
  if (!vectorsByLine.has(places)) {
    vectorsByLine.set(places, densify(places).map(normal));
  }
  return vectorsByLine.get(places);
}

const outside = (angle) => [OUTSIDE * Math.cos(angle), OUTSIDE * Math.sin(angle)];

export class Globe {
  round = true;
  pole = 0;

  /** Counts the turns, so that what was projected can be kept until the next. */
  turns = 0;

  /** Brings a place to the middle, with north up. */
  face(place) {
    [this.right, this.up] = eastAndNorth(place);
    this.settle(normal(place));
  }

  /** Moves the ground in the middle by a step of the plane. */
  turn(x, y) {
    let out;
    [out, this.right] = rotated(this.out, this.right, -x / GLOBE_RADIUS);
    [out, this.up] = rotated(out, this.up, y / GLOBE_RADIUS);
    if (Math.abs(out[2]) < UPRIGHT) {
      // Enough to keep north up, and to bring it back by degrees after a pole was crossed.
      const most = (3 * Math.hypot(x, y)) / GLOBE_RADIUS;
      const roll = Math.max(-most, Math.min(most, Math.atan2(this.right[2], this.up[2])));
      [this.up, this.right] = rotated(this.up, this.right, roll);
    }
    this.settle(out);
  }

  settle(out) {
    this.out = out;
    [this.centre, this.latitude] = placeOfVector(out);
    this.turns++;
  }

  point(vector) {
    return [GLOBE_RADIUS * dot(vector, this.right), -GLOBE_RADIUS * dot(vector, this.up)];
  }

  /** Null on the far side. */
  forward(lon, lat) {
    const vector = normal([lon, lat]);
    return dot(vector, this.out) < 0 ? null : this.point(vector);
  }

  /** NaN beside the globe. */
  inverse(x, y) {
    const [a, b] = [x / GLOBE_RADIUS, -y / GLOBE_RADIUS];
    const c = Math.sqrt(1 - a * a - b * b);
    const { right, up, out } = this;
    const along = (axis) => a * right[axis] + b * up[axis] + c * out[axis];
    const [lon, lat] = placeOfVector([along(0), along(1), along(2)]);
    return [lon + 360 * Math.round((this.centre - lon) / 360), lat];
  }

  heading(place, azimuth) {
    const [east, north] = eastAndNorth(place);
    const [x, y] = this.point(mix(east, Math.sin(azimuth), north, Math.cos(azimuth)));
    return Math.atan2(x, -y);
  }

  scale() {
    return 1 / GLOBE_RADIUS;
  }

  /** Where the step between two vectors crosses the horizon. */
  horizon(from, to) {
    const vector = mix(from, Math.abs(dot(to, this.out)), to, Math.abs(dot(from, this.out)));
    return this.point(vector).map((value) => value / Math.hypot(...vector));
  }

  /** The stretches of a line that are on the near side. */
  runs(places) {
    const runs = [];
    let wasNear = false;
    vectorsOf(places).forEach((vector, i, all) => {
      const near = dot(vector, this.out) >= 0;
      if (near && !wasNear) {
        runs.push([]);
      }
      if (i > 0 && near !== wasNear) {
        runs.at(-1).push(this.horizon(all[i - 1], vector));
      }
      if (near) {
        runs.at(-1).push(this.point(vector));
      }
      wasNear = near;
    });
    return runs;
  }

  /** A ring whose far side goes round the outside of the disc. */
  ring(places) {
    const ring = [];
    let angle = null;
    vectorsOf(places).forEach((vector, i, all) => {
      const near = dot(vector, this.out) >= 0;
      const crosses = i > 0 && near !== (angle === null);
      const edge = crosses ? this.horizon(all[i - 1], vector) : null;
      if (near && !crosses) {
        ring.push(this.point(vector));
        return;
      }
      const [x, y] = edge ?? this.point(vector);
      const next = Math.atan2(y, x);
      if (angle === null) {
        ring.push(...(edge ? [edge] : []), outside(next));
        angle = next;
      }
      const sweep = next - angle - 2 * Math.PI * Math.round((next - angle) / (2 * Math.PI));
      for (let left = Math.abs(sweep); left > OUTSIDE_STEP; left -= OUTSIDE_STEP) {
        angle += Math.sign(sweep) * OUTSIDE_STEP;
        ring.push(outside(angle));
      }
      if (near) {
        ring.push(outside(next), edge, this.point(vector));
        angle = null;
      } else if (i === all.length - 1) {
        ring.push(outside(next));
      }
    });
    return ring;
  }

  /**
   * Rings to fill by the even-odd rule, for rings of longitude and latitude within a box. An area
   * that holds the point opposite the viewer comes out inside out, which one more circle mends.
   */
  area(parts, [low, high]) {
    const rings = parts.map((part) => this.ring(part));
    const turned = (lon) => [lon - 360, lon, lon + 360];
    const reaches = (value, axis) => value > low[axis] - 2 && value < high[axis] + 2;
    const opposite = placeOfVector(this.out.map((value) => -value));
    if (
      reaches(opposite[1], 1) &&
      (Math.abs(opposite[1]) > 80 || turned(opposite[0]).some((lon) => reaches(lon, 0)))
    ) {
      const wrong = WITNESSES.filter((point) => {
        const [lon, lat] = this.inverse(...point);
        return turned(lon).some((at) => encloses(parts, [at, lat])) !== encloses(rings, point);
      });
      if (wrong.length > 1) {
        return [...rings, Array.from({ length: 33 }, (_, i) => outside((i * Math.PI) / 16))];
      }
    }
    const isNear = ([x, y]) => x * x + y * y < GLOBE_RADIUS * OUTSIDE;
    const seen = rings.some((ring) => ring.some(isNear)) || encloses(rings, [0, 0]);
    return seen ? rings : [];
  }
}
