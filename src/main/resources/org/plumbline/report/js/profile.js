// The geoid between two places that the reader clicks.
import { profileChart } from "./chart.js";
import { byId, html } from "./dom.js";
import { route } from "./earth.js";
import { fixed, position } from "./format.js";
import { INK, paintMark, stroke, trace } from "./marks.js";
import { turnTowards } from "./projection.js";

const ROUTE_STEPS = 500;

export class Profile {
  constructor(earth, geoid, sigma, onChange) {
    Object.assign(this, { earth, geoid, sigma, onChange, active: false, ends: [], stops: [] });
    this.button = html("button", { id: "measure", "aria-pressed": false }, "Profile");
    this.button.addEventListener("click", () => this.toggle());
  }

  toggle() {
    this.active = !this.active;
    this.button.setAttribute("aria-pressed", this.active);
    byId("map").classList.toggle("measuring", this.active);
    this.show([]);
  }

  click(place) {
    this.show(this.ends.length === 1 ? [this.ends[0], place] : [place]);
  }

  show(ends) {
    const { earth, geoid, sigma } = this;
    this.ends = ends;
    this.stops = (ends.length < 2 ? [] : route(earth, ...ends, ROUTE_STEPS)).map((stop) => ({
      ...stop,
      n: geoid.at(...stop.place),
      sigma: sigma.at(...stop.place),
    }));
    const prompt = ["Click the start of the profile.", "Now click its end.", ""][ends.length];
    byId("notice").textContent = this.active ? prompt : "";
    const panel = byId("profile");
    panel.replaceChildren();
    if (ends.length === 2) {
      const chart = profileChart(this.caption(), geoid.style.title, this.stops, panel);
      panel.append(chart ?? html("p", {}, "The grid has no value along this line."));
      panel.scrollIntoView({ block: "nearest" });
    }
    this.onChange();
  }

  caption() {
    const [first, last] = [this.stops[0], this.stops.at(-1)];
    const rise = last.n - first.n;
    const change = Number.isNaN(rise) ? "" : `, ΔN ${rise > 0 ? "+" : ""}${fixed(rise, 3)} m`;
    const ends = `A (${position(...first.place)}) to B (${position(...last.place)})`;
    return `${ends}: ${fixed(last.distance / 1000, 3)} km${change}. The band is one standard error.`;
  }

  paint(pen, view, labels) {
    const { projection } = view;
    const project = ([lon, lat]) => projection.forward(lon + turnTowards(projection, lon), lat);
    const points = this.stops.map((stop) => project(stop.place)).filter(Boolean);
    if (points.length > 0) {
      const path = trace([points], view.pixel);
      stroke(pen, path, "#ffffff", 4.5);
      stroke(pen, path, INK, 2);
    }
    this.ends.map(project).forEach((point, i) => {
      if (point) {
        paintMark(pen, view.pixel(point), { shape: "circle", colour: "#ffffff", size: 17 });
        labels.put("AB"[i], view.pixel(point), { gap: -Infinity });
      }
    });
  }
}
