// Values at the nodes of a geographic grid, and between them.
import { normalRadius, RADIAN } from "./earth.js";

const ROUNDING = 1e-9;

/** One axis of nodes, of which every `stride`th and the last are kept. */
class Axis {
  constructor(start, step, count, stride) {
    Object.assign(this, { start, step, count, stride });
    this.kept = Math.floor((count - 2) / stride) + 2;
    this.end = this.degrees(this.kept - 1);
  }

  degrees(index) {
    return this.start + this.step * Math.min(index * this.stride, this.count - 1);
  }

  /** The fractional index among the kept nodes, or NaN outside them. */
  index(degrees) {
    if (!(degrees >= this.start - ROUNDING && degrees <= this.end + ROUNDING)) {
      return NaN;
    }
    const whole = Math.floor((degrees - this.start) / (this.step * this.stride));
    const cell = Math.max(0, Math.min(whole, this.kept - 2));
    const before = this.degrees(cell);
    return cell + Math.max(0, Math.min(1, (degrees - before) / (this.degrees(cell + 1) - before)));
  }
}

export class Grid {
  constructor(source) {
    const { west, south, lonStep, latStep, columns, rows, stride } = source;
    this.style = source;
    this.lon = new Axis(west, lonStep, columns, stride);
    this.lat = new Axis(south, latStep, rows, stride);
    const [from, to] = this.lon.end - west > 360 - 1e-6 ? [-180, 180] : [west, this.lon.end];
    this.box = { west: from, south, east: to, north: this.lat.end };
    const text = atob(source.values);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < bytes.length; i++) {
      bytes[i] = text.charCodeAt(i);
    }
    this.values = new Float32Array(bytes.buffer);
  }

  column(lon) {
    return this.lon.index(lon - 360 * Math.floor((lon - this.lon.start + ROUNDING) / 360));
  }

  at(lon, lat) {
    return this.blend(this.values, this.column(lon), this.lat.index(lat));
  }

  /** Bilinear, with the weight of a missing corner shared among the others, as in PROJ. */
  blend(values, x, y) {
    if (Number.isNaN(x + y)) {
      return NaN;
    }
    const column = Math.min(Math.floor(x), this.lon.kept - 2);
    const row = Math.min(Math.floor(y), this.lat.kept - 2);
    let [sum, weights] = [0, 0];
    for (let corner = 0; corner < 4; corner++) {
      const east = column + (corner & 1);
      const north = row + (corner >> 1);
      const value = values[north * this.lon.kept + east];
      if (!Number.isNaN(value)) {
        const weight = (1 - Math.abs(x - east)) * (1 - Math.abs(y - north));
        sum += weight * value;
        weights += weight;
      }
    }
    return weights > ROUNDING ? sum / weights : NaN;
  }

  /** The rise to a metre eastwards and northwards at a node, from the neighbours that it has. */
  slope(earth, column, row) {
    const [lon, lat] = [this.lon.degrees(column), this.lat.degrees(row)];
    const metres = normalRadius(earth, lat) * RADIAN;
    const here = this.values[row * this.lon.kept + column];
    const rate = (east, north) => {
      const ahead = this.at(lon + east, lat + north) - here;
      const behind = here - this.at(lon - east, lat - north);
      return ((ahead + behind) / 2 || ahead || behind || 0) / (east + north) / metres;
    };
    const across = Math.cos(lat * RADIAN);
    const north = this.lat.step * this.lat.stride;
    // Near a pole the next column is too close to show a slope.
    const east = Math.min(45, Math.max(this.lon.step * this.lon.stride, north / across));
    return [across > 1e-6 ? rate(east, 0) / across : 0, rate(0, north)];
  }
}
