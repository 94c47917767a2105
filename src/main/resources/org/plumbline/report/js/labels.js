// Writes labels where no other one stands.
import { INK } from "./marks.js";

const FONT = "11px system-ui, sans-serif";
const LONGEST = 24;

/** Pixels along a line from one label to the next, and the stretch that a label lies on. */
const REPEAT = 420;
const STRETCH = 26;

/** The boxes of what lies over the map: the scale bar, the zoom buttons and the credits. */
function furniture(canvas) {
  const { left, top } = canvas.getBoundingClientRect();
  return [...document.querySelectorAll("#scale, .leaflet-control")]
    .map((element) => element.getBoundingClientRect())
    .filter(({ width, height }) => width * height > 0)
    .map(({ x, y, width, height }) => ({
      x: x - left + width / 2,
      y: y - top + height / 2,
      across: width / 2,
      down: height / 2,
    }));
}

export class Labels {
  constructor(pen, view) {
    Object.assign(this, { pen, view, taken: furniture(pen.canvas) });
  }

  /** Centred on a pixel, or starting at it (side 1) or ending at it (side −1). */
  put(whole, [x, y], { angle = 0, side = 0, gap = 2, colour = INK } = {}) {
    const { pen, view } = this;
    const text = whole.length > LONGEST ? `${whole.slice(0, LONGEST)}…` : whole;
    pen.font = FONT;
    const half = pen.measureText(text).width / 2;
    const box = {
      x: x + side * half,
      y,
      across: Math.abs(half * Math.cos(angle)) + 2,
      down: Math.abs(half * Math.sin(angle)) + 6,
    };
    const clashes = (other) =>
      Math.abs(other.x - box.x) < other.across + box.across + gap &&
      Math.abs(other.y - y) < other.down + box.down + gap;
    const inside =
      Math.min(box.x, view.width - box.x) >= box.across && Math.min(y, view.height - y) >= box.down;
    if (!inside || this.taken.some(clashes)) {
      return false;
    }
    this.taken.push(box);
    pen.save();
    pen.translate(box.x, y);
    pen.rotate(angle);
    Object.assign(pen, { textAlign: "center", textBaseline: "middle", fillStyle: colour });
    Object.assign(pen, { strokeStyle: "#ffffffe0", lineWidth: 3 });
    pen.strokeText(text, 0, 0);
    pen.fillText(text, 0, 0);
    pen.restore();
    return true;
  }

  beside(text, [x, y], distance) {
    return (
      this.put(text, [x + distance, y], { side: 1 }) ||
      this.put(text, [x - distance, y], { side: -1 })
    );
  }

  /** Upright, on stretches of a line of pixels that are nearly straight. */
  along(text, line) {
    let [due, run, from] = [2 * STRETCH, 0, line[0]];
    for (let i = 1; i < line.length; i++) {
      run += Math.hypot(line[i][0] - line[i - 1][0], line[i][1] - line[i - 1][1]);
      if (run >= STRETCH) {
        const [dx, dy] = [line[i][0] - from[0], line[i][1] - from[1]];
        const middle = [from[0] + dx / 2, from[1] + dy / 2];
        due -= run;
        const fits = due <= 0 && Math.hypot(dx, dy) > 0.97 * run;
        if (fits && this.put(text, middle, { angle: Math.atan(dy / dx), gap: 18 })) {
          due = REPEAT;
        }
        [run, from] = [0, line[i]];
      }
    }
  }
}
