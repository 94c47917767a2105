// What is known at a place: the values of the grids, and a feature's attributes.
import { byId, html } from "./dom.js";
import { fixed, position } from "./format.js";

export function showReadout(place, grids) {
  const output = byId("readout");
  output.replaceChildren();
  if (!(place && Math.abs(place[1]) <= 90)) {
    return;
  }
  for (const [grid, sigma] of [
    [grids.geoid, grids.sigma],
    [grids.quasigeoid, grids["quasigeoid-sigma"]],
    [grids.separation],
  ]) {
    const value = grid ? grid.at(...place) : NaN;
    if (!Number.isNaN(value)) {
      const name = grid.style.title
        .replace(/quasigeoid height/i, "ζ")
        .replace(/geoid height/i, "N");
      const error = sigma ? ` ± ${fixed(sigma.at(...place), 3)}` : "";
      output.append(html("b", {}, `${name} ${fixed(value, 3)}${error} m`));
    }
  }
  output.append(html("span", {}, position(...place)));
}

export function openPopup(map, at, layer, feature) {
  const list = html("dl");
  layer.columns.forEach(({ label, unit, decimals }, i) => {
    const cell = feature.cells[i];
    if (cell !== null) {
      const text = typeof cell === "number" && decimals >= 0 ? fixed(cell, decimals) : String(cell);
      list.append(
        html("dt", {}, label),
        html("dd", {}, text + (unit.startsWith("m") ? " " : "") + unit),
      );
    }
  });
  const content = html("div", {}, html("b", {}, feature.rule.title), list);
  L.popup({ maxHeight: 240, minWidth: 190 }).setLatLng(at).setContent(content).openOn(map);
}
