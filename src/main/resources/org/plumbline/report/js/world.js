// Land, coasts and borders, at the scales that they are fit for. tools/world.py gives the format.
import { extent, trueEdges } from "./features.js";
import { stroke, trace } from "./marks.js";
import { densify } from "./projection.js";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const STEPS_PER_DEGREE = 50;

/** Radians to a pixel, about a kilometre. Any closer, the coast would be pixels from its place. */
const FINEST = 1 / 6371;

function decodePath(text) {
  const numbers = [];
  let [value, shift] = [0, 0];
  for (const letter of text) {
    const digit = DIGITS.indexOf(letter);
    value |= (digit & 31) << shift;
    shift += 5;
    if (digit < 32) {
      numbers.push((numbers.at(-2) ?? 0) + ((value >> 1) ^ -(value & 1)));
      [value, shift] = [0, 0];
    }
  }
  return Array.from({ length: numbers.length / 2 }, (_, i) => [
    numbers[2 * i] / STEPS_PER_DEGREE,
    numbers[2 * i + 1] / STEPS_PER_DEGREE,
  ]);
}

/** A Mercator map repeats the world to each side. */
function flatCopies(projection, places) {
  const dense = densify(places);
  return (projection.pole ? [0] : [-360, 0, 360]).map((shift) =>
    dense.map(([lon, lat]) => projection.forward(lon + shift, lat)),
  );
}

export class World {
  constructor(text) {
    const [land, borders] = text.trim().split(/\r?\n\r?\n/);
    this.land = land.split(/\s+/).map(decodePath);
    this.boxes = this.land.map(extent);
    this.coasts = this.land.flatMap(trueEdges);
    this.borders = borders.split(/\s+/).map(decodePath);
  }

  suits(view) {
    const lat = view.place(view.width / 2, view.height / 2)[1] || 0;
    const { projection } = view;
    // Mercator's scale has no bound at the poles, where a world map may well be centred.
    const near = projection.pole ? lat : Math.max(-80, Math.min(80, lat));
    return projection.scale(near) / view.pixels >= FINEST;
  }

  project(projection) {
    if (this.projection === projection && this.turns === projection.turns) {
      return;
    }
    const { round, pole, turns } = projection;
    const line = (places) => (round ? projection.runs(places) : flatCopies(projection, places));
    const area = (ring, i) => {
      // A map of the north pole has the south pole at infinity.
      const endless = pole > 0 && this.boxes[i][0][1] === -90;
      return round ? projection.area([ring], this.boxes[i]) : endless ? [] : line(ring);
    };
    const boxed = (paths) => paths.map((path) => ({ path, box: extent(path) }));
    this.shapes = {
      land: boxed(this.land.flatMap(area)),
      coasts: boxed(this.coasts.flatMap(line)),
      borders: boxed(this.borders.flatMap(line)),
    };
    Object.assign(this, { projection, turns });
  }

  path(name, view) {
    this.project(view.projection);
    const seen = this.shapes[name].filter(({ box }) => view.meets(box));
    return trace(
      seen.map(({ path }) => path),
      view.pixel,
    );
  }

  paintLand(pen, view) {
    pen.fillStyle = "#fbfaf5";
    pen.fill(this.path("land", view), "evenodd");
  }

  /** Darker over the colours of a grid. */
  paintLines(pen, view, overGrid) {
    stroke(pen, this.path("borders", view), overGrid ? "#1b243070" : "#c9c5bb", 0.7);
    stroke(pen, this.path("coasts", view), overGrid ? "#1b2430c0" : "#93a3b1", 0.8);
  }
}
