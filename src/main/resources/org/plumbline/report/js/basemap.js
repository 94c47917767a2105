// The choice of a base map. Nothing is requested until the reader makes one.
import { byId, html } from "./dom.js";

const OSM = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
const SOURCES = {
  OpenStreetMap: { host: "tile.openstreetmap.org", maxNativeZoom: 19, attribution: OSM },
  OpenTopoMap: {
    host: "tile.opentopomap.org",
    maxNativeZoom: 17,
    attribution: `${OSM}, SRTM; style © <a href="https://opentopomap.org">OpenTopoMap</a> (CC BY-SA)`,
  },
};

export function baseMapChoice(map, onChange) {
  const select = html(
    "select",
    { id: "basemap", "aria-label": "Base map", autocomplete: "off" },
    html("option", { value: "" }, "No base map"),
    ...Object.keys(SOURCES).map((name) => html("option", { value: name }, `${name} (online)`)),
  );
  let tiles = null;
  select.addEventListener("change", () => {
    tiles?.remove();
    byId("notice").textContent = "";
    const source = SOURCES[select.value];
    if (source) {
      const bounds = [
        [0, -2],
        [1, 3],
      ];
      const options = { ...source, bounds, minZoom: -1, minNativeZoom: 0, maxZoom: 22 };
      tiles = L.tileLayer("https://{host}/{z}/{x}/{y}.png", options).addTo(map);
      tiles.on("tileerror", () => {
        byId("notice").textContent = `${source.host} did not answer. Are you online?`;
      });
    }
    onChange(Boolean(source));
  });
  return select;
}
