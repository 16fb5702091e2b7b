/* global Plane */
/* exported Keys */

/** What the keyboard does on the picture. */
class Keys {
  static ways = {arrowleft: [-1, 0], arrowright: [1, 0], arrowup: [0, -1], arrowdown: [0, 1]};

  constructor(controls) {
    const {figure, picture: {view}, editor} = controls;
    Object.assign(this, {controls, figure, view, editor});
  }

  listen() {
    document.addEventListener('keydown', (event) => {
      const action = this.actionFor(event);
      if (!action) return;
      if (event.key !== 'Escape') event.preventDefault();
      action();
    });
  }

  actionFor(event) {
    const {controls, editor, view} = this;
    const key = event.key.toLowerCase();
    const isCommand = event.ctrlKey || event.metaKey;
    if (key === 'escape') return () => controls.letGo();
    // The search field keeps all keys that edit its text. The down arrow leaves it for the picture.
    if (event.target.id === 'search') return key === 'arrowdown' ? () => controls.picture.svg.focus() : null;
    if (isCommand && (key === 'y' || key === 'z')) return () => key === 'y' || event.shiftKey ? editor.redo() : editor.undo();
    if (event.target.tagName === 'SELECT' || event.altKey) return null;
    const way = Keys.ways[key];
    if (way) return () => isCommand ? this.pan(way) : event.shiftKey ? this.move(way) : this.step(way);
    if (isCommand) return null;
    if (key === 'enter' && !event.target.closest('header, aside, button')) return () => controls.panel.openLink();
    const zoomIn = () => view.zoom(1.4);
    return {'+': zoomIn, '=': zoomIn, '-': () => view.zoom(1 / 1.4), '0': () => view.fit()}[key];
  }

  pan(way) { this.view.pan(way.map((share) => 60 * share * this.view.pixel)); }

  /** Selects the nearest node that lies this way, or at first the one in the middle. */
  step([across, down]) {
    const {controls, figure, view} = this;
    const isFirst = controls.selected === null;
    const from = isFirst ? view.centre : figure.dot(controls.selected);
    let [found, least] = [null, Infinity];
    for (const {id} of figure.order.nodes) {
      const [x, y] = Plane.minus(figure.dot(id), from);
      const [ahead, aside] = [x * across + y * down, Math.abs(x * down - y * across)];
      const distance = isFirst ? Math.hypot(ahead, aside) : ahead > 1e-6 ? ahead + 2 * aside : Infinity;
      if (distance < least) [found, least] = [id, distance];
    }
    if (found === null) return;
    controls.select({id: found});
    view.reveal(figure.box(found));
  }

  move(way) {
    const {controls, editor, figure} = this;
    if (controls.selected === null || figure.isNested || editor.drag) return;
    editor.begin(`n${controls.selected}`, controls.mode);
    editor.move(way.map((share) => 6 * share), false);
    editor.end();
    this.view.reveal(figure.box(controls.selected));
  }
}
