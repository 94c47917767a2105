// The switches above the map.
import { html } from "./dom.js";

function toggle(type, name, text, checked, onChange) {
  const input = html("input", { type, name, autocomplete: "off" });
  input.checked = checked;
  input.addEventListener("change", () => onChange(input.checked));
  return html("label", {}, input, text);
}

/** One of the grids, by title. */
export function gridChoice(grids, onChoice) {
  const choices = grids.map((grid, i) =>
    toggle("radio", "grid", grid.style.title, i === 0, () => onChoice(grid)),
  );
  return html("div", { class: "choice", role: "radiogroup", "aria-label": "Colours" }, ...choices);
}

/** The globe or the flat map. */
export function viewChoice(round, onChoice) {
  return html(
    "div",
    { id: "shape", class: "choice", role: "radiogroup", "aria-label": "View" },
    toggle("radio", "shape", "Globe", round, () => onChoice(true)),
    toggle("radio", "shape", "Flat map", !round, () => onChoice(false)),
  );
}

/** A box for each title, which keeps it in the set `hidden` while it is not ticked. */
export function switches(titles, hidden, onChange) {
  const boxes = titles.map((title) =>
    toggle("checkbox", title, title, true, (checked) => {
      hidden[checked ? "delete" : "add"](title);
      onChange();
    }),
  );
  return html("div", { class: "switches" }, ...boxes);
}
