/** What the keyboard does on the picture. */
class Keys {
  static ways = {arrowleft: [-1, 0], arrowright: [1, 0], arrowup: [0, -1], arrowdown: [0, 1]};

  constructor(controls) {
    const {order, picture, editor} = controls;
    Object.assign(this, {controls, order, picture, editor});
  }

  listen() {
    document.addEventListener('keydown', (event) => {
      const action = this.actionFor(event);
      if (!action) return;
      if (event.target.id !== 'search') event.preventDefault();
      action();
    });
  }

  actionFor(event) {
    const {controls, editor, picture} = this;
    const key = event.key.toLowerCase();
    const isCommand = event.ctrlKey || event.metaKey;
    if (key === 'escape') return () => controls.letGo();
    if (event.target.id === 'search') return null;
    if (isCommand && (key === 'y' || key === 'z')) {
      return () => key === 'y' || event.shiftKey ? editor.redo() : editor.undo();
    }
    if (event.target.tagName === 'SELECT' || event.altKey) return null;
    const way = Keys.ways[key];
    if (way) return () => isCommand ? this.pan(way) : event.shiftKey ? this.move(way) : this.step(way);
    if (isCommand) return null;
    if (key === 'enter' && event.target === picture.svg) return () => document.querySelector('#details a')?.click();
    const zoomIn = () => picture.zoom(1.4);
    return {'+': zoomIn, '=': zoomIn, '-': () => picture.zoom(1 / 1.4), '0': () => picture.fit()}[key];
  }

  pan([across, down]) {
    const length = 60 * this.picture.pixel * this.picture.scale;
    this.picture.pan(across * length, down * length);
  }

  /** Selects the nearest dot that lies this way, or at first the one in the middle. */
  step([across, down]) {
    const {controls, order, picture} = this;
    const isFirst = controls.selected === null;
    const from = isFirst ? picture.centre : picture.toPage(order.nodes[controls.selected]);
    let [found, least] = [null, Infinity];
    for (const node of order.nodes) {
      const {x, y} = picture.toPage(node);
      const ahead = (x - from.x) * across + (y - from.y) * down;
      const aside = Math.abs((x - from.x) * down - (y - from.y) * across);
      const distance = isFirst ? Math.hypot(ahead, aside) : ahead > 1e-6 ? ahead + 2 * aside : Infinity;
      if (distance < least) [found, least] = [node.id, distance];
    }
    if (found === null) return;
    controls.select(found);
    picture.reveal(picture.toPage(order.nodes[found]));
  }

  move([across, down]) {
    const {controls, editor, picture} = this;
    const length = 6;
    if (controls.selected === null || picture.isNested || editor.drag) return;
    editor.begin(controls.selected, controls.mode);
    editor.move(...picture.toDrawing(across * length, down * length), false);
    editor.end();
  }
}
