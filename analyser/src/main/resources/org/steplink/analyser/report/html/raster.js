// Shades triangles into a depth buffer. It needs no WebGL, and prints as it shows.

/** Triangles grow by this many pixels, which closes the hairlines between them. */
const BLEED = 0.12;
/** In pixels of depth: how far behind a surface a line or a marked face still counts as on it. */
const DEPTH_SLACK = 0.8;
const LIGHT = unit([-0.25, 0.5, 0.83]);
const HIDDEN_OPACITY = 0.3;

class Layer {
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.depth = new Float32Array(width * height);
    this.light = new Uint8ClampedArray(width * height);
    this.owner = new Int32Array(width * height);
  }

  clear(ratio) {
    this.ratio = ratio;
    this.items = [];
    this.depth.fill(-Infinity);
    this.owner.fill(-1);
  }

  /** Shades an item, and leaves its outline against the background in `item.silhouette`. */
  shade(item, camera) {
    const { screen, piece, matrix, clip } = item;
    const { triangles } = piece;
    const normals = normalsOf(piece);
    const local = (direction) => unit([0, 1, 2].map((i) => dot(pointAt(matrix, i), direction)));
    const eye = local(camera.toward);
    const lamp = local(transform([...camera.right, ...camera.up, ...camera.toward, 0, 0, 0], LIGHT));
    const all = [0, 0, this.width - 1, this.height - 1];
    const limits = clip ? intersection(all, clip.map((value) => Math.round(value * this.ratio))) : all;
    const owner = this.items.push(item) - 1;
    const corners = new Float64Array(12);
    const facing = [0, 0, 0];
    // A lost face often lies exactly on the one that replaced it.
    const lift = item.look?.striped ? DEPTH_SLACK / 2 : 0;
    item.silhouette = [];
    for (let t = 0; t < triangles.length; t += 3) {
      for (let c = 0; c < 3; c++) {
        const n = 3 * (t + c), p = 3 * triangles[t + c];
        facing[c] = normals[n] * eye[0] + normals[n + 1] * eye[1] + normals[n + 2] * eye[2];
        corners[4 * c] = screen[p] * this.ratio;
        corners[4 * c + 1] = screen[p + 1] * this.ratio;
        corners[4 * c + 2] = screen[p + 2] + lift;
        corners[4 * c + 3] = normals[n] * lamp[0] + normals[n + 1] * lamp[1] + normals[n + 2] * lamp[2];
      }
      // Either side of a face may be the one that is seen.
      const side = facing[0] + facing[1] + facing[2] < 0 ? -1 : 1;
      for (let c = 3; c < 12; c += 4) corners[c] = 255 * (0.7 + 0.3 * side * corners[c]);
      this.triangle(corners, limits, owner);
      traceSilhouette(item, t, facing);
    }
  }

  /** Fills one triangle, given as x, y, depth and light for each corner. */
  triangle(c, limits, owner) {
    const x0 = c[0], y0 = c[1], x1 = c[4], y1 = c[5], x2 = c[8], y2 = c[9];
    const area = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
    const top = Math.max(limits[1], Math.ceil(Math.min(y0, y1, y2) - 0.5 - BLEED));
    const bottom = Math.min(limits[3], Math.floor(Math.max(y0, y1, y2) - 0.5 + BLEED));
    const left = Math.max(limits[0], Math.min(x0, x1, x2) - 0.5 - BLEED);
    const right = Math.min(limits[2], Math.max(x0, x1, x2) - 0.5 + BLEED);
    if (!(Math.abs(area) > 1e-6) || top > bottom || left > right) return;
    const zx = ((c[6] - c[2]) * (y2 - y0) - (c[10] - c[2]) * (y1 - y0)) / area;
    const zy = ((c[10] - c[2]) * (x1 - x0) - (c[6] - c[2]) * (x2 - x0)) / area;
    const lx = ((c[7] - c[3]) * (y2 - y0) - (c[11] - c[3]) * (y1 - y0)) / area;
    const ly = ((c[11] - c[3]) * (x1 - x0) - (c[7] - c[3]) * (x2 - x0)) / area;
    const nearest = Math.max(c[2], c[6], c[10]);
    const dimmest = Math.min(c[3], c[7], c[11]), brightest = Math.max(c[3], c[7], c[11]);
    const sense = Math.sign(area);
    const { depth, light, owner: owners, width } = this;
    for (let y = top; y <= bottom; y++) {
      let from = left, to = right;
      for (let a = 0; a < 12; a += 4) {
        const b = (a + 4) % 12;
        const dx = (c[b] - c[a]) * sense, dy = (c[b + 1] - c[a + 1]) * sense;
        const x = c[a] - 0.5 + (dx * (y + 0.5 - c[a + 1]) + BLEED * (Math.abs(dx) + Math.abs(dy))) / dy;
        if (dy > 0 && x < to) to = x;
        else if (dy < 0 && x > from) from = x;
      }
      const z = c[2] + zy * (y + 0.5 - y0) + zx * (0.5 - x0);
      const l = c[3] + ly * (y + 0.5 - y0) + lx * (0.5 - x0);
      for (let x = Math.ceil(from), i = y * width + x; x <= to; x++, i++) {
        const here = Math.min(nearest, z + zx * x);
        if (here > depth[i]) {
          depth[i] = here;
          light[i] = Math.max(dimmest, Math.min(brightest, l + lx * x));
          owners[i] = owner;
        }
      }
    }
  }

  /** Whether a point of the screen is in sight. Its neighbours count, as an edge lies between faces. */
  shows(x, y, z) {
    const { depth, width, height } = this;
    const column = Math.floor(x * this.ratio), row = Math.floor(y * this.ratio);
    if (column < 1 || row < 1 || column >= width - 1 || row >= height - 1) return this.isBare(column, row);
    const i = row * width + column;
    return z + DEPTH_SLACK >= Math.min(depth[i], depth[i - 1], depth[i + 1], depth[i - width], depth[i + width]);
  }

  isBare(column, row) {
    return !(this.owner[row * this.width + column] >= 0);
  }

  itemAt(x, y) {
    return this.items[this.owner[Math.floor(y * this.ratio) * this.width + Math.floor(x * this.ratio)]];
  }
}

