// Leaflet as a window on the projected plane, with one canvas that is painted as it moves.
import { html, prepare } from "./dom.js";

/** Leaflet's "latitude" is y and its "longitude" x, scaled as tiles are. */
const PLANE = L.extend({}, L.CRS.Simple, {
  transformation: new L.Transformation(256, 0, 256, 0),
  wrapLng: [0, 1],
});

function aboutOrigin([low, high]) {
  const far = [0, 1].map((axis) => Math.max(-low[axis], high[axis]));
  return [far.map((value) => -value), far];
}

export class Sheet {
  /** `paint` is called with a pen and the view. */
  constructor(element, paint) {
    this.paint = paint;
    this.map = L.map(element, {
      crs: PLANE,
      zoomSnap: 0,
      zoomAnimation: false,
      fadeAnimation: false,
      scrollWheelZoom: false,
      wheelPxPerZoomLevel: 40,
      minZoom: -1,
      maxZoom: 22,
    });
    this.map.attributionControl.setPrefix(false);
    this.canvas = html("canvas", { id: "sheet" });
    this.map.getPane("overlayPane").append(this.canvas);
    this.map.on("move", () => this.repaint(true));
    this.map.on("moveend resize", () => this.repaint());
    // The wheel scrolls the page until the reader turns to the map.
    this.map.on("focus click", () => this.map.scrollWheelZoom.enable());
    this.map.on("blur", () => this.map.scrollWheelZoom.disable());
    new ResizeObserver(() => this.map.invalidateSize()).observe(element);
  }

  /** A globe stays in the middle: it is turned instead of dragged, and zoomed about its centre. */
  use(projection) {
    this.projection = projection;
    const round = Boolean(projection.round);
    const about = round ? "center" : true;
    Object.assign(this.map.options, {
      scrollWheelZoom: about,
      touchZoom: about,
      doubleClickZoom: about,
    });
    for (const handler of [this.map.dragging, this.map.boxZoom]) {
      handler[round ? "disable" : "enable"]();
    }
    this.map.closePopup().getContainer().classList.toggle("globe", round);
  }

  /** Turns a globe by some pixels. */
  turn(x, y, moving) {
    const { pixels } = this.view();
    this.projection.turn(x / pixels, y / pixels);
    // A popup may have pushed the globe aside.
    this.map.closePopup().panTo([0, 0], { animate: false });
    this.repaint(moving);
  }

  fit(box, margin, maxZoom) {
    const [low, high] = this.projection.round ? aboutOrigin(box) : box;
    const corners = [low, high].map(([x, y]) => [y, x]);
    this.map.fitBounds(corners, { padding: [margin, margin], animate: false, maxZoom });
  }

  /** What is in sight. Pixels count from the top left corner. */
  view(moving = false) {
    const { x: width, y: height } = this.map.getSize();
    const { lng: left, lat: top } = this.map.containerPointToLatLng([0, 0]);
    const pixels = 256 * 2 ** this.map.getZoom();
    const { projection } = this;
    return {
      width,
      height,
      pixels,
      moving,
      projection,
      pixel: ([x, y]) => [(x - left) * pixels, (y - top) * pixels],
      place: (x, y) => projection.inverse(left + x / pixels, top + y / pixels),
      /** Whether any of a box of the plane is within a margin of the view. */
      meets: ([low, high], margin = 40 / pixels) =>
        high[0] >= left - margin &&
        high[1] >= top - margin &&
        low[0] <= left + width / pixels + margin &&
        low[1] <= top + height / pixels + margin,
    };
  }

  /** Before the next frame; coarsely if the map is moving. */
  repaint(moving = false) {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.paintNow(moving));
  }

  paintNow(moving = false) {
    const view = this.view(moving);
    L.DomUtil.setPosition(this.canvas, this.map.containerPointToLayerPoint([0, 0]));
    this.paint(prepare(this.canvas, view.width, view.height), view);
  }
}
