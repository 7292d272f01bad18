// Brings a report to life when it is first shown. In a batch, the address says which one that is.

const started = new Set();

/** A card about a callout belongs to the row of what the callout shows. */
const isAbout = (card, row) => !!row && keysOf(row.dataset.also).add(row.dataset.key).has(card.dataset.row);

async function start(report) {
  started.add(report);
  const panel = report.querySelector('.subjects');
  const picture = report.querySelector('.picture');
  const table = panel && new Table(panel);
  const cards = [...report.querySelectorAll('.card')];
  const candidates = new Candidates(report);
  let viewer;
  table?.onSelect((row) => {
    for (const card of cards) card.classList.toggle('current', isAbout(card, row));
    viewer?.select(row);
    candidates.followSelection();
  });
  for (const card of cards) {
    card.querySelector('.show')?.addEventListener('click', () => {
      table.select(table.rows.find((row) => row.dataset.key === card.dataset.row) ?? table.rows.find((row) => isAbout(card, row)));
      report.querySelector('.work').scrollIntoView({ block: 'nearest' });
      table.selected?.focus({ preventScroll: true });
    });
  }
  addEventListener('keydown', (event) => {
    if (!table || report.offsetParent === null || event.target.matches('input, select')) return;
    if (event.key === 'Escape') table.select(undefined);
    if (event.key === '/') {
      event.preventDefault();
      table.search.focus();
    }
  });
  if (!picture) return;
  picture.querySelector('.wide').addEventListener('click', ({ target }) => {
    target.setAttribute('aria-pressed', picture.classList.toggle('enlarged'));
    picture.scrollIntoView({ block: 'nearest' });
  });
  const caption = picture.querySelector('.caption');
  caption.textContent = 'Drawing\u2026';
  try {
    viewer = await Viewer.open(picture, table?.rows ?? [], (row) => table?.select(row));
    candidates.drawIn(viewer);
    if (table?.selected) viewer.select(table.selected);
    performance.mark('painted');
    await exploreParts(report, viewer, table);
  } catch (error) {
    caption.textContent = 'This browser could not draw the picture.';
    throw error;
  }
}

function startWhatShows() {
  for (const report of document.querySelectorAll('.report:not(.paged), .report:target')) {
    if (!started.has(report)) start(report);
  }
}

document.querySelectorAll('.overview .list').forEach((panel) => new Table(panel));
addEventListener('beforeprint', () => document.querySelectorAll('.rule:has(.warn)').forEach((rule) => (rule.open = true)));
// An address that names a file at first has no target until the page is loaded.
for (const event of ['load', 'hashchange']) addEventListener(event, startWhatShows);
startWhatShows();
