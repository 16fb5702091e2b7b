/* global Plane, View */
/* exported Picture */

/** The SVG on the page, which it keeps in step with the figure. */
class Picture {
  constructor(svg, figure) {
    const {order} = figure;
    const all = (selector) => [...svg.querySelectorAll(selector)];
    Object.assign(this, {svg, figure, order, view: new View(svg), marked: new Map()});
    this.nodes = all('.node');
    this.texts = all('.label, .line-text');
    this.groups = all('.group');
    this.titles = all('text.title');
    // A nested diagram draws only the lines within its frames, and says which those are.
    const byEnds = new Map(all('.edge').map((line) => [line.dataset.ends, line]));
    this.lines = figure.isNested ? order.lines.map((ends) => byEnds.get(ends.join(' '))) : all('.edge');
    this.textsOfNode = order.nodes.map(() => []);
    this.textOfLine = new Map();
    figure.lineOfText.forEach((line, i) => {
      if (line === undefined) this.textsOfNode[figure.home.texts[i].node].push(i);
      if (line !== undefined) this.textOfLine.set(line, i);
    });
    /** What `change` has overwritten: each shape's attributes as they came. */
    this.originals = new Map();
    for (const link of all('a')) link.setAttribute('tabindex', -1);
    Picture.set(svg, {'tabindex': 0, 'role': 'application', 'aria-label': 'Diagram', 'aria-describedby': 'hint'});
    const widest = all('.edges, .edge[stroke-width]').reduce((most, line) => Math.max(most, line.getAttribute('stroke-width')), 0);
    document.body.style.setProperty('--widest', `${widest}px`);
    document.body.style.setProperty('--bold', this.lines.length > 400 ? 0.7 : 2);
    this.updateFrames(figure.frames());
  }

  static set(shape, values) {
    for (const [name, value] of Object.entries(values)) {
      if (value === null) shape.removeAttribute(name);
      if (value !== null) shape.setAttribute(name, value);
    }
  }

  /** Unless `isEdited`, the shape gets back what it had. */
  change(shape, isEdited, values) {
    if (!this.originals.has(shape)) {
      this.originals.set(shape, Object.fromEntries(Object.keys(values).map((name) => [name, shape.getAttribute(name)])));
    }
    Picture.set(shape, isEdited ? values : this.originals.get(shape));
  }

  translate(shape, [dx, dy]) { Picture.set(shape, {transform: dx === 0 && dy === 0 ? null : `translate(${dx} ${dy})`}); }

  updateText(i) {
    const {text, way} = this.figure.text(i);
    const shape = this.texts[i];
    this.translate(shape, way);
    if (!this.figure.edits.has(`t${i}`) && !this.originals.has(shape)) return;
    if (!this.originals.has(shape)) this.originals.set(shape, shape.querySelector('.leader'));
    shape.querySelector('.leader')?.remove();
    if (!text.leader) return;
    let leader = this.originals.get(shape);
    if (this.figure.edits.has(`t${i}`)) {
      const dot = this.figure.dot(text.node);
      const [[x1, y1], [x2, y2]] = [dot, Plane.nearest(text.box, dot)].map((point) => Plane.minus(point, way));
      leader = document.createElementNS(this.svg.namespaceURI, 'line');
      Picture.set(leader, {'class': 'leader', 'stroke': '#555555', 'stroke-width': 0.8, 'stroke-dasharray': '2 1.5', x1, y1, x2, y2});
    }
    shape.querySelector('text').before(leader);
  }

  updateLine(line) {
    const [first, ...rest] = Plane.points(this.figure.path(line));
    const isEdited = this.order.lines[line].some((id) => this.figure.isMoved(id));
    const isStraight = (end) => Plane.distance(rest[end - 3] ?? first, rest[end - 2]) + Plane.distance(rest[end - 1], rest[end]) < 1e-6;
    const piece = (point, i) => i % 3 < 2 ? '' : isStraight(i) ? `L${point}` : `C${rest.slice(i - 2, i + 1).join(' ')}`;
    this.change(this.lines[line], isEdited, this.lines[line].tagName === 'line' ?
      {x1: first[0], y1: first[1], x2: rest[0][0], y2: rest[0][1]} :
      {d: `M${first}${rest.length === 1 ? `L${rest[0]}` : rest.map(piece).join('')}`.replaceAll(',', ' ')});
    if (this.textOfLine.has(line)) this.updateText(this.textOfLine.get(line));
  }

  /** Where frames overlap, all their fills go below all outlines and titles, as in the program's SVG. */
  updateGrounds(frames) {
    const outlines = this.groups.map((group) => group.querySelector('rect'));
    const grounds = [...this.svg.querySelectorAll('.group-ground')];
    this.frameFills ??= (grounds.length > 0 ? grounds : outlines).map((rect) => rect.getAttribute('fill'));
    for (const ground of grounds) ground.remove();
    const overlap = this.figure.framesOverlap(frames);
    outlines.forEach((outline, g) => {
      outline.setAttribute('fill', overlap ? 'none' : this.frameFills[g]);
      if (!overlap) return;
      const ground = outline.cloneNode();
      Picture.set(ground, {class: 'group-ground', fill: this.frameFills[g], stroke: null});
      (this.groups[0].closest('a') ?? this.groups[0]).before(ground);
    });
  }

