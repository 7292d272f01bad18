// Finds the direction from which a subject's callout reads well and its faces are in sight.

/** In radians. Square on, the faces that stand upright on a callout's plane are only lines. */
const TILTS = [0.45, 0.8];
const PROBE_PIXELS = 120;
const MOST_PROBED_TRIANGLES = 150000;
/** The share of the picture that a small selection is enlarged to, and the limits of that. */
const SELECTION_SHARE = 0.6;
const MOST_CLOSE_UP = { part: 2.5, sheet: 8 };

/** How a callout is meant to be read: by its text, else by its plane, else by its saved view. */
function readingDirection(callouts, planes, savedView) {
  const inSpace = (item, direction) => unit(minus(transform(item.matrix, direction), pointAt(item.matrix, 3)));
  const lettered = callouts.find((item) => item.piece.labels.length);
  if (lettered) {
    const [origin, along, above] = [0, 1, 2].map((i) => pointAt(lettered.piece.points, lettered.piece.firstLabel + i));
    const up = inSpace(lettered, minus(above, origin));
    return { toward: unit(cross(inSpace(lettered, minus(along, origin)), up)), up };
  }
  const placed = callouts.find((item) => item.keys.some((key) => planes.has(key)));
  if (!placed) return savedView;
  const plane = planes.get(placed.keys.find((key) => planes.has(key)));
  return { toward: inSpace(placed, plane.toward), up: inSpace(placed, plane.up) };
}

/** Tilts a reading direction as far as its faces need. Without one, any corner will do. */
function viewOnto(faces, part, reading, camera) {
  const start = reading ?? camera;
  if (faces.length === 0) return start;
  const turns = [[0, 0]];
  for (const tilt of reading ? TILTS : [0.8, 1.6, 2.4]) {
    // A little about both axes, or a box would look flat.
    for (let i = 0.5; i < 8; i++) turns.push([tilt * Math.cos((i * Math.PI) / 4), tilt * Math.sin((i * Math.PI) / 4)]);
  }
  const heavy = part.reduce((sum, item) => sum + item.piece.triangles.length / 3, 0) > MOST_PROBED_TRIANGLES;
  const probe = new Camera();
  probe.resize(PROBE_PIXELS, PROBE_PIXELS);
  const { low, high } = boundsOf(faces.flatMap(({ centre, radius }) => [-radius, radius].flatMap((step) => centre.map((value) => value + step))));
  probe.centre = times(plus(low, high), 0.5);
  probe.scale = PROBE_PIXELS / (Math.max(...minus(high, low)) || 1);
  const layer = new Layer(PROBE_PIXELS, PROBE_PIXELS);
  const views = turns.map(([dx, dy]) => {
    probe.look(start.toward, start.up);
    probe.turn(dx, dy);
    return { toward: probe.toward, up: probe.up, seen: sightOf(faces, heavy ? [] : part, probe, layer) };
  });
  const most = Math.max(...views.map((view) => view.seen)) || 1;
  const ease = ({ toward }) => (reading ? dot(toward, unit(start.toward)) ** 2 : 1 + 0.2 * dot(toward, start.toward));
  return bestOf(views, (view) => ease(view) * (0.3 + view.seen / most));
}

/** Grows with each face that shows, and less with how much of it does. */
function sightOf(faces, part, camera, layer) {
  const items = [...new Set([...faces, ...part])];
  camera.project(items);
  layer.clear(1);
  const frame = [0, 0, camera.width, camera.height];
  items.forEach((item, i) => (i < faces.length || !isEmpty(intersection(item.box, frame))) && layer.shade(item, camera));
  const pixels = new Array(faces.length).fill(0);
  for (const owner of layer.owner) if (owner >= 0 && owner < faces.length) pixels[owner]++;
  return pixels.reduce((sum, count) => sum + Math.sqrt(count), 0);
}

/** Moves a fitted camera closer, if what is lit is small. */
function closeUp(camera, lit, flat) {
  camera.project(lit);
  const [left, top, right, bottom] = unionOf(lit);
  const room = SELECTION_SHARE * Math.min(camera.width / (right - left), camera.height / (bottom - top));
  if (!(right >= left && room > 1.2)) return;
  camera.pan((camera.width - left - right) / 2, (camera.height - top - bottom) / 2);
  camera.zoom(Math.min(room, flat ? MOST_CLOSE_UP.sheet : MOST_CLOSE_UP.part));
}

const bestOf = (candidates, worth) => candidates.reduce((best, each) => (worth(each) > worth(best) ? each : best));
