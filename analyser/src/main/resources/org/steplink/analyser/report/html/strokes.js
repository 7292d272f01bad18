// Draws lines, glyphs, text and badges on a 2D canvas.

const FONT = '100px "Arial Narrow", "Liberation Sans Narrow", "Helvetica Neue", Arial, sans-serif';
const WIDE_LETTERS = /[\u2e80-\ud7af\uff00-\uffef]/;
const LEGIBLE_PIXELS = 7;
const FEW_LABELS = 60;
const ruler = document.createElement('canvas').getContext('2d');
ruler.font = FONT;

/** In pixels of the font. Ideographs fill their square; Latin capitals do not. */
const letterHeight = (label) => (WIDE_LETTERS.test(label.text) ? 100 : 74);
const naturalWidth = (label) => (label.natural ??= ruler.measureText(label.text).width || 1);

/** In capital heights. An extent squeezes text, but stretches it only a little. */
function labelWidth(label) {
  const natural = naturalWidth(label) / letterHeight(label);
  return label.width ? Math.min(label.width, 1.45 * natural) : natural;
}

/** On the screen: where a piece's label starts, the run of its baseline and the rise of a capital. */
function labelFrame(screen, piece, index) {
  const label = piece.labels[index];
  const [anchor, along, up] = [0, 1, 2].map((i) => pointAt(screen, piece.firstLabel + 3 * index + i));
  const run = times(minus(along, anchor), labelWidth(label));
  return { origin: minus(anchor, times(run, label.anchor)), run, rise: minus(up, anchor) };
}

/** Gathers the lines of one look into two paths: what is in sight, and what the part hides. */
class Strokes {
  seen = new Path2D();
  hidden = new Path2D();
  dots = new Path2D();

  constructor(layer, view) {
    this.layer = layer;
    this.view = view;
  }

  add(item, tested) {
    const { screen, piece } = item;
    const box = item.clip ? intersection(this.view, item.clip) : this.view;
    let p = 3 * piece.firstLine;
    for (const count of piece.lines) {
      if (count === 1) {
        this.dots.moveTo(screen[p], screen[p + 1]);
        this.dots.lineTo(screen[p] + 0.01, screen[p + 1]);
      }
      for (let i = 1; i < count; i++) this.segment(screen, p + 3 * (i - 1), box, tested);
      p += 3 * count;
    }
    for (let i = 0; i < (item.silhouette?.length ?? 0); i += 6) this.segment(item.silhouette, i, box, true);
  }

  segment(points, p, box, tested) {
    const x = points[p], y = points[p + 1], z = points[p + 2];
    const dx = points[p + 3] - x, dy = points[p + 4] - y, dz = points[p + 5] - z;
    // Cut to the box first, or a line of a zoomed-in part would be walked for miles.
    const ax = (box[0] - x) / (dx || 1e-12), bx = (box[2] - x) / (dx || 1e-12);
    const ay = (box[1] - y) / (dy || 1e-12), by = (box[3] - y) / (dy || 1e-12);
    const from = Math.max(0, Math.min(ax, bx), Math.min(ay, by));
    const to = Math.min(1, Math.max(ax, bx), Math.max(ay, by));
    if (!(from < to)) return;
    const parts = tested ? Math.min(2000, Math.ceil((Math.hypot(dx, dy) * (to - from)) / 1.5)) : 1;
    const step = (to - from) / parts;
    let start = from, path;
    for (let i = 0; i < parts; i++) {
      const t = from + (i + 0.5) * step;
      const here = !tested || this.layer.shows(x + dx * t, y + dy * t, z + dz * t) ? this.seen : this.hidden;
      if (path && here !== path) {
        const end = from + i * step;
        this.line(path, x + dx * start, y + dy * start, x + dx * end, y + dy * end);
        start = end;
      }
      path = here;
    }
    if (path) this.line(path, x + dx * start, y + dy * start, x + dx * to, y + dy * to);
  }

