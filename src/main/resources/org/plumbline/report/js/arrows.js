// Deflections as arrows of one scale on the screen, pointing to the astronomic zenith.
import { roundDown } from "./format.js";
import { paintArrow, thinner } from "./marks.js";

function deflection(station) {
  const [xi, eta] = [station.get("xi") ?? 0, station.get("eta") ?? 0];
  return { size: Math.hypot(xi, eta), azimuth: Math.atan2(eta, xi) };
}

export class Arrows {
  constructor(stations) {
    this.stations = stations.features;
    const sizes = Float64Array.from(this.stations, (station) => deflection(station).size).sort();
    /** Arcseconds that nine arrows in ten stay below. */
    this.large = Math.max(sizes[Math.floor(0.9 * (sizes.length - 1))], 0.1);
  }

  /** Pixels: the room that an arrow gets, which is the length of a large one. */
  static room(view) {
    return view.width < 600 ? 20 : 28;
  }

  /** A round number of arcseconds, and its length in pixels. */
  key(view) {
    const arcseconds = roundDown(2 * this.large);
    return { arcseconds, length: (Arrows.room(view) * arcseconds) / this.large };
  }

  paint(pen, view) {
    const room = Arrows.room(view);
    const isFree = thinner(view, room);
    for (const station of this.stations.filter((feature) => view.meets(feature.extent))) {
      const at = view.pixel(station.paths[0][0]);
      if (isFree(at) || station.rule.alert) {
        const { size, azimuth } = deflection(station);
        const north = view.projection.north(station.places[0][0][0]);
        paintArrow(pen, at, azimuth + north, (room * size) / this.large);
      }
    }
  }
}
