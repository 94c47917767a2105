// The plots under the map, by the name of the layer that they show.
import { Chart, profileChart, span } from "./chart.js";
import { svg } from "./dom.js";
import { extent } from "./features.js";
import { turnTowards } from "./projection.js";

const WIDTH = 320;
const HEIGHT = 260;
const MOST_BINS = 25;
const MOST_DOTS = 3000;

function valuesOf(features, column) {
  return features.map((feature) => feature.get(column)).filter((value) => value !== null);
}

function symmetric(values) {
  return span(
    values.flatMap((value) => [-value, value]),
    0.04,
  );
}

/** Of the unflagged features, beside the normal curve of their rms. */
function histogram(layer, column, caption, title) {
  const values = valuesOf(
    layer.features.filter((feature) => !feature.rule.alert),
    column,
  );
  if (values.length < 2) {
    return null;
  }
  const rms = Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
  const [low, high] = symmetric(values);
  const bins = Math.min(MOST_BINS, 2 * Math.floor(Math.sqrt(values.length)) + 1);
  const step = (high - low) / bins;
  const counts = new Array(bins).fill(0);
  for (const value of values) {
    counts[Math.floor((value - low) / step)]++;
  }
  const normal = Array.from({ length: 101 }, (_, i) => {
    const x = low + ((high - low) * i) / 100;
    const sigma = Math.max(rms, step / 2);
    return [
      x,
      ((values.length * step) / sigma) *
        (Math.exp(-0.5 * (x / sigma) ** 2) / Math.sqrt(2 * Math.PI)),
    ];
  });
  const top = 1.05 * Math.max(...counts, extent(normal)[1][1]);
  const chart = new Chart(caption, [title, [low, high]], ["Count", [0, top]], WIDTH, HEIGHT);
  counts.forEach((count, i) => {
    const [left, right] = [low + i * step, low + (i + 1) * step];
    const corners = [
      [left, 0],
      [left, count],
      [right, count],
      [right, 0],
    ];
    chart.add("path", { class: "column", d: chart.through(corners) });
  });
  chart.add("path", { class: "curve", d: chart.through(normal) });
  return chart.figure;
}

/** One dot for each feature that has both values, with those that are flagged on top. */
function scatter(layer, caption, [xTitle, xOf], [yTitle, yOf], ranges) {
  const every = Math.ceil(layer.features.length / MOST_DOTS);
  const dots = layer.features
    .filter((feature, i) => feature.rule.alert || i % every === 0)
    .map((feature) => ({ feature, x: xOf(feature), y: yOf(feature) }))
    .filter(({ x, y }) => x !== null && y !== null)
    .sort((a, b) => a.feature.rule.alert - b.feature.rule.alert);
  if (dots.length === 0) {
    return null;
  }
  const [xRange, yRange] = ranges(
    dots.map((dot) => dot.x),
    dots.map((dot) => dot.y),
  );
  const chart = new Chart(caption, [xTitle, xRange], [yTitle, yRange], WIDTH, HEIGHT);
  for (const { feature, x, y } of dots) {
    const { alert } = feature.rule;
    const r = alert || dots.length < 60 ? 3.5 : 2;
    const name = svg("title", {}, feature.get("id") ?? "");
    chart.add(
      "circle",
      { class: alert ? "dot alert" : "dot", cx: chart.x(x), cy: chart.y(y), r },
      name,
    );
  }
  return chart.figure;
}

const reader = (name) => (feature) => feature.get(name);
const square = (xs, ys) => [symmetric([...xs, ...ys]), symmetric([...xs, ...ys])];
const aboutZero = (xs, ys) => [span(xs), symmetric(ys)];

function misfits(layer) {
  return [
    histogram(layer, "cv_xi", "Stations, north–south", "Misfit in ξ (″)"),
    histogram(layer, "cv_eta", "Stations, east–west", "Misfit in η (″)"),
    scatter(
      layer,
      "Stations, with the flagged in red",
      ["Misfit in η (″)", reader("cv_eta")],
      ["Misfit in ξ (″)", reader("cv_xi")],
      square,
    ),
  ];
}

const PLOTS = {
  stations: misfits,
  ranking: misfits,
  gravity: (layer) => [histogram(layer, "cv_g", "Gravity", "Misfit (mGal)")],
  control: (layer, { projection }) =>
    [
      ["Longitude", (f) => f.get("lon") + turnTowards(projection, f.get("lon"))],
      ["Latitude", reader("lat")],
    ].map(([name, of]) =>
      scatter(
        layer,
        `Control by ${name.toLowerCase()}`,
        [`${name} (°)`, of],
        [
          layer.features.some((f) => f.get("zeta") !== null) ? "Misfit (m)" : "Misfit in N (m)",
          reader("cv_n"),
        ],
        aboutZero,
      ),
    ),
  loops: (layer) => [histogram(layer, "z", "Unflagged loops", "Misclosure (σ)")],
  laplace: (layer) => [
    histogram(layer, "misclosure", "Unflagged Laplace stations", "Misclosure (″)"),
  ],
  profile: (layer, { parent }) => [
    profileChart(
      "The geoid along the profile, with one standard error each side",
      "Height above the start",
      layer.features.map((f) => ({
        distance: f.get("dist"),
        n: f.get("n"),
        sigma: f.get("sigma"),
      })),
      parent,
    ),
  ],
};

export function showPlots(layers, projection, parent) {
  for (const layer of layers) {
    parent.append(...(PLOTS[layer.name]?.(layer, { projection, parent }) ?? []).filter(Boolean));
  }
}
