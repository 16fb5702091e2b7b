/** Joins the page's controls to the order, the picture and the editor. Names only ever become text. */
class Controls {
  constructor() {
    const byId = (id) => document.getElementById(id);
    const view = JSON.parse(byId('view').textContent);
    Object.assign(this, {byId, title: view.title, selected: null, shown: null, press: null, found: []});
    document.title = view.title;
    this.order = new Order(JSON.parse(byId('drawing').textContent));
    this.picture = new Picture(document.querySelector('#canvas svg'), this.order, view);
    this.editor = new Editor(this.order, this.picture, () => {
      byId('undo').disabled = this.editor.past.length === 0;
      byId('redo').disabled = this.editor.future.length === 0;
    });
    this.picture.fit();
  }

  listen() {
    const {byId, editor, picture} = this;
    const buttons = {
      'undo': () => editor.undo(),
      'redo': () => editor.redo(),
      'zoom-in': () => picture.zoom(1.4),
      'zoom-out': () => picture.zoom(1 / 1.4),
      'fit': () => picture.fit(),
      'save-json': () => this.save('drawing.json', 'application/json', JSON.stringify(this.order.drawing)),
      'save-svg': () => this.save('svg', 'image/svg+xml', picture.serialise()),
    };
    for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener('click', action);
    byId('search').addEventListener('input', () => this.search());
    byId('search').addEventListener('keydown', ({key}) => key === 'Enter' && this.nextMatch());
    document.addEventListener('keydown', (event) => this.onKey(event));
    picture.svg.addEventListener('pointerdown', (event) => this.onPress(event));
    picture.svg.addEventListener('pointermove', (event) => this.onMove(event));
    picture.svg.addEventListener('pointerup', () => this.onRelease());
    picture.svg.addEventListener('pointercancel', () => this.abandon());
    picture.svg.addEventListener('pointerleave', () => this.focus(this.selected));
    picture.svg.addEventListener('wheel', (event) => {
      event.preventDefault();
      picture.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), picture.pageAt(event));
    }, {passive: false});
  }

  onKey(event) {
    const key = event.key.toLowerCase();
    if (key === 'escape') {
      this.abandon();
      this.select(null);
    }
    if (event.target.id === 'search' || !(event.ctrlKey || event.metaKey)) return;
    if (key === 'y' || (key === 'z' && event.shiftKey)) {
      this.editor.redo();
    } else if (key === 'z') {
      this.editor.undo();
    }
  }

  onPress(event) {
    if (event.button !== 0 || !event.isPrimary) return;
    this.picture.svg.setPointerCapture(event.pointerId);
    this.press = {id: this.picture.elementAt(event), at: this.picture.pageAt(event), hasMoved: false};
    const mode = event.shiftKey ? 'up' : event.altKey ? 'down' : this.byId('mode').value;
    const label = this.picture.labelAt(event);
    if (label && this.press.id === Number(label.dataset.id)) {
      this.editor.beginLabel(label);
    } else if (this.press.id !== null && !this.picture.isNested) {
      this.editor.begin(this.press.id, mode);
    }
  }

  onMove(event) {
    const {picture, press} = this;
    if (!press) return this.focus(picture.elementAt(event) ?? this.selected);
    const at = picture.pageAt(event);
    const [dx, dy] = [at.x - press.at.x, at.y - press.at.y];
    press.hasMoved ||= Math.hypot(dx, dy) > 3 * picture.pixel * picture.scale;
    if (!press.hasMoved || !event.isPrimary) return;
    if (!this.editor.drag) return picture.pan(-dx, -dy);
    if (this.editor.drag.label) return this.editor.moveLabel(dx, dy);
    this.editor.move(...picture.toDrawing(dx, dy), this.byId('snap').checked);
  }

  onRelease() {
    if (this.editor.drag) this.editor.end();
    if (this.press && !this.press.hasMoved) this.select(this.press.id);
    this.press = null;
  }

  abandon() {
    this.editor.cancel();
    this.press = null;
  }

  select(id) {
    this.selected = id;
    this.focus(id);
  }

  focus(id) {
    if (id === this.shown) return;
    this.shown = id;
    const [up, down] = id === null ? [new Set(), new Set()] : [this.order.upSet(id), this.order.downSet(id)];
    this.picture.svg.classList.toggle('focused', id !== null);
    this.picture.mark('up', up, true);
    this.picture.mark('down', down, true);
    this.byId('details').replaceChildren(...(id === null ? [] : this.describe(id, up, down)));
  }

  describe(id, up, down) {
    const make = (tag, textContent, className = '') =>
        Object.assign(document.createElement(tag), {textContent, className});
    const parts = [make('h2', this.order.nodes[id].label), make('p', `${up.size - 1} above, ${down.size - 1} below`)];
    for (const [kind, title] of [['attribute', 'Intent'], ['object', 'Extent']]) {
      const entries = this.order.inherited(id, kind);
      if (entries.length === 0) continue;
      const list = make('ul', '', `${kind}s`);
      for (const {name, isOwn} of entries) list.append(make('li', name, isOwn ? 'own' : ''));
      parts.push(make('h2', `${title} (${entries.length})`), list);
    }
    return parts;
  }

  search() {
    const plain = (text) => text.normalize('NFD').replace(/[\u0300-\u036f]/g, '').toLowerCase();
    const query = plain(this.byId('search').value.trim());
    const matches = (node) =>
        [node.label, ...node.objects, ...node.attributes].some((name) => plain(name).includes(query));
    this.found = query ? this.order.nodes.filter(matches).map((node) => node.id) : [];
    this.picture.mark('match', new Set(this.found), false);
    this.byId('matches').value = query ? `${this.found.length} found` : '';
  }

  nextMatch() {
    if (this.found.length === 0) return;
    this.select(this.found[(this.found.indexOf(this.selected) + 1) % this.found.length]);
    const {x, y} = this.picture.toPage(this.order.nodes[this.selected]);
    this.picture.pan(x - this.picture.centre.x, y - this.picture.centre.y);
    this.picture.zoom(Math.max(1, this.picture.pixel * this.picture.scale));  // enough to read it
  }

  save(ending, type, content) {
    const href = URL.createObjectURL(new Blob([content], {type}));
    const download = `${this.title.replace(/\.drawing$/, '')}.${ending}`;
    Object.assign(document.createElement('a'), {href, download}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }
}

new Controls().listen();
