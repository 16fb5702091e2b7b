/** The SVG on the page: keeps it in step with the order, and zooms it. */
class Picture {
  constructor(svg, order, {origin, labels, pointsPerUnit}) {
    const {scale, sideways} = order.drawing.figure;
    Object.assign(this, {svg, order, scale, sideways, origin, pointsPerUnit});
    this.dots = [...svg.querySelectorAll('.node')];
    // A nested diagram draws only the lines within its frames, and says which those are.
    this.isNested = Boolean(order.drawing.nesting);
    const drawn = [...svg.querySelectorAll('.edge')];
    const byEnds = new Map(drawn.map((line) => [line.dataset.ends, line]));
    this.lines = this.isNested ? order.edges.map((ends) => byEnds.get(ends.join(' '))) : drawn;
    this.labels = order.nodes.map(() => []);
    /** For each label, its box from its dot as the picture came: left, top, width and height. */
    this.labelHomes = new Map();
    svg.querySelectorAll('.label').forEach((label, i) => {
      this.labels[label.dataset.id].push(label);
      this.labelHomes.set(label, labels[i]);
    });
    this.lineTexts = new Map([...svg.querySelectorAll('.line-text')].map((text) => [text.dataset.ends, text]));
    for (const link of svg.querySelectorAll('a')) link.setAttribute('tabindex', -1);
    Picture.set(svg, {'tabindex': 0, 'role': 'application', 'aria-label': 'Diagram', 'aria-describedby': 'hint'});
    this.homes = order.nodes.map((node) => this.toPage(node));
    this.marked = new Map();
    document.body.style.setProperty('--bold', this.lines.length > 400 ? '0.7px' : '2px');
  }

  toPage({x, y}) {
    const [across, down] = this.sideways ? [y, x] : [x, -y];
    return {x: this.origin[0] + this.scale * across, y: this.origin[1] + this.scale * down};
  }

  /** A way on the page, as a way in the drawing. */
  toDrawing(dx, dy) { return (this.sideways ? [dy, dx] : [dx, -dy]).map((length) => length / this.scale); }

  pageAt({clientX, clientY}) {
    return new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }

  /** The length in the drawing of one pixel on the screen. */
  get pixel() { return 1 / (this.scale * this.svg.getScreenCTM().a); }

  /** In pixels. A finger is less exact than a mouse. */
  static reachOf({pointerType}) { return pointerType === 'touch' ? 20 : 9; }

  /** The element under the pointer. Dots can be tiny, so one nearby counts too. */
  elementAt(event) {
    const at = this.pageAt(event);
    let found = event.target.closest?.('[data-id]')?.dataset.id;
    let least = (found === undefined ? Picture.reachOf(event) : 9) * this.pixel * this.scale;
    this.order.nodes.forEach((node, id) => {
      const dot = this.toPage(node);
      const distance = Math.hypot(dot.x - at.x, dot.y - at.y);
      if (distance < least) [found, least] = [id, distance];
    });
    return found === undefined ? null : Number(found);
  }

  /** The label under the pointer, if it is one that can be moved by itself. */
  labelAt(event) {
    const label = event.target.closest?.('.label');
    return label && !this.isNested && !this.svg.querySelector('.box') ? label : null;
  }

  static kindOf(label) { return label.classList[1]; }

  /** Where a label's box is from its dot: left, top and width. */
  placeOf(label) {
    return this.order.nodes[label.dataset.id].label_places?.[Picture.kindOf(label)] ??
        this.labelHomes.get(label).slice(0, 3);
  }

  updateLabel(label, {x, y}) {
    const home = this.homes[label.dataset.id];
    const [homeLeft, homeTop, width, height] = this.labelHomes.get(label);
    const [left, top] = this.placeOf(label);
    const [dx, dy] = [left - homeLeft, top - homeTop];
    label.setAttribute('transform', `translate(${x - home.x + dx} ${y - home.y + dy})`);
    label.querySelector('.leader')?.remove();
    const end = {x: Math.min(Math.max(0, left), left + width), y: Math.min(Math.max(0, top), top + height)};
    if (Math.hypot(end.x, end.y) < 22) return;
    const leader = document.createElementNS(this.svg.namespaceURI, 'line');
    const [x1, y1] = [home.x - dx, home.y - dy];
    Picture.set(leader, {
      'class': 'leader', 'stroke': '#555555', 'stroke-width': 0.8, 'stroke-dasharray': '2 1.5',
      x1, y1, 'x2': x1 + end.x, 'y2': y1 + end.y,
    });
    label.prepend(leader);
  }

  static set(shape, values) { Object.entries(values).forEach((pair) => shape.setAttribute(...pair)); }