// Where the normal turns from the eye inside a triangle, a curved face has its outline.
function traceSilhouette({ screen, piece, silhouette }, t, facing) {
  if (facing[0] > 0 === facing[1] > 0 && facing[1] > 0 === facing[2] > 0) return;
  if (Math.max(...facing) - Math.min(...facing) < 1e-3) return;
  for (let a = 0; a < 3; a++) {
    const b = (a + 1) % 3;
    if (facing[a] > 0 !== facing[b] > 0) {
      const from = pointAt(screen, piece.triangles[t + a]);
      const to = pointAt(screen, piece.triangles[t + b]);
      silhouette.push(...plus(from, times(minus(to, from), facing[a] / (facing[a] - facing[b]))));
    }
  }
}

/** Colours the part's layer, and over it the marked faces, which show faintly through the part. */
function compose(image, part, marks, base) {
  const pixels = image.data;
  const { width, ratio } = part;
  pixels.fill(0);
  for (let i = 0, p = 0; i < part.owner.length; i++, p += 4) {
    const bare = part.owner[i] < 0;
    if (bare && marks.owner[i] < 0) continue;
    const light = part.light[i] / 255;
    let red = bare ? 255 : base[0] * light, green = bare ? 255 : base[1] * light, blue = bare ? 255 : base[2] * light;
    if (marks.owner[i] >= 0) {
      const { fill, striped, through = HIDDEN_OPACITY } = marks.items[marks.owner[i]].look;
      const seen = marks.depth[i] + DEPTH_SLACK >= part.depth[i];
      const gap = striped && (((i % width) + Math.floor(i / width)) / ratio) % 9 > 3;
      const opacity = (seen ? 1 : through) * (gap ? 0.15 : 1);
      const glow = seen ? 0.35 + (0.65 * marks.light[i]) / 255 : 1;
      red += (fill[0] * glow - red) * opacity;
      green += (fill[1] * glow - green) * opacity;
      blue += (fill[2] * glow - blue) * opacity;
    }
    pixels[p] = red;
    pixels[p + 1] = green;
    pixels[p + 2] = blue;
    pixels[p + 3] = 255;
  }
}
