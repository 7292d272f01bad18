// Vectors are arrays of three numbers. A matrix is the images of x, y, z and the origin, in a row.

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a, b) => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const times = (a, factor) => [a[0] * factor, a[1] * factor, a[2] * factor];
const length = (a) => Math.sqrt(dot(a, a));
const unit = (a) => times(a, 1 / (length(a) || 1));
const cross = (a, b) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

const median = (values) => Float64Array.from(values).sort()[values.length >> 1];

/** The point at a place in a flat array of coordinates. */
const pointAt = (points, i) => [points[3 * i], points[3 * i + 1], points[3 * i + 2]];

function transform(m, [x, y, z]) {
  return [0, 1, 2].map((i) => m[i] * x + m[3 + i] * y + m[6 + i] * z + m[9 + i]);
}

/** A vector turned about a unit axis. */
function turned(vector, axis, angle) {
  const along = times(axis, dot(axis, vector));
  const across = times(minus(vector, along), Math.cos(angle));
  return plus(plus(along, across), times(cross(axis, vector), Math.sin(angle)));
}

/** The least and greatest coordinates in a flat array. */
function boundsOf(points) {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (let i = 0; i < points.length; i++) {
    low[i % 3] = Math.min(low[i % 3], points[i]);
    high[i % 3] = Math.max(high[i % 3], points[i]);
  }
  return { low, high };
}

function distanceToChord(point, a, b) {
  const chord = minus(b, a);
  const share = dot(minus(point, a), chord) / (dot(chord, chord) || 1);
  return length(minus(point, plus(a, times(chord, Math.max(0, Math.min(1, share))))));
}
