// The symbols of the styles' rules, on a canvas.

export const INK = "#1b2430";

export function isMark(rule) {
  return rule.shape !== "line" && rule.shape !== "area";
}

export function trace(lines, pixel = (point) => point) {
  const path = new Path2D();
  for (const line of lines) {
    path.moveTo(...pixel(line[0]));
    for (let i = 1; i < line.length; i++) {
      const at = pixel(line[i]);
      path.lineTo(at[0], at[1]);
    }
  }
  return path;
}

export function stroke(pen, path, colour, width) {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke(path);
}

export function fillArea(pen, path, rule) {
  pen.fillStyle = `${rule.colour}59`;
  pen.fill(path, "evenodd");
}

export function paintMark(pen, [x, y], rule) {
  const half = rule.size / 2;
  const path = new Path2D();
  if (rule.shape === "circle") {
    path.arc(x, y, half, 0, 2 * Math.PI);
  } else if (rule.shape === "square") {
    path.rect(x - half, y - half, rule.size, rule.size);
  } else {
    path.moveTo(x, y - half * 1.15);
    path.lineTo(x + half, y + half * 0.6);
    path.lineTo(x - half, y + half * 0.6);
    path.closePath();
  }
  pen.fillStyle = rule.colour;
  pen.fill(path);
  stroke(pen, path, INK, 0.9);
}

/** From a pixel, at an angle clockwise from the top. The pale edge shows it on dark ground. */
export function paintArrow(pen, [x, y], angle, length) {
  const along = (from, turn, distance) => [
    from[0] + distance * Math.sin(angle + turn),
    from[1] - distance * Math.cos(angle + turn),
  ];
  const tip = along([x, y], 0, length);
  const barb = -Math.min(5, length / 2);
  const path = trace([
    [[x, y], tip],
    [along(tip, 0.45, barb), tip, along(tip, -0.45, barb)],
  ]);
  stroke(pen, path, "#ffffffa0", 3);
  stroke(pen, path, INK, 1.1);
}

/** Says whether a pixel is the first to be offered in its square of the given side. */
export function thinner(view, side) {
  const taken = new Set();
  const [left, top] = view.pixel([0, 0]);
  return ([x, y]) => {
    const key = `${Math.floor((x - left) / side)} ${Math.floor((y - top) / side)}`;
    return !taken.has(key) && taken.add(key);
  };
}

/** Pixels: the side of the square that one station and its arrow get. */
export function roomForArrow(view) {
  return view.width < 600 ? 20 : 28;
}