  update(id) {
    const at = this.toPage(this.order.nodes[id]);
    this.dots[id].setAttribute('transform', `translate(${at.x} ${at.y})`);
    for (const label of this.labels[id]) this.updateLabel(label, at);
    // Boxes are drawn over the lines, which so seem to end at them. Sideways, lines join their sides.
    const side = (end) => this.sideways ? (this.dots[end].querySelector('.box')?.getAttribute('width') ?? 0) / 2 : 0;
    for (const edge of this.order.edgesAt[id]) {
      const [lower, upper] = this.order.edges[edge];
      const [from, to] = [lower, upper].map((end) => this.toPage(this.order.nodes[end]));
      Picture.set(this.lines[edge], {x1: from.x + side(lower), y1: from.y, x2: to.x - side(upper), y2: to.y});
      const shift = (axis) => (from[axis] + to[axis] - this.homes[lower][axis] - this.homes[upper][axis]) / 2;
      this.lineTexts.get(`${lower} ${upper}`)?.setAttribute('transform', `translate(${shift('x')} ${shift('y')})`);
    }
  }

  /** Gives a CSS class to these elements alone, and if asked to the lines among them. */
  mark(name, members, withLines) {
    const shapes = new Set();
    for (const id of members) {
      for (const shape of [this.dots[id], ...this.labels[id]]) shapes.add(shape);
      for (const edge of withLines ? this.order.edgesAt[id] : []) {
        const line = this.lines[edge];
        if (line && this.order.edges[edge].every((end) => members.has(end))) shapes.add(line);
      }
    }
    for (const shape of this.marked.get(name) ?? []) shape.classList.toggle(name, shapes.has(shape));
    for (const shape of shapes) shape.classList.add(name);
    this.marked.set(name, shapes);
  }

  bounds() {
    const margin = 2;
    const boxes = [...this.svg.querySelectorAll('.nodes, .labels, .frames, .captions')]
                      .filter((group) => group.childElementCount > 0)
                      .map((group) => group.getBBox());
    if (boxes.length === 0) return {x: 0, y: 0, width: margin, height: margin};
    const x = Math.min(...boxes.map((box) => box.x)) - margin;
    const y = Math.min(...boxes.map((box) => box.y)) - margin;
    const width = Math.max(...boxes.map((box) => box.x + box.width)) + margin - x;
    const height = Math.max(...boxes.map((box) => box.y + box.height)) + margin - y;
    return {x, y, width, height};
  }

  show(box) {
    this.box = box;
    this.svg.setAttribute('viewBox', `${box.x} ${box.y} ${box.width} ${box.height}`);
  }

  get centre() { return {x: this.box.x + this.box.width / 2, y: this.box.y + this.box.height / 2}; }

  fit() {
    this.show(this.bounds());
    this.zoom(Math.min(0.95, 2 * this.pixel * this.scale));  // at most twice its natural size
  }

  pan(dx, dy) { this.show({...this.box, x: this.box.x + dx, y: this.box.y + dy}); }

  /** Pans to a point that is out of sight. */
  reveal({x, y}) {
    const [dx, dy] = [x - this.centre.x, y - this.centre.y];
    if (Math.abs(dx) > this.box.width / 2 || Math.abs(dy) > this.box.height / 2) this.pan(dx, dy);
  }

  zoom(factor, about = this.centre) {
    const {x, y, width, height} = this.box;
    const size = Math.max(width, height) / factor;
    if ((factor > 1 && size < 20) || (factor < 1 && size > 1e6)) return;
    this.show({
      x: about.x + (x - about.x) / factor,
      y: about.y + (y - about.y) / factor,
      width: width / factor,
      height: height / factor,
    });
  }

  /** The whole picture as a file, without the marks of this page. */
  serialise() {
    const copy = this.svg.cloneNode(true);
    const {x, y, width, height} = this.bounds();
    for (const shape of [copy, ...copy.querySelectorAll('.up, .down, .match')]) {
      shape.classList.remove('up', 'down', 'match', 'focused');
    }
    for (const shape of [copy, ...copy.querySelectorAll('a')]) {
      for (const name of ['tabindex', 'role', 'aria-label', 'aria-describedby']) shape.removeAttribute(name);
    }
    const inPoints = (length) => `${length * this.pointsPerUnit}pt`;
    Picture.set(copy, {width: inPoints(width), height: inPoints(height), viewBox: `${x} ${y} ${width} ${height}`});
    Picture.set(copy.querySelector('.background'), {x, y, width, height});
    return new XMLSerializer().serializeToString(copy);
  }
}
