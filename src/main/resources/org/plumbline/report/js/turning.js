// Turns the globe by mouse, finger and arrow keys. Leaflet still zooms it.

/** Pixels that a click may slip, and that a key turns the globe by. */
const SLIP = 4;
const KEY_STEP = 60;
const KEYS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export function followTurns(sheet) {
  const element = sheet.map.getContainer();
  let drag = null;
  let dragged = false;
  const on = (type, listener) =>
    element.addEventListener(type, (event) => sheet.projection.round && listener(event), true);
  on("pointerdown", (event) => {
    const onGround = !event.target.closest(".leaflet-control, .leaflet-popup");
    // A second finger ends the drag, and begins a pinch.
    drag = onGround && event.isPrimary && event.button === 0 ? event : null;
    dragged = false;
  });
  on("pointermove", (event) => {
    if (drag?.pointerId === event.pointerId) {
      const [x, y] = [event.clientX - drag.clientX, event.clientY - drag.clientY];
      if (dragged || Math.hypot(x, y) > SLIP) {
        element.setPointerCapture(event.pointerId);
        [drag, dragged] = [event, true];
        sheet.turn(x, y, true);
      }
    }
  });
  for (const type of ["pointerup", "pointercancel"]) {
    window.addEventListener(type, () => {
      drag = null;
      if (dragged) {
        sheet.repaint();
      }
    });
  }
  on("click", (event) => {
    if (dragged) {
      event.stopPropagation();
      dragged = false;
    }
  });
  on("keydown", (event) => {
    const step = KEYS[event.key];
    if (step && event.target === element && !(event.altKey || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      event.stopPropagation();
      sheet.turn(KEY_STEP * step[0], KEY_STEP * step[1], false);
    }
  });
}
