/* global Editor, Figure, Keeper, Keys, Order, Panel, Picture, Plane, Pointers, Search */
/* exported Controls */

/** Joins the page's controls to the order, the picture and the editor. */
class Controls {
  constructor() {
    const byId = (id) => document.getElementById(id);
    const source = byId('drawing').textContent;
    const view = JSON.parse(byId('view').textContent);
    const plainForms = new Map(view.plain);
    const plain = (text) => plainForms.get(text) ?? text;
    Object.assign(this, {byId, plain, name: view.title, selection: {id: null}, shown: null});
    this.order = new Order(JSON.parse(source));
    this.figure = new Figure(this.order);
    this.picture = new Picture(document.querySelector('#canvas svg'), this.figure);
    this.editor = new Editor(this.picture, () => this.keepState());
    this.keeper = new Keeper(this.editor, source);
    this.panel = new Panel(byId('details'), this.figure, plain);
    this.search = new Search(this.figure, plain);
    this.pointers = new Pointers(this);
    document.body.classList.toggle('nested', this.figure.isNested);
    document.body.classList.toggle('boxes', this.figure.hasBoxes);
    this.keeper.restore();
    byId('set-aside').hidden = this.keeper.setAside().length === 0;
    this.showState();
    this.picture.view.fit();
  }

  showState() {
    const {byId, editor, keeper} = this;
    byId('undo').disabled = editor.past.length === 0;
    byId('redo').disabled = editor.future.length === 0;
    byId('unsaved').hidden = !keeper.isUnsaved;
    document.title = (keeper.isUnsaved ? '* ' : '') + this.plain(this.order.drawing.title ?? this.name);
  }

  keepState() {
    this.keeper.store();
    this.showState();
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
        this.keepState();
      },
      'dismiss': () => {
        this.keeper.markTold();
        byId('set-aside').hidden = true;
      },
      'save-svg': () => this.save('svg', 'image/svg+xml', picture.serialise(this.order.drawing.figure.text_size / 12)),
    };
    for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener('click', action);
    byId('search').addEventListener('input', () => this.find());
    byId('search').addEventListener('keydown', ({key}) => key === 'Enter' && this.nextMatch());
    this.pointers.listen();
    new Keys(this).listen();
  }

  /** What moves with a dot. */
  get mode() { return this.byId('mode').value; }

  letGo() {
    this.pointers.abandon();
    this.select({id: null});
  }

  /** The id of the selected node, or null. */
  get selected() { return this.selection.id; }

  /** A target is a node's `id`, or with an id of null perhaps a `line` or a `group`. */
  select(target) {
    [this.selection, this.shown] = [target, undefined];
    this.focus(target.id);
  }

  focus(id) {
    if (id === this.shown) return;
    this.shown = id;
    const [up, down] = id === null ? [new Set(), new Set()] : [this.order.upSet(id), this.order.downSet(id)];
    this.picture.svg.classList.toggle('focused', id !== null);
    this.picture.mark('up', up, true);
    this.picture.mark('down', down, true);
    this.panel.show({...this.selection, id}, up, down);
  }

  find() {
    const query = this.byId('search').value.trim();
    this.search.find(query);
    this.picture.markShapes('match', this.search.found.flatMap((target) => this.picture.shapesOf(target)));
    this.byId('matches').value = query ? `${this.search.found.length} found` : '';
  }

  nextMatch() {
    const target = this.search.next();
    if (!target) return;
    this.select(target);
    const {view} = this.picture;
    const {x, y, width, height} = this.picture.shapesOf(target)[0].getBoundingClientRect();
    view.pan(Plane.minus(view.pageAt({clientX: x + width / 2, clientY: y + height / 2}), view.centre));
    view.zoom(Math.max(1, view.pixel));  // enough to read it
  }

  save(ending, type, content) {
    const href = URL.createObjectURL(new Blob([content], {type}));
    const download = `${this.name.replace(/\.drawing$/, '')}.${ending}`;
    Object.assign(document.createElement('a'), {href, download}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }
}