  updateFrames(frames) {
    frames.forEach(({box, title_box}, g) => {
      const home = this.figure.home.frames[g];
      const isEdited = box.some((side, i) => side !== home.box[i]);
      this.change(this.groups[g].querySelector('rect'), isEdited, {x: box[0], y: box[1], width: box[2] - box[0], height: box[3] - box[1]});
      for (const text of this.groups[g].querySelectorAll('text')) this.translate(text, Plane.minus(title_box.slice(0, 2), home.title_box));
    });
    this.updateGrounds(frames);
  }

  /** After the edits under these keys have changed. */
  update(keys) {
    const lines = new Set();
    for (const key of keys) {
      const number = Number(key.slice(1));
      if (key === 'title') {
        for (const title of this.titles) this.translate(title, this.figure.edit(key));
      } else if (key[0] === 't') {
        this.updateText(number);
      } else {
        this.change(this.nodes[number], this.figure.isMoved(number), {transform: `translate(${this.figure.dot(number).join(' ')})`});
        for (const i of this.textsOfNode[number]) this.updateText(i);
        for (const line of this.order.linesAt[number]) lines.add(line);
      }
    }
    // Whether a line that has moved must bend depends on all nodes.
    this.order.lines.forEach((ends, line) => {
      if (lines.has(line) || (this.lines[line]?.tagName === 'path' && ends.some((id) => this.figure.isMoved(id)))) this.updateLine(line);
    });
    const frames = this.figure.frames();
    this.updateFrames(frames);
    this.markClashes(frames);
  }

  markClashes(frames) {
    const ids = this.order.nodes.map(({id}) => id);
    const hasRoom = this.figure.hasBoxes || ids.length <= 100;
    const causes = hasRoom && ids.length <= 200 ? ids : ids.filter((id) => this.figure.isMoved(id));
    this.mark('clash', new Set([...this.figure.clashes(causes), ...this.figure.strangers(frames)]), false);
  }

  /** What is under the pointer, or within `reach` pixels: a node's id, a line or a group, and the key of what can be dragged. */
  targetAt(event, reach) {
    const {figure, view} = this;
    const at = view.pageAt(event);
    const shape = event.target.closest?.('.node, .label, .line-text, text.title');
    const text = this.texts.indexOf(shape);
    let id = shape?.dataset.id === undefined ? null : Number(shape.dataset.id);
    let least = (shape ? (figure.hasBoxes ? 0 : 4) : reach) * view.pixel;
    let isOnDot = text < 0;
    for (const node of this.order.nodes) {
      const distance = Plane.distance(at, Plane.nearest(figure.box(node.id), at));
      if (distance < least) [id, least, isOnDot] = [node.id, distance, true];
    }
    if (id !== null) return {id, key: isOnDot || figure.hasBoxes ? `n${id}` : `t${text}`};
    if (text >= 0) return {id, key: `t${text}`, line: figure.lineOfText[text]};
    if (shape) return {id, key: 'title'};
    const group = figure.frames().findIndex(({title_box: [left, top, right, bottom]}) =>
      right > left && Plane.distance(at, Plane.nearest([left, top, right, bottom], at)) < least / 2);
    if (group >= 0) return {id, group};
    const isNear = (line) => line !== undefined && Plane.foot(Plane.flattened(figure.path(line)), at).distance < least;
    return {id, line: [...figure.styleOfLine.keys()].find(isNear)};
  }

  /** Gives a CSS class to these elements alone, and if asked to the lines among them. */
  mark(name, members, withLines) {
    const shapes = new Set();
    for (const id of members) {
      shapes.add(this.nodes[id]);
      for (const i of this.textsOfNode[id]) shapes.add(this.texts[i]);
      for (const line of withLines ? this.order.linesAt[id] : []) {
        if (!this.order.lines[line].every((end) => members.has(end))) continue;
        shapes.add(this.lines[line]).add(this.texts[this.textOfLine.get(line)]);
      }
    }
    this.markShapes(name, shapes);
  }

  /** The shapes that show a node, the text on a line, or a title. */
  shapesOf({id, line, group}) {
    if (id !== null) return [this.nodes[id], ...this.textsOfNode[id].map((i) => this.texts[i])];
    if (line !== undefined) return [this.texts[this.textOfLine.get(line)]];
    return group !== undefined ? [...this.groups[group].querySelectorAll('text')] : this.titles;
  }

  markShapes(name, list) {
    const shapes = new Set(list);
    shapes.delete(undefined);
    for (const shape of this.marked.get(name) ?? []) shape.classList.toggle(name, shapes.has(shape));
    for (const shape of shapes) shape.classList.add(name);
    this.marked.set(name, shapes);
  }

  /** The whole picture as a file, without the marks of this page. */
  serialise(pointsPerUnit) {
    const copy = this.svg.cloneNode(true);
    const {x, y, width, height} = this.view.bounds();
    for (const shape of [copy, ...copy.querySelectorAll('.up, .down, .match, .clash')]) {
      shape.classList.remove('up', 'down', 'match', 'clash', 'focused');
    }
    for (const shape of [copy, ...copy.querySelectorAll('a')]) {
      for (const name of ['tabindex', 'role', 'aria-label', 'aria-describedby']) shape.removeAttribute(name);
    }
    const inPoints = (length) => `${length * pointsPerUnit}pt`;
    Picture.set(copy, {width: inPoints(width), height: inPoints(height), viewBox: `${x} ${y} ${width} ${height}`});
    Picture.set(copy.querySelector('.background'), {x, y, width, height});
    return new XMLSerializer().serializeToString(copy);
  }
}
