// Turns pointer and keyboard input on the canvas into moves of the viewer's camera.

const TURN_PER_PIXEL = 0.008;
const KEY_PIXELS = 24;
const ZOOM_STEP = 1.3;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

function listenToGestures(canvas, viewer) {
  const { camera } = viewer;
  const pointers = new Map();
  let travel = 0;
  const drag = (dx, dy, panning) => {
    if (panning || viewer.figure.flat) camera.pan(dx, dy);
    else camera.turn(dx * TURN_PER_PIXEL, dy * TURN_PER_PIXEL);
    viewer.moved();
  };
  const zoom = (...how) => {
    camera.zoom(...how);
    viewer.moved();
  };

  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    if (pointers.size === 0) travel = 0;
    pointers.set(event.pointerId, [event.offsetX, event.offsetY, 0]);
  });
  canvas.addEventListener('pointermove', (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const now = [event.offsetX, event.offsetY, 0];
    const [dx, dy] = minus(now, before);
    pointers.set(event.pointerId, now);
    travel += Math.hypot(dx, dy);
    const other = [...pointers.values()].find((point) => point !== now);
    if (other) zoom(length(minus(now, other)) / (length(minus(before, other)) || 1), other[0], other[1]);
    else if (travel > 3) drag(dx, dy, event.shiftKey || event.buttons > 1);
  });
  canvas.addEventListener('pointerup', (event) => {
    if (pointers.delete(event.pointerId) && travel <= 3 && event.button === 0) {
      viewer.pick(event.offsetX, event.offsetY);
    }
  });
  canvas.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  canvas.addEventListener('dblclick', () => viewer.fit());
  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
      zoom(Math.exp(-Math.max(-200, Math.min(200, pixels)) / 450), event.offsetX, event.offsetY);
    },
    { passive: false },
  );
  canvas.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow) drag(arrow[0] * KEY_PIXELS, arrow[1] * KEY_PIXELS, event.shiftKey);
    else if (event.key === '+' || event.key === '=') zoom(ZOOM_STEP);
    else if (event.key === '-') zoom(1 / ZOOM_STEP);
    else if (event.key === '0') viewer.fit();
    else return;
    event.preventDefault();
  });
  viewer.control('.in').addEventListener('click', () => zoom(ZOOM_STEP));
  viewer.control('.out').addEventListener('click', () => zoom(1 / ZOOM_STEP));
  viewer.control('.fit').addEventListener('click', () => viewer.fit());
}
