// Conformal projections onto a plane in which x runs right, y runs down and the equator is 1 long.
import { RADIAN } from "./earth.js";

/** Where base maps end. Beyond it a degree of latitude is drawn as long as one of longitude. */
const MERCATOR_LIMIT = 85.0511287798;

/** Web Mercator, for longitudes within 180° of the centre. */
function mercator(centre) {
  return {
    centre,
    pole: 0,
    forward(lon, lat) {
      const inside = Math.max(-MERCATOR_LIMIT, Math.min(MERCATOR_LIMIT, lat));
      const north = Math.asinh(Math.tan(inside * RADIAN)) / RADIAN + lat - inside;
      return [0.5 + lon / 360, 0.5 - north / 360];
    },
    inverse(x, y) {
      const north = 180 - 360 * y;
      const inside = Math.max(-180, Math.min(180, north));
      return [360 * x - 180, Math.atan(Math.sinh(inside * RADIAN)) / RADIAN + north - inside];
    },
    /** Radians clockwise from the top of the map, of an azimuth at a place. */
    heading: (_, azimuth) => azimuth,
    /** Radians of arc on the ground to a unit of the plane. */
    scale: (lat) => 2 * Math.PI * Math.cos(lat * RADIAN),
  };
}

/** Stereographic, about the north pole (1) or the south pole (−1), north up on the centre. */
function polar(pole, centre) {
  const radius = (lat) => Math.tan((45 - (pole * lat) / 2) * RADIAN) / Math.PI;
  return {
    centre,
    pole,
    forward(lon, lat) {
      const turn = (lon - centre) * RADIAN;
      return [radius(lat) * Math.sin(turn), pole * radius(lat) * Math.cos(turn)];
    },
    inverse(x, y) {
      const lat = 90 - (2 * Math.atan(Math.PI * Math.sqrt(x * x + y * y))) / RADIAN;
      return [centre + Math.atan2(x, pole * y) / RADIAN, pole * lat];
    },
    heading: ([lon], azimuth) => azimuth - pole * (lon - centre) * RADIAN,
    scale: (lat) => Math.PI * (1 + Math.sin(pole * lat * RADIAN)),
  };
}

/** The longitude opposite the widest gap between the boxes, or 0 if they leave none. */
function centralMeridian(boxes) {
  const taken = new Uint8Array(360);
  for (const { west, east } of boxes) {
    for (let lon = Math.floor(west); lon <= Math.min(east, west + 360); lon++) {
      taken[((lon % 360) + 360) % 360] = 1;
    }
  }
  let [centre, widest, run] = [0, 0, 0];
  for (let lon = 0; lon < 720; lon++) {
    run = taken[lon % 360] ? 0 : run + 1;
    if (run > widest) {
      widest = run;
      centre = ((lon + 1 - run / 2) % 360) - 180;
    }
  }
  return centre;
}

/** The projection that suits these boxes of longitude and latitude. */
export function chooseProjection(boxes) {
  const centre = centralMeridian(boxes);
  const south = boxes.reduce((lat, box) => Math.min(lat, box.south), 90);
  const north = boxes.reduce((lat, box) => Math.max(lat, box.north), -90);
  if (north > 84 && south > 0) {
    return polar(1, centre);
  }
  return south < -84 && north < 0 ? polar(-1, centre) : mercator(centre);
}

/** The multiple of 360° that brings a longitude nearest to the centre. */
export function turnTowards(projection, lon) {
  const turns = (projection.centre - lon) / 360;
  return 360 * Math.sign(turns) * Math.ceil(Math.abs(turns) - 0.5);
}

/** With steps of a degree at most, along a line that is straight in longitude and latitude. */
export function densify(places) {
  const dense = [places[0]];
  for (let i = 1; i < places.length; i++) {
    const [lon, lat] = places[i - 1];
    const [east, north] = [places[i][0] - lon, places[i][1] - lat];
    const steps = Math.ceil(Math.max(Math.abs(east), Math.abs(north)));
    for (let k = 1; k <= steps; k++) {
      dense.push([lon + (east * k) / steps, lat + (north * k) / steps]);
    }
  }
  return dense;
}

/** The stretches of a line or a point that a map shows: one if it is flat, any number on a globe. */
export function projectRuns(projection, places) {
  if (projection.round) {
    return projection.runs(places);
  }
  const mean = places.reduce((sum, place) => sum + place[0], 0) / places.length;
  const shift = turnTowards(projection, mean);
  return [densify(places).map(([lon, lat]) => projection.forward(lon + shift, lat))];
}
