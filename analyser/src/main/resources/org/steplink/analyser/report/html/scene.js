// Unpacks what SceneData wrote. A figure becomes a list of items: one for each piece and use.

/** Facets that meet at less than about 35 degrees are shaded as one smooth surface. */
const SMOOTH = 0.82;

/** Reads a scene. The keys of an old revision get a minus sign. */
async function readScene(element, old) {
  const text = atob(element.textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const { figures, blocks, planes } = await new Response(stream).json();
  const key = (id) => (old ? `-${id}` : `${id}`);
  for (const block of blocks) block.pieces.forEach((piece) => unpackPiece(piece, key));
  return figures.map((figure) => ({
    name: figure.name,
    flat: figure.flat,
    planes: new Map(planes.map((plane) => [key(plane.callout), plane])),
    views: figure.views.map((view) => ({ ...view, shows: new Set(view.shows.map(key)) })),
    items: dropOddWindows(figure.uses.flatMap((use) => itemsOf(use, blocks[use.block], key, old))),
  }));
}

// A piece's points are its triangles' corners, then its lines' points, then three for each label.
function unpackPiece(piece, key) {
  const step = 2 ** piece.exponent;
  const points = new Float64Array(piece.points.length);
  for (let i = 0; i < points.length; i++) {
    points[i] = (i < 3 ? 0 : points[i - 3]) + piece.points[i] * step;
  }
  let corner = 0;
  piece.triangles = Uint32Array.from(piece.triangles, (delta) => (corner += delta));
  piece.points = points;
  piece.keys = piece.keys.map(key);
  piece.firstLabel = points.length / 3 - 3 * piece.labels.length;
  piece.firstLine = piece.firstLabel - piece.lines.reduce((sum, count) => sum + count, 0);
  const { low, high } = boundsOf(points);
  piece.centre = times(plus(low, high), 0.5);
  piece.radius = length(minus(high, low)) / 2;
}

function itemsOf(use, block, key, old) {
  const m = use.matrix;
  const scale = Math.max(length(pointAt(m, 0)), length(pointAt(m, 1)));
  const shared = use.keys.map(key);
  return block.pieces.map((piece) => ({
    piece,
    old,
    role: piece.role,
    matrix: m,
    // A view's window cuts the part, but a dimension beside it is meant to be read.
    window: piece.role === 'note' ? undefined : use.window,
    flat: block.flat,
    solid: piece.role !== 'note' && piece.triangles.length > 0,
    keys: shared.length ? [...shared, ...piece.keys] : piece.keys,
    centre: transform(m, piece.centre),
    radius: piece.radius * scale,
  }));
}

// Some exporters write a window that lies beside the part. To cut by it would empty the view.
function dropOddWindows(items) {
  const byWindow = new Map();
  for (const item of items.filter((each) => each.window)) append(byWindow, `${item.window}`, item);
  for (const cut of byWindow.values()) {
    const { low, high } = boundsOf(cut.flatMap((item) => item.centre));
    const middle = (axis) => (cut[0].window[axis] + cut[0].window[axis + 2]) / 2;
    if (![0, 1].every((axis) => low[axis] <= middle(axis) && middle(axis) <= high[axis])) {
      cut.forEach((item) => (item.window = undefined));
    }
  }
  return items;
}

/** Adds a value to the list that a map has under a key. */
function append(map, key, value) {
  if (map.has(key)) map.get(key).push(value);
  else map.set(key, [value]);
}

/** A unit normal for each corner of each triangle. */
function normalsOf(piece) {
  if (piece.normals) return piece.normals;
  const { points, triangles } = piece;
  const facets = [];
  const sums = new Float64Array(3 * piece.firstLine);
  for (let t = 0; t < triangles.length; t += 3) {
    const a = pointAt(points, triangles[t]);
    const area = cross(
      minus(pointAt(points, triangles[t + 1]), a),
      minus(pointAt(points, triangles[t + 2]), a),
    );
    facets.push(unit(area));
    for (let i = 0; i < 9; i++) sums[3 * triangles[t + Math.floor(i / 3)] + (i % 3)] += area[i % 3];
  }
  piece.normals = new Float32Array(3 * triangles.length);
  triangles.forEach((corner, i) => {
    const smooth = unit(pointAt(sums, corner));
    const facet = facets[Math.floor(i / 3)];
    // A sliver has no direction worth keeping.
    const sharp = dot(smooth, facet) < SMOOTH && length(facet) > 0;
    piece.normals.set(sharp ? facet : smooth, 3 * i);
  });
  return piece.normals;
}

/** Flags what lies so far from the rest that fitting it would leave the part a speck. */
function flagStrays(items) {
  const seen = items.filter((item) => item.role !== 'aid' && !item.window);
  if (seen.length === 0) return 0;
  const centre = [0, 1, 2].map((axis) => median(seen.map((item) => item.centre[axis])));
  const spans = seen.map((item) => {
    const distance = length(minus(item.centre, centre));
    return { item, near: distance - item.radius, far: distance + item.radius };
  });
  let reach = Float64Array.from(spans, (span) => span.far).sort()[Math.floor((seen.length - 1) * 0.9)];
  let strays = 0;
  for (const { item, near, far } of spans.sort((a, b) => a.near - b.near)) {
    // One wild coordinate makes an item huge. A plain face may well be large beside small details.
    item.oversized = reach > 0 && item.radius > (item.solid ? 200 : 20) * reach;
    item.stray = item.oversized || (reach > 0 && near > 5 * reach);
    if (item.stray) strays++;
    else reach = Math.max(reach, far);
  }
  for (const item of items) item.stray ||= item.role === 'aid' && length(minus(item.centre, centre)) > 3 * reach;
  return strays;
}