  // Chords are joined up, so that a dash pattern runs on along a curve.
  line(path, x0, y0, x1, y1) {
    if (path !== this.path || Math.abs(x0 - this.x) + Math.abs(y0 - this.y) > 1e-3) path.moveTo(x0, y0);
    path.lineTo(x1, y1);
    this.path = path;
    this.x = x1;
    this.y = y1;
  }
}

/** Fills a callout's triangles, all wound one way so that no seam shows between them. */
function fillGlyphs(context, { screen: s, piece: { triangles } }) {
  if (triangles.length === 0) return;
  context.beginPath();
  for (let t = 0; t < triangles.length; t += 3) {
    const a = 3 * triangles[t];
    let b = 3 * triangles[t + 1], c = 3 * triangles[t + 2];
    if ((s[b] - s[a]) * (s[c + 1] - s[a + 1]) < (s[c] - s[a]) * (s[b + 1] - s[a + 1])) [b, c] = [c, b];
    context.moveTo(s[a], s[a + 1]);
    context.lineTo(s[b], s[b + 1]);
    context.lineTo(s[c], s[c + 1]);
  }
  context.fill();
}

/** Enlarges a callout's text that is too small to read: if it is marked, or if there is room. */
function magnifyTinyText(items) {
  const labelled = items.filter((item) => item.piece.labels.length && item.keys.length);
  const callouts = new Map();
  for (const item of labelled) {
    if (labelled.length <= FEW_LABELS || item.chosen) append(callouts, item.keys[0], item);
  }
  for (const texts of callouts.values()) {
    const frames = texts.map(({ screen, piece }) => labelFrame(screen, piece, 0));
    const factor = LEGIBLE_PIXELS / Math.max(...frames.map(({ rise }) => length(rise)));
    if (!(factor > 1 && factor < 20)) continue;
    const middles = frames.map(({ origin, run }) => plus(origin, times(run, 0.5)));
    const centre = times(middles.reduce(plus), 1 / middles.length);
    for (const { screen, piece } of texts) {
      for (let i = 3 * piece.firstLabel; i < screen.length; i++) {
        screen[i] = centre[i % 3] + (screen[i] - centre[i % 3]) * factor;
      }
    }
  }
}

function writeLabels(context, { screen, piece, flat }, bold) {
  piece.labels.forEach((label, i) => {
    let { origin, run, rise } = labelFrame(screen, piece, i);
    // Text in space is turned round in its own box when it is seen from behind or upside down.
    if (!flat && run[0] < 0) [origin, run] = [plus(origin, run), times(run, -1)];
    if (!flat && run[0] * rise[1] > run[1] * rise[0]) [origin, rise] = [plus(origin, rise), times(rise, -1)];
    const along = times(run, 1 / naturalWidth(label));
    const down = times(rise, -1 / letterHeight(label));
    context.save();
    context.transform(along[0], along[1], down[0], down[1], origin[0], origin[1]);
    context.fillText(label.text, 0, 0);
    if (bold) {
      context.lineWidth = 4;
      context.strokeText(label.text, 0, 0);
    }
    context.restore();
  });
}

/** The table's signs: a cross in a disc, an exclamation mark in a triangle, a diamond. */
const BADGES = {
  bad: ['M-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0', 'M-3.5-3.5l7 7m0-7l-7 7'],
  warn: ['M0-11L11 8H-11Z', 'M0-4V1M0 4.6v.1'],
  info: ['M0-7L7 0L0 7L-7 0Z', ''],
};

function drawBadge(context, { x, y, tone }, colour) {
  const [shape, sign] = BADGES[tone].map((outline) => new Path2D(outline));
  context.save();
  context.translate(x, y);
  Object.assign(context, { fillStyle: colour, strokeStyle: '#fff', lineWidth: 3 });
  context.stroke(shape);
  context.fill(shape);
  context.lineWidth = 2;
  context.stroke(sign);
  context.restore();
}
