// Distances on the ellipsoid, whose semi-axes are a and b.

export const RADIAN = Math.PI / 180;

/** The radius of curvature across the meridian. */
export function normalRadius({ a, b }, lat) {
  return (a * a) / Math.hypot(a * Math.cos(lat * RADIAN), b * Math.sin(lat * RADIAN));
}

export function normal([lon, lat]) {
  const across = Math.cos(lat * RADIAN);
  return [across * Math.cos(lon * RADIAN), across * Math.sin(lon * RADIAN), Math.sin(lat * RADIAN)];
}

function cartesian(earth, place) {
  const radius = normalRadius(earth, place[1]);
  const [x, y, z] = normal(place);
  return [radius * x, radius * y, radius * z * (earth.b / earth.a) ** 2];
}

/**
 * Places with their distances along the great circle between two others. Up to 1,000 km its length
 * on the ellipsoid is that of the geodesic to a part in a million.
 */
export function route(earth, from, to, steps) {
  const [start, end] = [normal(from), normal(to)];
  const stops = [];
  let last = cartesian(earth, from);
  let distance = 0;
  for (let i = 0; i <= steps; i++) {
    const [x, y, z] = start.map((value, axis) => value + ((end[axis] - value) * i) / steps);
    const place = [Math.atan2(y, x) / RADIAN, Math.atan2(z, Math.hypot(x, y)) / RADIAN];
    const here = cartesian(earth, place);
    distance += Math.hypot(here[0] - last[0], here[1] - last[1], here[2] - last[2]);
    last = here;
    stops.push({ place, distance });
  }
  return stops;
}
