// Finds each badge and balloon a place beside its callout where it covers the least lettering.

const ROOM_CELL = 6;
const BADGE_DISTANCES = [16, 22, 30, 40];
const BADGE_DIRECTIONS = 12;

class Room {
  used = new Set();

  static key = (x, y) => Math.floor(x / ROOM_CELL) * 65536 + Math.floor(y / ROOM_CELL);

  constructor(notes) {
    this.notes = notes;
  }

  // Only when first needed, as many frames have nothing to place.
  survey() {
    for (const { screen, piece } of this.notes.splice(0)) {
      for (let i = 0; i < screen.length; i += 3) this.used.add(Room.key(screen[i], screen[i + 1]));
      piece.labels.forEach((label, i) => {
        const { origin, run, rise } = labelFrame(screen, piece, i);
        for (let share = 0; share <= 1; share += 1 / 32) {
          this.used.add(Room.key(...plus(plus(origin, times(run, share)), times(rise, 0.5))));
        }
      });
    }
  }

  take([x, y]) {
    this.survey();
    let best;
    for (const distance of BADGE_DISTANCES) {
      for (let i = 0; i < BADGE_DIRECTIONS; i++) {
        const angle = (2 * Math.PI * i) / BADGE_DIRECTIONS;
        const spot = [x - distance * Math.sin(angle), y - distance * Math.cos(angle)];
        const cost = cellsUnder(spot).filter((key) => this.used.has(key)).length + distance / 12;
        if (!best || cost < best.cost) best = { spot, cost };
      }
    }
    cellsUnder(best.spot).forEach((key) => this.used.add(key));
    return best.spot;
  }
}

function cellsUnder([x, y]) {
  const offsets = [-1.5, -0.5, 0.5, 1.5].map((cells) => cells * ROOM_CELL);
  return offsets.flatMap((dx) => offsets.map((dy) => Room.key(x + dx, y + dy)));
}

// Lettering has far more points than leaders have, so the median of the points lies in the text.
function middleOfText(items) {
  const labelled = items.filter((item) => item.piece.labels.length);
  if (labelled.length) {
    const [left, top, right, bottom] = unionOf(labelled);
    return [(left + right) / 2, (top + bottom) / 2];
  }
  // A leader's dot has many points too, but all in one spot.
  const spots = new Map();
  for (const { screen } of items) {
    for (let i = 0; i < screen.length; i += 3) spots.set(Room.key(2 * screen[i], 2 * screen[i + 1]), pointAt(screen, i / 3));
  }
  return [0, 1].map((axis) => median([...spots.values()].map((spot) => spot[axis])));
}
