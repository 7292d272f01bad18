// The product tree, which isolates a part, and the answer to a click on a face.

const RELATIONS = { direct: 'Direct', boundary: 'On its boundary', indirect: 'Through a datum' };

async function exploreParts(report, viewer, table) {
  const data = report.querySelector('script.faces');
  if (!data) return;
  const bytes = Uint8Array.from(atob(data.textContent), (letter) => letter.charCodeAt(0));
  const model = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
  const facts = Object.assign(document.createElement('div'), { className: 'face-facts', hidden: true });
  facts.setAttribute('role', 'status');
  viewer.control('.stage').after(facts);
  viewer.onFace = (item) => tellOfFace(facts, item?.keys.find((key) => key in model.faces), model, table);
  const buttons = [...report.querySelectorAll('.parts button')];
  for (const button of buttons) {
    button.addEventListener('click', () => {
      const chosen = button.getAttribute('aria-pressed') === 'true' ? undefined : button;
      buttons.forEach((each) => each.setAttribute('aria-pressed', each === chosen));
      isolate(chosen, model, viewer, table);
    });
  }
}

/** Shows a part with its components and their callouts, or with no button everything. */
function isolate(button, model, viewer, table) {
  const names = new Set([...(button?.parentNode.querySelectorAll('button') ?? [])].map((each) => each.dataset.part));
  const keys = new Set(Object.keys(model.faces).filter((face) => names.has(model.faces[face].part)));
  for (const { row, callouts, lost, geometry } of viewer.subjects) {
    if (names.has(row.dataset.part)) [...callouts, ...lost, ...geometry].forEach((key) => keys.add(key));
  }
  // A part that lies in another file has nothing here to show.
  const drawn = viewer.itemsOf(keys).length > 0;
  viewer.admits = (item) => !drawn || hasKey(item, keys);
  viewer.assignLooks();
  viewer.fit();
  const choice = table?.filters.find((each) => each.dataset.filter === 'part');
  if (!choice) return;
  choice.selectedIndex = Math.max(0, [...choice.options].findIndex((option) => names.size === 1 && names.has(option.value)));
  table.filter();
}

function tellOfFace(facts, number, model, table) {
  facts.hidden = !number;
  if (!number) return;
  const face = model.faces[number];
  const line = (...content) => {
    const paragraph = document.createElement('p');
    paragraph.append(...content);
    return paragraph;
  };
  const mention = (id) => {
    const row = table?.rows.find((each) => each.dataset.key === id);
    const element = Object.assign(document.createElement(row ? 'button' : 'span'), { textContent: `${model.subjects[id]} #${id}` });
    if (row) element.addEventListener('click', () => table.select(row));
    return element;
  };
  const title = Object.assign(document.createElement('b'), { textContent: `Face #${number}` });
  const lines = Object.entries(RELATIONS)
    .filter(([relation]) => face[relation])
    .map(([relation, heading]) => line(`${heading}: `, ...face[relation].map(mention)));
  if (lines.length === 0) lines.push(line('Nothing is linked to it.'));
  if (model.unlinked) lines.push(line(`Unlinked callouts could not be judged: ${model.unlinked}.`));
  facts.replaceChildren(line(title, face.words && `: ${face.words}`, face.part && ` of ${face.part}`), ...lines);
}
