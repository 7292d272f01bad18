// Paints one frame: shaded faces, then lines from the plainest look to the loudest, then badges.

/** How items are painted, in the order of painting. `hidden` is the opacity behind the part. */
const LOOKS = {
  sheet: { ink: '#aab3bf', width: 1 },
  shape: { ink: '#27313d', width: 0.9, hidden: 0 },
  free: { ink: '#27313d', width: 0.9, hidden: 0, fill: [140, 214, 196], through: 0 },
  faded: { ink: '#98a5b5', width: 0.7, hidden: 0.4 },
  note: { ink: '#34557d', width: 0.8, hidden: 0.35 },
  tinted: { ink: '#9a5b00', width: 1.6, hidden: 0.45, fill: [255, 196, 77] },
  old: { ink: '#a8289b', width: 1.5, hidden: 0.5, dash: [5, 3], fill: [200, 70, 188], striped: true },
  new: { ink: '#0a7d43', width: 2.2, hidden: 0.35 },
  info: { ink: '#6435c9', width: 1.2, hidden: 0.5 },
  warn: { ink: '#a85a00', width: 1.3, hidden: 0.5 },
  lost: { ink: '#c42020', width: 1.5, hidden: 0.6, dash: [5, 3], fill: [226, 60, 60], striped: true },
  bad: { ink: '#c42020', width: 1.4, hidden: 0.6 },
  selected: { ink: '#0050c8', width: 1.8, hidden: 0.55, fill: [70, 156, 255], through: 0.45 },
  suspect: { ink: '#b0185c', width: 1.8, hidden: 0.55, fill: [255, 120, 170], through: 0.6 },
};
const PART_COLOUR = [226, 232, 240];
const SHEET_PART_COLOUR = [250, 251, 253];
const MOST_PIXELS = 3e6;

class Painter {
  constructor(canvas) {
    this.canvas = canvas;
    this.context = canvas.getContext('2d');
    this.buffer = document.createElement('canvas');
  }

  /** Paints the items that have a `look`. A draft shades at a lower resolution. */
  paint(items, camera, { ratio, draft, flat }) {
    const { canvas, context } = this;
    const view = [-4, -4, camera.width + 4, camera.height + 4];
    camera.project(items);
    magnifyTinyText(items);
    const visible = items.filter((item) => !isEmpty(intersection(item.box, view)));
    canvas.width = Math.round(camera.width * ratio);
    canvas.height = Math.round(camera.height * ratio);
    context.scale(ratio, ratio);
    Object.assign(context, { lineCap: 'round', lineJoin: 'round', font: FONT, textRendering: 'geometricPrecision' });
    const most = Math.sqrt(MOST_PIXELS / (camera.width * camera.height));
    this.faces(visible, camera, Math.min(draft ? 1 : ratio, most), flat);
    for (const look of Object.values(LOOKS)) {
      const ofLook = visible.filter((item) => item.look === look);
      // On a sheet, hidden edges are part of the drawing.
      const hidden = flat && look === LOOKS.shape ? 0.22 : look.hidden;
      this.lines(ofLook.filter((item) => !item.piece.dashed), { ...look, hidden }, view);
      this.lines(ofLook.filter((item) => item.piece.dashed), { ...look, hidden, dash: [9, 3, 2, 3] }, view);
      for (const item of ofLook.filter((each) => !each.solid && !each.oversized)) {
        fillGlyphs(context, item);
        writeLabels(context, item, look.width > 1);
      }
    }
  }

  faces(items, camera, ratio, flat) {
    const width = Math.ceil(camera.width * ratio), height = Math.ceil(camera.height * ratio);
    if (this.part?.width !== width || this.part?.height !== height) {
      this.part = new Layer(width, height);
      this.marks = new Layer(width, height);
      this.image = new ImageData(width, height);
      Object.assign(this.buffer, { width, height });
    }
    this.part.clear(ratio);
    this.marks.clear(ratio);
    const solids = items.filter((item) => item.solid && !item.oversized);
    if (solids.length === 0) return;
    for (const item of solids) {
      if (item.role === 'shape' && !item.old) this.part.shade(item, camera);
      if (item.look.fill) this.marks.shade(item, camera);
    }
    compose(this.image, this.part, this.marks, flat ? SHEET_PART_COLOUR : PART_COLOUR);
    this.buffer.getContext('2d').putImageData(this.image, 0, 0);
    this.context.drawImage(this.buffer, 0, 0, width / ratio, height / ratio);
  }

  lines(items, look, view) {
    if (items.length === 0) return;
    const { context } = this;
    const strokes = new Strokes(this.part, view);
    for (const item of items) strokes.add(item, !item.flat && this.part.items.length > 0);
    Object.assign(context, { strokeStyle: look.ink, fillStyle: look.ink, lineWidth: look.width });
    context.setLineDash(look.dash ?? []);
    if (look.hidden) {
      context.globalAlpha = look.hidden;
      context.stroke(strokes.hidden);
      context.globalAlpha = 1;
    }
    context.stroke(strokes.seen);
    context.setLineDash([]);
    context.lineWidth = 3.5 * look.width;
    context.stroke(strokes.dots);
  }

  badges(badges) {
    for (const badge of badges) drawBadge(this.context, badge, LOOKS[badge.tone].ink);
  }
}
