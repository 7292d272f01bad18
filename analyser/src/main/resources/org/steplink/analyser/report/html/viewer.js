// The picture of one report: which figure and view it shows, and what is marked in it.

const SETTLE_MILLISECONDS = 150;
const PRINT_RATIO = 2.5;
const PICK_PIXELS = 10;

const keysOf = (text) => new Set(text ? text.split(' ') : []);
const hasKey = (item, keys) => item.keys.some((key) => keys.has(key));

class Viewer {
  camera = new Camera();
  /** Whether an item may show at all, and who is told of the face under a click. */
  admits = () => true;
  onFace = () => {};

  /** `onPick` gets the table row that a click in the picture stands for, or nothing. */
  static async open(element, rows, onPick) {
    const figures = await readScene(element.querySelector('.scene'), false);
    const old = element.querySelector('.old-scene');
    const oldFigures = old ? await readScene(old, true) : [];
    oldFigures.forEach((figure) => flagStrays(figure.items));
    for (const figure of figures) {
      figure.strays = flagStrays(figure.items);
      const alike = oldFigures.filter((other) => other.flat === figure.flat);
      const counterpart = alike.find((other) => other.name === figure.name) ?? (alike.length === 1 && alike[0]);
      if (counterpart) overlay(figure, counterpart);
    }
    return new Viewer(element, figures, rows, onPick);
  }

  constructor(element, figures, rows, onPick) {
    Object.assign(this, { element, figures, onPick });
    this.canvas = this.control('canvas');
    this.painter = new Painter(this.canvas);
    this.tinted = keysOf(element.dataset.tinted);
    this.suspect = keysOf(element.dataset.suspect);
    this.uncontrolled = keysOf(element.dataset.uncontrolled);
    this.subjects = rows.map((row) => ({
      row,
      tone: row.dataset.mark,
      callouts: keysOf(row.dataset.callouts),
      geometry: keysOf(row.dataset.geometry),
      lost: keysOf(row.dataset.lost),
    }));
    for (const figure of figures) figure.byKey = indexByKey(figure.items);
    const choice = this.control('.figures');
    choice.append(...figures.map((figure) => new Option(figure.name)));
    choice.hidden = figures.length < 2;
    choice.addEventListener('change', () => this.showFigure(figures[choice.selectedIndex]));
    this.control('.views').addEventListener('change', (event) => this.showView(this.views[event.target.selectedIndex]));
    this.control('.every').addEventListener('change', () => this.restyle());
    this.control('.numbers').addEventListener('change', () => this.paint());
    this.control('.numbers').parentNode.hidden = !rows.some((row) => row.dataset.number);
    this.control('.follow').parentNode.hidden = rows.length === 0;
    this.control('.uncontrolled').addEventListener('change', () => this.restyle());
    this.control('.uncontrolled').parentNode.hidden = this.uncontrolled.size === 0;
    listenToGestures(this.canvas, this);
    this.measure();
    const worth = (figure) => this.subjects.filter(({ callouts }) => this.itemsOf(callouts, figure).length).length;
    this.showFigure(figures.reduce((best, figure) => (worth(figure) > worth(best) ? figure : best)));
    new ResizeObserver(() => this.measure() && (this.untouched ? this.fit() : this.paint())).observe(this.canvas);
    addEventListener('beforeprint', () => this.canvas.clientWidth && this.paint({ ratio: PRINT_RATIO }));
  }

  control(selector) {
    return this.element.querySelector(selector);
  }

