// Puts the page together, and answers the reader's clicks.
import { baseMapChoice } from "./basemap.js";
import { byId, html } from "./dom.js";
import { middleOf } from "./globe.js";
import { Labels } from "./labels.js";
import { showScale } from "./legend.js";
import { pick } from "./pick.js";
import { showPlots } from "./plots.js";
import { openPopup, showReadout } from "./popup.js";
import { Profile } from "./profile.js";
import { Scene, WIDE } from "./scene.js";
import { Sheet } from "./sheet.js";
import { gridChoice, switches, viewChoice } from "./tools.js";
import { followTurns } from "./turning.js";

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
  const baseMap = baseMapChoice(sheet.map, (overBaseMap) => change({ overBaseMap }));
  baseMap.hidden = scene.opensRound;
  if (scene.opensRound || scene.world) {
    actions.append(
      viewChoice(scene.opensRound, (round) => {
        // Tiles are flat.
        Object.assign(baseMap, { hidden: round, value: "" }).dispatchEvent(new Event("change"));
        home(round);
      }),
    );
  }
  actions.appendChild(html("button", {}, "Whole map")).addEventListener("click", () => home());
  if (scene.earth.metric && !scene.flat.pole) {
    actions.append(baseMap);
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
      if (!Number.isNaN(placeOf(event)[1])) {
        profile.click(placeOf(event));
      }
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
      let box = feature.extent;
      if (sheet.projection.round) {
        const places = feature.outline.flat();
        box = scene.face(middleOf(places, feature.places[0][0]), () => feature.extent);
        sheet.repaint();
      }
      const path = feature.edges[0] ?? (sheet.projection.round ? [[0, 0]] : feature.paths[0]);
      const [x, y] = path[Math.floor(path.length / 2)];
      sheet.fit(box, 60, path.length === 1 || layer.name === "loops" ? closest : 20);
      openPopup(sheet.map, [y, x], layer, feature);
      byId("view").scrollIntoView();
    }
  });
}

function showMap(scene, [low, high]) {
  const shape = (high[0] - low[0]) / (high[1] - low[1]) || 1.6;
  const flatShape = Math.max(scene.colours ? 0.5 : 1.9, Math.min(shape, 4));
  const { geoid, sigma } = scene.grids;
  const profile = geoid && new Profile(scene.earth, geoid, sigma, () => sheet.repaint());
  const sheet = new Sheet(byId("map"), (pen, view) => {
    showScale(view, scene.earth);
    const labels = new Labels(pen, view);
    scene.paint(pen, view, labels);
    profile?.paint(pen, view, labels);
    if (!view.moving) {
      byId("legend").replaceChildren(...scene.legend(view));
    }
  });
  const home = (round = sheet.projection.round) => {
    byId("map").style.aspectRatio = round ? 1.5 : flatShape;
    sheet.use(round ? scene.globe : scene.flat);
    sheet.map.invalidateSize();
    const box = round ? scene.face(scene, () => scene.extent()) : [low, high];
    scene.project(sheet.projection);
    sheet.fit(box, geoid ? 4 : round && scene.reach > WIDE ? 10 : 36, 19);
    sheet.repaint();
  };
  home(scene.opensRound);
  // Paper has its own width, and no frame passes before it is printed.
  matchMedia("print").addEventListener("change", () => {
    home();
    sheet.paintNow();
  });
  furnishTools(scene, sheet, profile, home);
  followPointer(scene, sheet, profile);
  followTables(scene, sheet);
  followTurns(sheet);
}

function start() {
  const scene = new Scene(JSON.parse(byId("data").textContent));
  if (scene.whole) {
    showMap(scene, scene.whole);
  } else {
    byId("view").replaceWith(html("p", {}, "No result has a place to show on a map."));
  }
  showPlots(scene.layers, scene.flat, byId("plots"));
}

start();
