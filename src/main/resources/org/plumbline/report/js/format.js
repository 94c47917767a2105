// Numbers for a reader.

export function fixed(value, decimals) {
  const text = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(text) !== 0 ? `−${text}` : text;
}

/** Without the noise of binary fractions. */
export function plain(value) {
  return String(Number(value.toPrecision(12))).replace("-", "−");
}

/** The largest of 1, 2 and 5 times a power of ten that is no more than the value. */
export function roundDown(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((digit) => digit * power <= value) ?? 1);
}

/** Round values from low to high, at most about as many as asked for. */
export function ticks(low, high, most) {
  const step = roundDown((2.5 * (high - low)) / most);
  const values = [];
  for (let i = Math.ceil(low / step - 1e-9); i * step <= high + step * 1e-9; i++) {
    values.push(i * step);
  }
  return values;
}

export function reduceLongitude(lon) {
  return lon - 360 * Math.round(lon / 360);
}

export function position(lon, lat) {
  const east = reduceLongitude(lon);
  const north = `${Math.abs(lat).toFixed(5)}° ${lat < 0 ? "S" : "N"}`;
  return `${north}, ${Math.abs(east).toFixed(5)}° ${east < 0 ? "W" : "E"}`;
}

/** Degrees, with minutes and seconds if there are any, and one of two letters for the sign. */
export function sexagesimal(degrees, letters) {
  const seconds = Math.round(Math.abs(degrees) * 3600);
  const two = (value) => String(Math.floor(value) % 60).padStart(2, "0");
  const fine =
    (seconds % 3600 ? `${two(seconds / 60)}′` : "") + (seconds % 60 ? `${two(seconds)}″` : "");
  const side = seconds % (180 * 3600) ? letters[degrees < 0 ? 1 : 0] : "";
  return `${Math.floor(seconds / 3600)}°${fine}${side}`;
}