  /** Takes the canvas's size, and says whether it has changed. */
  measure() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const changed = width > 0 && height > 0 && (width !== this.camera.width || height !== this.camera.height);
    if (changed) this.camera.resize(width, height);
    return changed;
  }

  itemsOf(keys, figure = this.figure) {
    return [...new Set([...keys].flatMap((key) => figure.byKey.get(key) ?? []))];
  }

  showFigure(figure, view) {
    this.figure = figure;
    const standard = figure.flat ? [{ toward: [0, 0, 1], up: [0, 1, 0], shows: new Set() }] : standardViews(figure.views);
    this.views = [...figure.views, ...standard];
    this.inViews = new Set(figure.views.flatMap((saved) => [...saved.shows]));
    const choice = this.control('.views');
    choice.replaceChildren(...this.views.map((each) => new Option(each.name)));
    choice.hidden = figure.flat;
    this.control('.figures').selectedIndex = this.figures.indexOf(figure);
    this.control('.hint').textContent =
      (figure.flat ? 'Drag to move, scroll to zoom.' : 'Drag to turn, Shift-drag to move, scroll to zoom.') +
      (figure.strays ? ` Far outside the fitted view: ${figure.strays}.` : '');
    this.showView(view ?? this.firstView() ?? standard[0]);
  }

  // A part is known best from a corner. Of such saved views, the one with most to say is taken.
  firstView() {
    const marked = new Set(this.subjects.flatMap((subject) => (subject.tone ? [...subject.callouts] : [])));
    const worth = ({ shows }) => shows.size + 1000 * [...shows].filter((key) => marked.has(key)).length;
    return this.figure.views.filter((view) => view.oblique).sort((a, b) => worth(b) - worth(a))[0];
  }

  showView(view) {
    this.chooseView(view);
    this.camera.look(view.toward, view.up);
    this.fit();
  }

  /** Shows a view's callouts, and leaves the camera where it is. */
  chooseView(view) {
    this.view = view;
    this.control('.views').selectedIndex = this.views.indexOf(view);
    this.control('label').hidden = view.shows.size === 0 || view.shows.size === this.inViews.size;
    this.assignLooks();
  }

  /** Highlights a row's callouts and geometry, or with no row nothing. */
  select(row) {
    const subject = (this.selected = this.subjects.find((each) => each.row === row));
    if (!subject) return this.restyle();
    const within = (keys) => [this.figure, ...this.figures].find((figure) => this.itemsOf(keys, figure).length);
    const figure = within(subject.callouts) ?? within(subject.geometry) ?? this.figure;
    const shows = (view) => [...subject.callouts].some((key) => view.shows.has(key));
    if (figure !== this.figure) this.showFigure(figure);
    if (this.picking || !this.control('.follow').checked) return this.restyle();
    // A callout is laid out among the others of its own saved view.
    const home = shows(this.view) ? this.view : figure.views.find(shows);
    this.chooseView(home ?? this.view);
    this.turnTo(subject, home);
  }

  turnTo(subject, home) {
    const { camera, figure } = this;
    const lit = this.items.filter((item) => item.chosen && !item.stray);
    if (lit.length === 0) return this.paint();
    if (!figure.flat) {
      const reading = readingDirection(this.calloutsOf(subject), figure.planes, home);
      const part = this.items.filter((item) => item.solid && item.role === 'shape' && !item.old && !item.stray);
      const { toward, up } = viewOnto(lit.filter((item) => item.solid), part, reading, camera);
      camera.look(toward, up);
    }
    camera.fit(this.items.filter((item) => !item.stray && (item.chosen || figure.flat || item.role !== 'note')));
    closeUp(camera, lit, figure.flat);
    this.untouched = false;
    this.paint();
  }

  restyle() {
    this.assignLooks();
    this.paint();
  }

  showsAll() {
    return this.view.shows.size === 0 || this.control('.every').checked;
  }

  assignLooks() {
    const { selected, view } = this;
    const all = this.showsAll();
    for (const item of this.figure.items) {
      item.chosen = false;
      if (item.unmatched) item.look = item.old ? LOOKS.old : LOOKS.new;
      else if (item.old || item.role === 'aid' || (item.role === 'sheet' && item.stray)) item.look = undefined;
      else if (item.role !== 'note') item.look = LOOKS[item.role];
      else if (all || hasKey(item, view.shows) || !hasKey(item, this.inViews)) item.look = selected ? LOOKS.faded : LOOKS.note;
      else item.look = undefined;
    }
    const mark = (items, look) => items.forEach((item) => (item.look = item.old ? LOOKS.old : look));
    if (this.control('.uncontrolled').checked) mark(this.itemsOf(this.uncontrolled), LOOKS.free);
    mark(this.itemsOf(this.tinted).filter((item) => !item.unmatched), LOOKS.tinted);
    // The gravest come first in the table, and so have the last word.
    for (const subject of this.subjects.filter((each) => each.tone).reverse()) {
      // Only what is broken is brought in from other saved views.
      const callouts = this.calloutsOf(subject).filter((item) => item.look || item.old || subject.tone === 'bad');
      // Beside a selection they would be lettered over it, and their badges are enough.
      if (!selected) mark(callouts, LOOKS[subject.tone]);
      mark(this.itemsOf(subject.lost), LOOKS.lost);
    }
    if (selected) {
      const callouts = this.calloutsOf(selected);
      const geometry = this.itemsOf(selected.geometry);
      mark(geometry, LOOKS.selected);
      mark(callouts, LOOKS.selected);
      [...callouts, ...geometry, ...this.itemsOf(selected.lost)].forEach((item) => (item.chosen = true));
    }
    // It stays marked among the selected faces, from which it is to be told.
    mark(this.itemsOf(this.suspect), LOOKS.suspect);
    for (const item of this.figure.items) if (!this.admits(item)) item.look = undefined;
    this.items = this.figure.items.filter((item) => item.look);
    this.describe();
  }

  // The old callout shows only where there is no new one, as the two would blot each other out.
  calloutsOf(subject) {
    const items = this.itemsOf(subject.callouts);
    return items.every((item) => item.old) ? items : items.filter((item) => !item.old);
  }

  describe() {
    const caption = this.control('.caption');
    caption.textContent = '';
    if (!this.selected) return;
    const { row, callouts, geometry } = this.selected;
    const drawn = (keys) => [...keys].filter((key) => !key.startsWith('-') && this.figure.byKey.has(key)).length;
    const count = drawn(geometry);
    const parts = [
      this.itemsOf(callouts).length ? 'its callout' : 'no callout',
      count ? `${count} geometry item${count === 1 ? '' : 's'}` : 'no geometry',
    ];
    caption.append(...[row.querySelector('.balloon'), row.querySelector('.subject > *')].flatMap((part) => (part ? [part.cloneNode(true), ' '] : [])), parts.join(', '));
  }

  fit() {
    this.camera.fit(this.items.filter((item) => !item.stray));
    this.untouched = true;
    this.paint();
  }

  /** Paints a draft at the next frame, and in full once the moving stops. */
  moved() {
    this.untouched = false;
    cancelAnimationFrame(this.frame);
    clearTimeout(this.settling);
    this.frame = requestAnimationFrame(() => {
      this.paint({ ratio: devicePixelRatio, draft: true });
      this.settling = setTimeout(() => this.paint(), SETTLE_MILLISECONDS);
    });
  }

  paint({ ratio = Math.max(1.5, devicePixelRatio), draft = false } = {}) {
    this.painter.paint(this.items, this.camera, { ratio, draft, flat: this.figure.flat });
    const room = new Room(this.items.filter((item) => item.role === 'note'));
    const badges = this.placeBadges(room);
    const balloons = !draft && this.control('.numbers').checked ? placeBalloons(this, room) : [];
    drawBalloons(this.painter.context, balloons, this.selected);
    this.painter.badges(badges);
    this.badges = [...badges, ...balloons];
    this.element.dataset.painted = '';
  }

  // One badge for each marked callout; for a subject that has none, on its geometry.
  placeBadges(room) {
    const taken = new Set();
    const badges = [];
    for (const subject of this.subjects.filter((each) => each.tone)) {
      const callouts = this.calloutsOf(subject);
      const anchors = callouts.length ? callouts : this.itemsOf([...subject.lost, ...subject.geometry]);
      const shown = anchors.filter((item) => item.look && !isEmpty(item.box));
      if (shown.length === 0 || taken.has(shown[0])) continue;
      taken.add(shown[0]);
      const [x, y] = room.take(callouts.length ? middleOfText(shown) : this.camera.toScreen(shown[0].centre));
      badges.push({ x, y, tone: subject.tone, subject });
    }
    return badges;
  }

  /** Selects what is under a point. Another click goes on to the next subject that is there. */
  pick(x, y) {
    const badge = this.badges.find((each) => Math.hypot(each.x - x, each.y - y) < PICK_PIXELS);
    const notes = this.items.filter((item) => item.role === 'note' && item.keys.length && isNear(item, x, y));
    const face = this.painter.part.itemAt(x, y);
    this.onFace(face);
    const byCallout = this.subjects.filter((each) => notes.some((item) => hasKey(item, each.callouts)));
    const byFace = this.subjects.filter((each) => face && hasKey(face, each.geometry));
    const found = badge ? [badge.subject] : byCallout.length ? byCallout : byFace;
    this.untouched = false;
    // What was clicked is in sight already, and should stay under the pointer.
    this.picking = true;
    this.onPick(found[(found.indexOf(this.selected) + 1) % found.length]?.row);
    this.picking = false;
  }
}

function indexByKey(items) {
  const index = new Map();
  for (const item of items) item.keys.forEach((key) => append(index, key, item));
  return index;
}

function isNear({ box, screen, piece }, x, y) {
  const reach = PICK_PIXELS / 2;
  if (isEmpty(intersection(box, [x - reach, y - reach, x + reach, y + reach]))) return false;
  if (piece.labels.length) return true;
  const flat = (i) => [screen[3 * i], screen[3 * i + 1], 0];
  for (let i = 0; i < piece.firstLine; i++) if (length(minus(flat(i), [x, y, 0])) < reach) return true;
  let start = piece.firstLine;
  return piece.lines.some((count) => {
    const first = start;
    start += count;
    for (let i = first + 1; i < start; i++) if (distanceToChord([x, y, 0], flat(i - 1), flat(i)) < reach) return true;
    return false;
  });
}
