// Meridians and parallels at round angles, labelled at the edges of the view.
import { RADIAN } from "./earth.js";
import { extent } from "./features.js";
import { reduceLongitude, sexagesimal } from "./format.js";
import { GLOBE_RADIUS } from "./globe.js";
import { stroke, trace } from "./marks.js";

const STEPS = [1 / 3600, 1 / 60, 1]
  .flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit))
  .concat(60);

/** The least number of pixels between lines. */
const APART = 85;
const PIECES = 180;
const STYLE = { colour: "#46505c" };

function multiples(low, high, least) {
  const step = STEPS.find((candidate) => candidate >= least) ?? STEPS.at(-1);
  const first = Math.ceil(low / step);
  const count = Math.max(0, Math.floor(high / step) - first + 1);
  return Array.from({ length: count }, (_, i) => (first + i) * step);
}

export function showsHorizon({ width, height, place }) {
  return [0, width].some((x) => [0, height].some((y) => Number.isNaN(place(x, y)[1])));
}

/** The least and the greatest longitude and latitude in the view. */
function visibleRange(view) {
  const { width, height, projection } = view;
  const middle = view.place(width / 2, height / 2)[0];
  const rim = Array.from({ length: 33 }, (_, i) => i / 32).flatMap((t) => [
    view.place(t * width, 0),
    view.place(t * width, height),
    view.place(0, t * height),
    view.place(width, t * height),
  ]);
  if (!projection.pole && !projection.round) {
    return extent(rim.map(([lon, lat]) => [lon, Math.max(-90, Math.min(90, lat))]));
  }
  if (showsHorizon(view)) {
    return [
      [-180, -90],
      [180 - 1e-9, 90],
    ];
  }
  const pole = 90 * (projection.pole || Math.sign(projection.latitude));
  const at = projection.forward(0, pole);
  if (pole && at && view.meets([at, at], 0)) {
    const [low, high] = extent([...rim, [0, pole]]);
    return [
      [projection.centre - 180, low[1]],
      [projection.centre + 180 - 1e-9, high[1]],
    ];
  }
  return extent(rim.map(([lon, lat]) => [middle + reduceLongitude(lon - middle), lat]));
}

/** The meridians and the parallels in sight, each with its text and its pixels, or null where hidden. */
export function graticule(view) {
  const [[west, south], [east, north]] = visibleRange(view);
  const line = (place) =>
    Array.from({ length: PIECES + 1 }, (_, i) => {
      const point = view.projection.forward(...place(i / PIECES));
      return point && view.pixel(point);
    });
  const typical = Math.max(-89.999, Math.min(89.999, (south + north) / 2));
  const least = (APART / view.pixels) * (view.projection.scale(typical) / RADIAN);
  return {
    meridians: multiples(
      west,
      east,
      Math.min(view.width < 600 ? 60 : 30, least / Math.cos(typical * RADIAN)),
    ).map((lon) => ({
      text: sexagesimal(reduceLongitude(lon), "EW"),
      pixels: line((t) => [lon, south + t * (north - south)]),
    })),
    parallels: multiples(
      south + 1e-9,
      north - 1e-9,
      Math.min(30, Math.max(least, (north - south) / 12)),
    ).map((at) => ({
      text: sexagesimal(at, "NS"),
      pixels: line((t) => [west + t * (east - west), at]),
    })),
  };
}

export function paintGraticule(pen, { meridians, parallels }) {
  const runs = [];
  for (const { pixels } of [...meridians, ...parallels]) {
    pixels.forEach((pixel, i) => {
      if (pixel && pixels[i - 1]) {
        runs.at(-1).push(pixel);
      } else if (pixel) {
        runs.push([pixel]);
      }
    });
  }
  stroke(pen, trace(runs), "#1b243038", 0.7);
}

/** Along one parallel and one meridian near the middle, and not where the ground is seen edge on. */
function labelWholeGlobe(labels, view, { meridians, parallels }) {
  const { centre, latitude } = view.projection;
  const [x, y] = view.pixel([0, 0]);
  const put = (text, at) =>
    at &&
    Math.hypot(at[0] - x, at[1] - y) < 0.93 * GLOBE_RADIUS * view.pixels &&
    labels.put(text, at, STYLE);
  const row = Math.abs(latitude) < 40 ? -7 : latitude - Math.sign(latitude) * 37;
  for (const { text, pixels } of meridians) {
    put(text, pixels[Math.round((PIECES * (row + 90)) / 180)]);
  }
  for (const { text, pixels } of parallels) {
    put(text, pixels[Math.round((PIECES * (reduceLongitude(centre - 22) + 180)) / 360)]);
  }
}

/** A meridian's label is as far from the pole as it can be, and a parallel's as far left. */
export function labelGraticule(labels, view, { meridians, parallels }) {
  if (showsHorizon(view)) {
    labelWholeGlobe(labels, view, { meridians, parallels });
    return;
  }
  const { round, latitude } = view.projection;
  const pole = round ? Math.sign(latitude) || 1 : view.projection.pole;
  const put = (text) => (at) => at && labels.put(text, at, STYLE);
  for (const { text, pixels } of meridians) {
    const inwards = pole < 0 ? [...pixels].reverse() : pixels;
    inwards.slice(0, pole ? PIECES : 15).some(put(text));
  }
  for (const { text, pixels } of parallels) {
    const start = pole ? Math.round(PIECES * 0.54) : 0;
    pixels.slice(start, start + 25).some(put(text));
  }
}
