// Puts the page together, and answers the reader's clicks.
import { baseMapChoice } from "./basemap.js";
import { byId, html } from "./dom.js";
import { Labels } from "./labels.js";
import { showScale } from "./legend.js";
import { pick } from "./pick.js";
import { showPlots } from "./plots.js";
import { openPopup, showReadout } from "./popup.js";
import { Profile } from "./profile.js";
import { Scene } from "./scene.js";
import { Sheet } from "./sheet.js";
import { gridChoice, switches } from "./tools.js";

function furnishTools(scene, sheet, profile, home) {
  const change = (values) => {
    Object.assign(scene, values);
    sheet.repaint();
  };
  const tools = byId("tools");
  const actions = html("div", { class: "actions" });
  if (profile) {
    tools.append(gridChoice(Object.values(scene.grids), (colours) => change({ colours })));
    actions.append(profile.button);
  }
  actions.appendChild(html("button", {}, "Whole map")).addEventListener("click", home);
  if (scene.earth.metric && !scene.projection.pole) {
    actions.append(baseMapChoice(sheet.map, (overBaseMap) => change({ overBaseMap })));
  }
  tools.append(
    switches(scene.titles(), scene.hidden, () => change({})),
    actions,
  );
}

function followPointer(scene, sheet, profile) {
  const placeOf = ({ latlng }) => scene.projection.inverse(latlng.lng, latlng.lat);
  sheet.map.on("mousemove click", (event) => showReadout(placeOf(event), scene.grids));
  sheet.map.on("mouseout", () => showReadout(null, scene.grids));
  sheet.map.on("click", (event) => {
    if (profile?.active) {
      profile.click(placeOf(event));
      return;
    }
    const layers = scene.shownLayers().filter((layer) => layer.name !== "contours");
    const found = pick(layers, sheet.view(), event.containerPoint);
    if (found) {
      openPopup(sheet.map, event.latlng, found.layer, found.feature);
    }
  });
}

/** A table's button brings its feature into view, with some of its surroundings. */
function followTables(scene, sheet) {
  const closest = sheet.map.getZoom() + 2;
  document.addEventListener("click", ({ target }) => {
    const layer = scene.layers.find((candidate) => candidate.name === target.dataset.layer);
    const feature = layer?.features.find((candidate) => candidate.index === Number(target.value));
    if (feature) {
      const path = feature.edges[0] ?? feature.paths[0];
      const [x, y] = path[Math.floor(path.length / 2)];
      sheet.fit(feature.extent, 60, path.length === 1 || layer.name === "loops" ? closest : 20);
      openPopup(sheet.map, [y, x], layer, feature);
      byId("view").scrollIntoView();
    }
  });
}

function showMap(scene, [low, high]) {
  const shape = (high[0] - low[0]) / (high[1] - low[1]) || 1.6;
  byId("map").style.aspectRatio = Math.max(scene.colours ? 0.5 : 1.9, Math.min(shape, 4));
  const { geoid, sigma } = scene.grids;
  const profile = geoid && new Profile(scene.earth, geoid, sigma, () => sheet.repaint());
  const sheet = new Sheet(byId("map"), scene.projection, (pen, view) => {
    const labels = new Labels(pen, view);
    scene.paint(pen, view, labels);
    profile?.paint(pen, view, labels);
    showScale(view, scene.earth);
    if (!view.moving) {
      byId("legend").replaceChildren(...scene.legend(view));
    }
  });
  const home = () => sheet.fit([low, high], geoid ? 4 : 36, 19);
  home();
  // Paper has its own width, and no frame passes before it is printed.
  matchMedia("print").addEventListener("change", () => {
    sheet.map.invalidateSize();
    home();
    sheet.paintNow();
  });
  furnishTools(scene, sheet, profile, home);
  followPointer(scene, sheet, profile);
  followTables(scene, sheet);
}

function start() {
  const scene = new Scene(JSON.parse(byId("data").textContent));
  const whole = scene.extent();
  if (whole) {
    showMap(scene, whole);
  } else {
    byId("view").replaceWith(html("p", {}, "No result has a place to show on a map."));
  }
  showPlots(scene.layers, scene.projection, byId("plots"));
}

start();
