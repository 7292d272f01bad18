// Searches, filters and sorts a table, and lets its rows be selected by mouse or keyboard.

const COLLATOR = new Intl.Collator('en', { numeric: true });

class Table {
  constructor(panel) {
    this.panel = panel;
    this.body = panel.querySelector('tbody');
    this.rows = [...this.body.rows];
    this.search = panel.querySelector('input');
    this.filters = [...panel.querySelectorAll('select')];
    this.texts = new Map(this.rows.map((row) => [row, [...[...row.cells].map((cell) => cell.textContent), row.dataset.words].join(' ').toLowerCase()]));
    panel.querySelector('.tools').addEventListener('input', () => this.filter());
    panel.querySelector('.tools').addEventListener('change', () => this.filter());
    for (const heading of panel.querySelectorAll('th')) heading.addEventListener('click', () => this.sort(heading));
    this.filter();
  }

  shown() {
    return [...this.body.rows].filter((row) => !row.hidden);
  }

  filter() {
    const words = this.search.value.toLowerCase().split(/\s+/);
    const chosen = this.filters.filter((choice) => choice.selectedIndex > 0);
    for (const row of this.rows) {
      row.hidden = !(
        words.every((word) => this.texts.get(row).includes(word)) &&
        chosen.every((choice) => row.dataset[choice.dataset.filter].split(',').includes(choice.value))
      );
    }
    this.panel.querySelector('.shown').textContent = `${this.shown().length} of ${this.rows.length} shown`;
    this.offerFocus();
  }

  sort(heading) {
    const sense = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
    for (const other of heading.parentNode.cells) other.removeAttribute('aria-sort');
    heading.setAttribute('aria-sort', sense > 0 ? 'ascending' : 'descending');
    const value = ({ cells }) => (cells[heading.cellIndex].dataset.sort ?? '') + cells[heading.cellIndex].textContent;
    this.body.append(...[...this.rows].sort((a, b) => sense * COLLATOR.compare(value(a), value(b))));
    this.offerFocus();
  }

  /** Makes the rows selectable. The listener gets the selected row, or nothing. */
  onSelect(listener) {
    this.listener = listener;
    this.body.addEventListener('click', (event) => this.select(event.target.closest('tr')));
    this.body.addEventListener('keydown', (event) => {
      const rows = this.shown();
      const at = rows.indexOf(event.target);
      const moves = { ArrowDown: at + 1, ArrowUp: at - 1, PageDown: at + 10, PageUp: at - 10, Home: 0, End: rows.length, Enter: at, ' ': at };
      if (!(event.key in moves)) return;
      event.preventDefault();
      this.select(rows[Math.max(0, Math.min(rows.length - 1, moves[event.key]))]);
      this.selected.focus({ preventScroll: true });
    });
    this.offerFocus();
  }

  select(row) {
    this.selected?.removeAttribute('aria-current');
    this.selected = row;
    if (row?.hidden) {
      this.search.value = '';
      this.filters.forEach((choice) => (choice.selectedIndex = 0));
      this.filter();
    }
    row?.setAttribute('aria-current', 'true');
    row?.scrollIntoView({ block: 'nearest' });
    this.offerFocus();
    this.listener(row);
  }

  // The table is one stop for the Tab key. Arrow keys move within it.
  offerFocus() {
    if (!this.listener) return;
    if (this.stop) this.stop.tabIndex = -1;
    this.stop = this.selected && !this.selected.hidden ? this.selected : this.shown()[0];
    if (this.stop) this.stop.tabIndex = 0;
  }
}
