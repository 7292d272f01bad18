// Puts each characteristic's number in a balloon beside its callout, or else on its geometry.

const BALLOON_INK = '#0b6b6b';
const BALLOON_FADED = '#8fb3b3';
const MOST_BALLOONS = 400;

function placeBalloons(viewer, room) {
  const { camera, selected } = viewer;
  const balloons = [];
  for (const subject of viewer.subjects) {
    if (!subject.row.dataset.number || (balloons.length >= MOST_BALLOONS && subject !== selected)) continue;
    const callouts = viewer.calloutsOf(subject);
    // A saved view has the balloons of its own callouts, and one selected face has no others on it.
    if (callouts.length === 0 && subject !== selected && (selected || !viewer.showsAll())) continue;
    const shown = (callouts.length ? callouts : viewer.itemsOf(subject.geometry)).filter((item) => item.look && !isEmpty(item.box));
    if (shown.length === 0) continue;
    const anchor = callouts.length ? middleOfText(shown) : pointOn(shown[0]);
    if (anchor[0] < 0 || anchor[1] < 0 || anchor[0] > camera.width || anchor[1] > camera.height) continue;
    const [x, y] = room.take(anchor);
    balloons.push({ x, y, anchor, subject, onGeometry: callouts.length === 0 });
  }
  return balloons;
}

// A face's middle may lie in a hole.
function pointOn({ screen, piece: { triangles } }) {
  const first = 3 * Math.floor(triangles.length / 6);
  const corners = triangles.length ? [...triangles.subarray(first, first + 3)] : [Math.floor(screen.length / 6)];
  return times(corners.map((i) => pointAt(screen, i)).reduce(plus), 1 / corners.length);
}

function drawBalloons(context, balloons, selected) {
  context.save();
  Object.assign(context, { font: '700 10px Arial, sans-serif', textAlign: 'center', textBaseline: 'middle', lineWidth: 1 });
  for (const { x, y, anchor, subject, onGeometry } of balloons) {
    const { number } = subject.row.dataset;
    const ink = selected && subject !== selected ? BALLOON_FADED : BALLOON_INK;
    const [dx, dy] = [anchor[0] - x, anchor[1] - y];
    // Its tail stops short of lettering.
    const tail = onGeometry ? 1 : Math.min(1, Math.max(13 / Math.hypot(dx, dy), 0.6));
    context.strokeStyle = ink;
    context.stroke(new Path2D(`M${x} ${y}l${dx * tail} ${dy * tail}`));
    const ring = new Path2D();
    ring.ellipse(x, y, Math.max(9, 3.5 * number.length + 1), 9, 0, 0, 2 * Math.PI);
    context.fillStyle = subject === selected ? ink : '#fff';
    context.fill(ring);
    context.stroke(ring);
    context.fillStyle = subject === selected ? '#fff' : ink;
    context.fillText(number, x, y + 0.5);
  }
  context.restore();
}
