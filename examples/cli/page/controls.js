/** Joins the page's controls to the order, the picture and the editor. Names only ever become text. */
class Controls {
  constructor() {
    const byId = (id) => document.getElementById(id);
    const view = JSON.parse(byId('view').textContent);
    Object.assign(this, {byId, title: view.title, selected: null, shown: null, found: []});
    this.order = new Order(JSON.parse(byId('drawing').textContent));
    this.picture = new Picture(document.querySelector('#canvas svg'), this.order, view);
    this.editor = new Editor(this.order, this.picture, () => {
      byId('undo').disabled = this.editor.past.length === 0;
      byId('redo').disabled = this.editor.future.length === 0;
    });
    this.pointers = new Pointers(this);
    document.title = this.order.drawing.title ?? view.title;
    document.body.classList.toggle('nested', this.picture.isNested);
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
    this.pointers.listen();
    new Keys(this).listen();
  }

  /** What moves with a dot. */
  get mode() { return this.byId('mode').value; }

  letGo() {
    this.pointers.abandon();
    this.select(null);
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
    const {label, input_id, style: {tooltip, url} = {}} = this.order.nodes[id];
    const parts = [make('h2', label || input_id || ''), make('p', `${up.size - 1} above, ${down.size - 1} below`)];
    if (tooltip) parts.push(make('p', tooltip));
    if (url) parts.push(Object.assign(make('a', url), {href: url, target: '_blank', rel: 'noopener noreferrer'}));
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
    const plain = (text) => text.normalize('NFD').replace(/[\u0300-\u036f]/g, '').replace(/\s+/g, ' ')
        .toLowerCase();
    const query = plain(this.byId('search').value.trim());
    const matches = (node) =>
        [node.label, node.input_id ?? '', ...node.objects, ...node.attributes].some(
            (name) => plain(name).includes(query));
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
