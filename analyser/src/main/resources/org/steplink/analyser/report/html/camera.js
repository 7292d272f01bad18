// A parallel projection. On the screen x runs right, y down and z to the eye, all in CSS pixels.

const FIT_MARGIN = 22;

class Camera {
  centre = [0, 0, 0];
  scale = 1;
  width = 1;
  height = 1;

  constructor() {
    this.look([0, 0, 1], [0, 1, 0]);
  }

  look(toward, up) {
    this.toward = unit(toward);
    this.right = unit(cross(up, this.toward));
    this.up = cross(this.toward, this.right);
  }

  turn(dx, dy) {
    const aboutUp = turned(this.toward, this.up, -dx);
    const right = cross(this.up, aboutUp);
    this.look(turned(aboutUp, right, -dy), turned(this.up, right, -dy));
  }

  pan(dx, dy) {
    this.centre = plus(this.centre, times(minus(times(this.up, dy), times(this.right, dx)), 1 / this.scale));
  }

  /** Zooms about a point of the screen. */
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    const [dx, dy] = [x - this.width / 2, y - this.height / 2];
    this.pan(-dx, -dy);
    this.scale = Math.max(1e-12, Math.min(1e9, this.scale * factor));
    this.pan(dx, dy);
  }

  /** Keeps the same part of the model in view on a canvas of another size. */
  resize(width, height) {
    this.scale *= Math.min(width, height) / Math.min(this.width, this.height);
    this.width = width;
    this.height = height;
  }

  toScreen(point) {
    const offset = times(minus(point, this.centre), this.scale);
    return [
      this.width / 2 + dot(offset, this.right),
      this.height / 2 - dot(offset, this.up),
      dot(offset, this.toward),
    ];
  }

  /** Sets each item's `screen` points, its `box` on the screen and the `clip` of its window. */
  project(items) {
    let matrix, m, clip;
    for (const item of items) {
      if (item.matrix !== matrix) {
        matrix = item.matrix;
        m = this.compose(matrix);
        clip = undefined;
      }
      if (item.window && !clip) {
        const [left, bottom, right, top] = item.window;
        const [from, to] = [this.toScreen([left, top, 0]), this.toScreen([right, bottom, 0])];
        // A window often runs along the part's own edge, which is to be drawn.
        clip = [from[0] - 1, from[1] - 1, to[0] + 1, to[1] + 1];
      }
      item.clip = item.window && clip;
      projectPoints(item, m);
    }
  }

  compose(matrix) {
    const axes = [0, 1, 2].flatMap((i) => {
      const axis = times(pointAt(matrix, i), this.scale);
      return [dot(axis, this.right), -dot(axis, this.up), dot(axis, this.toward)];
    });
    return [...axes, ...this.toScreen(pointAt(matrix, 3))];
  }

  fit(items) {
    if (items.length === 0) return;
    this.centre = items[0].centre;
    this.project(items);
    const [left, top, right, bottom] = unionOf(items);
    if (!(right >= left)) return;
    const { low, high } = boundsOf(items.flatMap((item) => this.toScreen(item.centre)));
    this.pan((this.width - left - right) / 2, (this.height - top - bottom) / 2);
    this.centre = plus(this.centre, times(this.toward, (low[2] + high[2]) / 2 / this.scale));
    const factor = Math.min(
      (this.width - 2 * FIT_MARGIN) / (right - left),
      (this.height - 2 * FIT_MARGIN) / (bottom - top),
    );
    if (Number.isFinite(factor) && factor > 0) this.zoom(factor);
  }
}

function projectPoints(item, m) {
  const { points, labels } = item.piece;
  const screen = (item.screen ??= new Float64Array(points.length));
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const include = (x, y) => {
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  };
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i], y = points[i + 1], z = points[i + 2];
    screen[i] = m[0] * x + m[3] * y + m[6] * z + m[9];
    screen[i + 1] = m[1] * x + m[4] * y + m[7] * z + m[10];
    screen[i + 2] = m[2] * x + m[5] * y + m[8] * z + m[11];
    include(screen[i], screen[i + 1]);
  }
  labels.forEach((label, i) => {
    const { origin, run, rise } = labelFrame(screen, item.piece, i);
    for (const end of [origin, plus(origin, run)]) [end, plus(end, rise)].forEach((corner) => include(...corner));
  });
  item.box = item.clip ? intersection([left, top, right, bottom], item.clip) : [left, top, right, bottom];
}

// Boxes are [left, top, right, bottom].

const isEmpty = (box) => !(box[0] <= box[2] && box[1] <= box[3]);
const intersection = (a, b) => a.map((value, i) => (i < 2 ? Math.max : Math.min)(value, b[i]));

function unionOf(items) {
  const union = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { box } of items) {
    if (isEmpty(box)) continue;
    for (let i = 0; i < 4; i++) union[i] = (i < 2 ? Math.min : Math.max)(union[i], box[i]);
  }
  return union;
}

/** The views that every model has. They stand upright as its own saved views do. */
function standardViews(saved) {
  const lean = (axis) => saved.reduce((sum, view) => sum + view.up[axis], 0);
  const [up, front] = lean(1) > lean(2) ? [[0, 1, 0], [0, 0, 1]] : [[0, 0, 1], [0, -1, 0]];
  const right = cross(up, front);
  return [
    ['Isometric', plus(plus(front, right), up), up],
    ['Front', front, up],
    ['Back', times(front, -1), up],
    ['Top', up, times(front, -1)],
    ['Bottom', times(up, -1), front],
    ['Left', times(right, -1), up],
    ['Right', right, up],
  ].map(([name, toward, upward]) => ({ name, toward, up: upward, shows: new Set() }));
}
