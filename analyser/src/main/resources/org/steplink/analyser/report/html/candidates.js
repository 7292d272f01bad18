// The suggestions on the cards: shows one on the part, and copies its command line.

class Candidates {
  constructor(report) {
    this.buttons = [...report.querySelectorAll('.candidate')];
    for (const button of this.buttons) {
      button.addEventListener('click', () => {
        button.closest('.card').querySelector('.show')?.click();
        this.show(button);
        this.turnToShown();
      });
    }
    for (const button of report.querySelectorAll('.copy')) button.addEventListener('click', () => copyCommand(button));
  }

  drawIn(viewer) {
    this.viewer = viewer;
    this.best = viewer.tinted;
  }

  /** Shows the best candidate of the selected subject, or with none selected those of all. */
  followSelection() {
    this.show(this.buttons.find((button) => button.closest('.card.current')));
  }

  show(chosen) {
    for (const button of this.buttons) button.setAttribute('aria-pressed', button === chosen);
    if (!this.viewer || this.buttons.length === 0) return;
    this.viewer.tinted = chosen ? keysOf(chosen.dataset.geometry) : this.best;
    this.viewer.restyle();
  }

  turnToShown() {
    const { viewer } = this;
    if (!viewer?.selected || !viewer.control('.follow').checked) return;
    for (const item of viewer.items) item.chosen = (item.chosen && !item.solid) || hasKey(item, viewer.tinted);
    viewer.turnTo(viewer.selected);
  }
}

// A browser may keep the clipboard from a page that is a file. The selection can then be copied by hand.
async function copyCommand(button) {
  const command = button.previousElementSibling;
  getSelection().selectAllChildren(command);
  try {
    await navigator.clipboard.writeText(command.textContent);
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'Selected';
  }
  button.addEventListener('blur', () => (button.textContent = 'Copy'), { once: true });
}
