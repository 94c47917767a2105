// Deflections as arrows of one scale on the screen, pointing to the astronomic zenith.
import { roundDown } from "./format.js";
import { paintArrow, roomForArrow, thinner } from "./marks.js";
import { inSight, isCrowded } from "./vectors.js";

function deflection(station) {
  const [xi, eta] = [station.get("xi") ?? 0, station.get("eta") ?? 0];
  return { size: Math.hypot(xi, eta), azimuth: Math.atan2(eta, xi) };
}

export class Arrows {
  constructor(stations) {
    this.layer = stations;
    const sizes = Float64Array.from(
      stations.features,
      (station) => deflection(station).size,
    ).sort();
    /** Arcseconds that nine arrows in ten stay below, and that just fill their room. */
    this.large = Math.max(sizes[Math.floor(0.9 * (sizes.length - 1))], 0.1);
  }

  /** A round number of arcseconds, and its length in pixels. */
  key(view) {
    const arcseconds = roundDown(2 * this.large);
    return { arcseconds, length: (roomForArrow(view) * arcseconds) / this.large };
  }

  /** One to a square, and outside a crowd all that alert. */
  paint(pen, view) {
    const crowded = isCrowded(this.layer, view);
    const room = roomForArrow(view);
    const isFree = thinner(view, room);
    for (const station of inSight(this.layer, view)) {
      const at = view.pixel(station.paths[0][0]);
      if (isFree(at) || (station.rule.alert && !crowded)) {
        const { size, azimuth } = deflection(station);
        const heading = view.projection.heading(station.places[0][0], azimuth);
        paintArrow(pen, at, heading, (room * size) / this.large);
      }
    }
  }
}
