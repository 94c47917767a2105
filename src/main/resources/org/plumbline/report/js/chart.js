// A small chart in SVG: axes with round ticks, for the caller to draw on.
import { html, svg } from "./dom.js";
import { plain, ticks } from "./format.js";

const MARGIN = { left: 52, right: 14, top: 8, bottom: 38 };

/** The least and the greatest value, moved apart by a share of the difference, and never equal. */
export function span(values, share = 0.05) {
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  const margin = high > low ? share * (high - low) : 0.001;
  return [low - margin, high + margin];
}

export class Chart {
  /** Each axis is a title and a range. */
  constructor(caption, [xTitle, xRange], [yTitle, yRange], width, height) {
    const [left, right] = [MARGIN.left, width - MARGIN.right];
    const [top, bottom] = [MARGIN.top, height - MARGIN.bottom];
    const scale =
      ([low, high], from, to) =>
      (value) =>
        Math.round(10 * (from + ((to - from) * (value - low)) / (high - low))) / 10;
    this.x = scale(xRange, left, right);
    this.y = scale(yRange, bottom, top);
    this.svg = svg("svg", {
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "aria-label": caption,
    });
    this.figure = html("figure", {}, html("figcaption", {}, caption), this.svg);
    for (const value of ticks(...xRange, (right - left) / 40)) {
      this.add("path", { class: value ? "grid" : "zero", d: `M${this.x(value)} ${top}V${bottom}` });
      this.add("text", { x: this.x(value), y: bottom + 15 }, plain(value));
    }
    for (const value of ticks(...yRange, (bottom - top) / 26)) {
      this.add("path", { class: value ? "grid" : "zero", d: `M${left} ${this.y(value)}H${right}` });
      this.add("text", { class: "end", x: left - 5, y: this.y(value) + 4 }, plain(value));
    }
    this.add("text", { x: (left + right) / 2, y: height - 5 }, xTitle);
    this.add("text", { transform: `translate(11 ${(top + bottom) / 2}) rotate(-90)` }, yTitle);
  }

  add(tag, attributes, ...children) {
    return this.svg.appendChild(svg(tag, attributes, ...children));
  }

  /** The outline of a path through pairs of values. */
  through(pairs) {
    return `M${pairs.map(([x, y]) => `${this.x(x)} ${this.y(y)}`).join("L")}`;
  }

  /** Heights with a band of one standard error, broken where there is no height. */
  curve(stops) {
    const runs = [[]];
    for (const stop of stops) {
      if (Number.isFinite(stop.n)) {
        runs.at(-1).push(stop);
      } else {
        runs.push([]);
      }
    }
    for (const run of runs.filter((candidate) => candidate.length > 0)) {
      const edge = (side) => run.map(({ x, n, sigma }) => [x, n + side * (sigma || 0)]);
      this.add("path", { class: "band", d: this.through([...edge(1), ...edge(-1).reverse()]) });
      this.add("path", { class: "curve", d: this.through(edge(0)) });
    }
  }
}

/** A chart of stops, each with a distance, n and sigma, as wide as its parent; null if none has n. */
export function profileChart(caption, title, stops, parent) {
  const known = stops.filter((stop) => Number.isFinite(stop.n));
  if (known.length === 0) {
    return null;
  }
  const unit = stops.at(-1).distance < 3000 ? 1 : 1000;
  const scaled = stops.map((stop) => ({ ...stop, x: stop.distance / unit }));
  const chart = new Chart(
    caption,
    [
      `Distance (${unit === 1 ? "m" : "km"})`,
      span(
        scaled.map((stop) => stop.x),
        0,
      ),
    ],
    [`${title} (m)`, span(known.flatMap(({ n, sigma }) => [n - (sigma || 0), n + (sigma || 0)]))],
    Math.max(300, parent.clientWidth),
    230,
  );
  chart.curve(scaled);
  chart.figure.className = "wide";
  return chart.figure;
}
