// The key to the map's colours and symbols, and its scale bar.
import { byId, html, prepare } from "./dom.js";
import { normalRadius } from "./earth.js";
import { plain, roundDown, ticks } from "./format.js";
import { fillArea, isMark, paintArrow, paintMark, stroke, trace } from "./marks.js";

function entry(text, width, paint) {
  const canvas = html("canvas");
  paint(prepare(canvas, width, 18));
  return html("li", {}, canvas, text);
}

function ruleEntry(rule) {
  return entry(rule.title, 18, (pen) => {
    if (isMark(rule)) {
      paintMark(pen, [9, 9], rule);
      return;
    }
    const path = new Path2D(rule.shape === "area" ? "M2 3h14v12h-14z" : "M1 9h16");
    if (rule.shape === "area") {
      fillArea(pen, path, rule);
    }
    stroke(pen, path, rule.colour, rule.size);
  });
}

/** The rules that some feature of the layer falls under. */
export function layerEntries(layer) {
  return layer.rules.filter((rule) => layer.features.some((f) => f.rule === rule)).map(ruleEntry);
}

export function contourEntry(layer, interval) {
  return entry(`Geoid contours every ${plain(interval)} m`, 18, (pen) => {
    const path = trace([
      [
        [1, 9],
        [17, 9],
      ],
    ]);
    stroke(pen, path, "#21918c", 7);
    stroke(pen, path, layer.rules[0].colour, 1.2);
  });
}

export function arrowEntry({ arcseconds, length }) {
  return entry(`Deflection of ${plain(arcseconds)}″`, length + 4, (pen) =>
    paintArrow(pen, [2, 9], Math.PI / 2, length),
  );
}

export function rampEntry({ style, values }) {
  const { title, low, high, colours } = style;
  const bar = html("div", { class: "bar" });
  bar.style.background = `linear-gradient(to right, ${colours.join(",")})`;
  for (const value of ticks(low, high, 9)) {
    const tick = html("span", {}, plain(value));
    tick.style.left = `${(100 * (value - low)) / (high - low)}%`;
    bar.append(tick);
  }
  const beyond = values.some((value) => value > high) ? `; darkest from ${plain(high)}` : "";
  return html("div", { class: "ramp" }, `${title} (m${beyond})`, bar);
}

/** True at the middle of the view. Off the Earth the unit of length is not known. */
export function showScale(view, earth) {
  const lat = Math.max(-89.9, Math.min(89.9, view.place(view.width / 2, view.height / 2)[1] || 0));
  const perPixel = (normalRadius(earth, lat) * view.projection.scale(lat)) / view.pixels;
  const length = roundDown(perPixel * Math.min(140, view.width / 3));
  const metric = length < 1000 ? `${plain(length)} m` : `${plain(length / 1000)} km`;
  const bar = byId("scale");
  bar.style.width = `${length / perPixel}px`;
  bar.textContent = earth.metric ? metric : `${plain(length)} units`;
}
