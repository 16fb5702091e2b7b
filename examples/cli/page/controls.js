/* global Editor, Figure, Keeper, Keys, Order, Picture, Plane, Pointers */
/* exported Controls */

/** Joins the page's controls to the order, the picture and the editor. Names only ever become text. */
class Controls {
  constructor() {
    const byId = (id) => document.getElementById(id);
    const source = byId('drawing').textContent;
    Object.assign(this, {byId, selected: null, selectedLine: undefined, shown: null, found: [], hasFound: false});
    this.name = JSON.parse(byId('view').textContent).title;
    this.order = new Order(JSON.parse(source));
    this.figure = new Figure(this.order);
    this.picture = new Picture(document.querySelector('#canvas svg'), this.figure);
    this.keeper = new Keeper(this.figure, source);
    this.editor = new Editor(this.picture, () => this.showState());
    this.pointers = new Pointers(this);
    document.body.classList.toggle('nested', this.figure.isNested);
    document.body.classList.toggle('boxes', this.figure.hasBoxes);
    this.editor.show(this.keeper.stored());
    if (this.figure.edits.size > 0) this.editor.past.push(new Map());
    this.showState();
    this.picture.view.fit();
  }

  showState() {
    const {byId, editor, keeper} = this;
    byId('undo').disabled = editor.past.length === 0;
    byId('redo').disabled = editor.future.length === 0;
    byId('unsaved').hidden = !keeper.isUnsaved;
    document.title = (keeper.isUnsaved ? '* ' : '') + (this.order.drawing.title ?? this.name);
    keeper.store();
  }

  listen() {
    const {byId, editor, picture, picture: {view}} = this;
    const buttons = {
      'undo': () => editor.undo(),
      'redo': () => editor.redo(),
      'zoom-in': () => view.zoom(1.4),
      'zoom-out': () => view.zoom(1 / 1.4),
      'fit': () => view.fit(),
      'save-json': () => {
        this.save('drawing.json', 'application/json', JSON.stringify(this.figure.saved()));
        this.keeper.markSaved();
        this.showState();
      },
      'save-svg': () => this.save('svg', 'image/svg+xml', picture.serialise(this.order.drawing.figure.text_size / 12)),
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

  /** A node, or without one perhaps a line. */
  select(id, line) {
    [this.selected, this.selectedLine, this.shown] = [id, line, undefined];
    this.focus(id);
  }

  focus(id) {
    if (id === this.shown) return;
    this.shown = id;
    const [up, down] = id === null ? [new Set(), new Set()] : [this.order.upSet(id), this.order.downSet(id)];
    this.picture.svg.classList.toggle('focused', id !== null);
    this.picture.mark('up', up, true);
    this.picture.mark('down', down, true);
    this.byId('details').replaceChildren(...(id === null ? this.describeLine() : this.describe(id, up, down)));
  }

  static make(tag, textContent, className = '') { return Object.assign(document.createElement(tag), {textContent, className}); }

  static describeStyle({tooltip, url} = {}) {
    const link = url && Object.assign(Controls.make('a', url), {href: url, target: '_blank', rel: 'noopener noreferrer'});
    return [tooltip && Controls.make('p', tooltip), link].filter(Boolean);
  }

  nameOf(id) { return this.order.nodes[id].label || this.order.nodes[id].input_id || ''; }

  describeLine() {
    if (this.selectedLine === undefined) return [];
    const {edge, text, style} = this.figure.styleOfLine.get(this.selectedLine);
    const ends = edge.map((id) => this.nameOf(id)).join(' < ');
    return [Controls.make('h2', ends), Controls.make('p', text ?? ''), ...Controls.describeStyle(style)];
  }

  describe(id, up, down) {
    const {make} = Controls;
    const parts = [make('h2', this.nameOf(id)), make('p', `${up.size - 1} above, ${down.size - 1} below`),
      ...Controls.describeStyle(this.order.nodes[id].style)];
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
    this.hasFound = false;
    this.found = query ? this.order.nodes.filter(matches).map((node) => node.id) : [];
    this.picture.mark('match', new Set(this.found), false);
    this.byId('matches').value = query ? `${this.found.length} found` : '';
  }

  nextMatch() {
    if (this.found.length === 0) return;
    this.select(this.found[(this.found.indexOf(this.selected) + 1) % this.found.length]);
    this.hasFound = true;
    const {view} = this.picture;
    view.pan(Plane.minus(this.figure.dot(this.selected), view.centre));
    view.zoom(Math.max(1, view.pixel));  // enough to read it
  }

  save(ending, type, content) {
    const href = URL.createObjectURL(new Blob([content], {type}));
    const download = `${this.name.replace(/\.drawing$/, '')}.${ending}`;
    Object.assign(document.createElement('a'), {href, download}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }
}
