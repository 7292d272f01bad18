// Lays an old revision over the new one, and finds the edges that only one of them has.

const GRID_CELLS = 96;
/** As a share of the part's size. It has to exceed the sag of a circle's chords. */
const SAME_EDGE = 0.0015;

function overlay(figure, oldFigure) {
  const isEdge = (item) => item.role === 'shape' && item.piece.lines.length > 0 && !item.stray;
  const edges = figure.items.filter(isEdge);
  const oldEdges = oldFigure.items.filter(isEdge);
  const corners = [...edges, ...oldEdges].flatMap(({ centre, radius }) => [
    ...centre.map((value) => value - radius),
    ...centre.map((value) => value + radius),
  ]);
  const { low, high } = boundsOf(corners);
  const size = Math.max(...minus(high, low));
  if (size > 0) {
    flagUnmatched(edges, new SegmentGrid(oldEdges, size));
    flagUnmatched(oldEdges, new SegmentGrid(edges, size));
  }
  figure.items = figure.items.concat(oldFigure.items.filter((item) => item.unmatched || item.keys.length));
}

// Points are compared, not edges: one exporter splits a circle that another leaves whole.
function flagUnmatched(items, grid) {
  for (const item of items) {
    const segments = segmentsOf(item);
    const stride = Math.ceil(segments.length / 6);
    item.unmatched = segments.some(
      ([a, b], i) => i % stride === 0 && ![a, b, times(plus(a, b), 0.5)].every((p) => grid.touches(p)),
    );
  }
}

function segmentsOf({ piece, matrix }) {
  const segments = [];
  let start = piece.firstLine;
  for (const count of piece.lines) {
    const points = Array.from({ length: count }, (_, i) => transform(matrix, pointAt(piece.points, start + i)));
    for (let i = 1; i < count; i++) segments.push([points[i - 1], points[i]]);
    start += count;
  }
  return segments;
}

class SegmentGrid {
  constructor(items, size) {
    this.cell = size / GRID_CELLS;
    this.tolerance = size * SAME_EDGE;
    this.cells = new Map();
    for (const item of items) segmentsOf(item).forEach((segment) => this.add(segment));
  }

  // Cells that share a key only cost a few more comparisons.
  static key = (x, y, z) => ((x & 1023) << 20) | ((y & 1023) << 10) | (z & 1023);

  add(segment) {
    const [a, b] = segment;
    const parts = Math.ceil(length(minus(b, a)) / this.cell) || 1;
    const step = times(minus(b, a), 1 / parts);
    for (let i = 0; i < parts; i++) {
      const { low, high } = boundsOf([...plus(a, times(step, i)), ...plus(a, times(step, i + 1))]);
      const from = low.map((value) => Math.floor((value - this.tolerance) / this.cell));
      const span = high.map((value, axis) => Math.floor((value + this.tolerance) / this.cell) - from[axis]);
      for (let x = 0; x <= span[0]; x++) {
        for (let y = 0; y <= span[1]; y++) {
          for (let z = 0; z <= span[2]; z++) {
            const key = SegmentGrid.key(from[0] + x, from[1] + y, from[2] + z);
            append(this.cells, key, segment);
          }
        }
      }
    }
  }

  touches(point) {
    const key = SegmentGrid.key(...point.map((value) => Math.floor(value / this.cell)));
    return (this.cells.get(key) ?? []).some(([a, b]) => distanceToChord(point, a, b) <= this.tolerance);
  }
}
