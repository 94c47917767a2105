// Paints a grid pixel by pixel, so that it is in its true place in any projection.
import { html } from "./dom.js";

const LEVELS = 1024;

/** How far full light or full shadow moves a colour towards white or black. */
const RELIEF_STRENGTH = 0.5;

function palette(colours) {
  const stops = colours.map((hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)));
  return Array.from({ length: LEVELS }, (_, level) => {
    const at = (level / (LEVELS - 1)) * (stops.length - 1);
    const stop = Math.min(Math.floor(at), stops.length - 2);
    return stops[stop].map((value, i) => value + (stops[stop + 1][i] - value) * (at - stop));
  });
}

/** At each node, from −1 for facing away to 1 for facing a light at the map's top left. */
export function illumination(grid, earth, projection) {
  const width = grid.lon.kept;
  return grid.values.map((value, node) => {
    const column = node % width;
    if (Number.isNaN(value)) {
      return NaN;
    }
    const [east, north] = grid.slope(earth, column, (node - column) / width);
    const sun = -Math.PI / 4 - projection.heading([grid.lon.degrees(column)], 0);
    const rise = (east * Math.sin(sun) + north * Math.cos(sun)) * grid.style.exaggeration;
    return -rise / Math.sqrt(1 + rise * rise);
  });
}

export function paintGrid(pen, view, grid, light) {
  const step = view.moving ? 3 : 1;
  const [width, height] = [Math.ceil(view.width / step), Math.ceil(view.height / step)];
  if (width * height === 0) {
    return;
  }
  const image = new ImageData(width, height);
  const { low, high } = grid.style;
  const colours = palette(grid.style.colours);
  for (let i = 0; i < width * height; i++) {
    const place = view.place(((i % width) + 0.5) * step, (Math.floor(i / width) + 0.5) * step);
    const x = grid.column(place[0]);
    const y = grid.lat.index(place[1]);
    const value = grid.blend(grid.values, x, y);
    if (!Number.isNaN(value) && Math.abs(place[0] - view.projection.centre) <= 180) {
      const share = Math.max(0, Math.min(1, (value - low) / (high - low)));
      const colour = colours[Math.round(share * (LEVELS - 1))];
      const lit = light ? RELIEF_STRENGTH * grid.blend(light, x, y) : 0;
      for (let c = 0; c < 3; c++) {
        image.data[4 * i + c] = colour[c] + lit * (lit > 0 ? 255 - colour[c] : colour[c]);
      }
      image.data[4 * i + 3] = 255;
    }
  }
  const buffer = html("canvas", { width, height });
  buffer.getContext("2d").putImageData(image, 0, 0);
  pen.drawImage(buffer, 0, 0, width * step, height * step);
}
