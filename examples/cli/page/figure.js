/* global Plane */
/* exported Figure */

/**
 * The saved drawing's figure, with the user's edits. Every part follows from the figure as it came
 * and the edits alone, so undoing them gives it back exactly.
 *
 * An edit is a way on the page, under the key of a node ("n3"), of a text ("t7") or of the title.
 */
class Figure {
  constructor(order) {
    const {drawing} = order;
    this.order = order;
    this.home = {dots: [], texts: [], frames: [], captions: [], ...drawing.figure.scene};
    this.edits = new Map();
    this.hasBoxes = Boolean(this.home.boxes);
    this.isNested = Boolean(drawing.nesting);
    const direction = drawing.hints?.direction;
    /** On the page, the way to greater elements, and the way along a row. */
    [this.up, this.across] = drawing.figure.sideways ? [[direction === 'left' ? -1 : 1, 0], [0, 1]]
      : [[0, direction === 'down' ? 1 : -1], [1, 0]];
    const numbers = new Map(order.lines.map((ends, line) => [ends.join(' '), line]));
    this.styleOfLine = new Map((drawing.line_styles ?? []).map((own) => [numbers.get(own.edge.join(' ')), own]));
    /** For each text, the line that it stands on, if any. */
    this.lineOfText = this.home.texts.map(({kind, line_style}) =>
      kind === 'line' ? numbers.get(drawing.line_styles[line_style].edge.join(' ')) : undefined);
  }

  edit(key) { return this.edits.get(key) ?? [0, 0]; }

  way(id) { return this.edit(`n${id}`); }

  isMoved(id) { return this.edits.has(`n${id}`); }

  rise([x, y]) { return x * this.up[0] + y * this.up[1]; }

  dot(id) { return Plane.shifted(this.home.dots[id], this.way(id)); }

  box(id) {
    const [[x, y], radius] = [this.home.dots[id], this.home.dot_radius];
    return Plane.shifted(this.home.boxes?.[id] ?? [x - radius, y - radius, x + radius, y + radius], this.way(id));
  }

  homePath(line) { return this.home.paths?.[line] ?? this.order.lines[line].flatMap((id) => this.home.dots[id]); }

  /** A line's bends follow its ends in proportion, and go once nothing is in its way. */
  path(line) {
    const [ends, home] = [this.order.lines[line], this.homePath(line)];
    if (!ends.some((id) => this.isMoved(id))) return home;
    const points = Plane.points(home);
    if (this.order.drawing.figure.combs) return this.combPath(points, ends);
    const [first, last] = [points[0], points.at(-1)];
    const moved = points.map((point, i) => {
      const share = i === 0 ? 0 : this.rise(Plane.minus(point, first)) / this.rise(Plane.minus(last, first));
      return Plane.shifted(point, Plane.between(this.way(ends[0]), this.way(ends[1]), share));
    });
    const chord = [moved[0], moved.at(-1)];
    const isInTheWay = ({id}) => !ends.includes(id) && Plane.passesThrough(chord, this.box(id));
    return (points.length > 2 && this.order.nodes.some(isInTheWay) ? moved : chord).flat();
  }

  /** In a comb only the first and the last upright follow their nodes, and the buses stay between those. */
  combPath(points, ends) {
    const [unseen, radius] = [0.05, 5];
    const inRow = (point) => [point[0] * this.across[0] + point[1] * this.across[1], this.rise(point)];
    const onPage = ([x, y]) => [0, 1].map((k) => x * this.across[k] + y * this.up[k]);
    const anchors = points.filter((_, i) => points.length === 2 || i % 3 === 0).map(inRow);
    const [start, end] = [points[0], points.at(-1)].map((point, k) => inRow(Plane.shifted(point, this.way(ends[k]))));
    const isLevel = (i) => i > 0 && i < anchors.length && Math.abs(anchors[i][0] - anchors[i - 1][0]) > unseen;
    const buses = [];
    anchors.forEach(([x, y], i) => {
      if (isLevel(i) && !isLevel(i - 1)) buses.push({y});
      if (isLevel(i)) buses.at(-1).to = x;
    });
    if (buses.length === 0) buses.push({y: (anchors[0][1] + anchors.at(-1)[1]) / 2});
    buses.at(-1).to = end[0];
    const stem = Math.min(2 * radius, (end[1] - start[1]) / 2);
    const corners = [start];
    for (const {y, to} of buses) {
      const [from, level] = [corners.at(-1)[0], Math.min(Math.max(y, start[1] + stem), end[1] - stem)];
      if (Math.abs(to - from) > unseen) corners.push([from, level], [to, level]);
    }
    return Plane.rounded([...corners, end].map(onPage), radius).flat();
  }

  /** With `way`, how far it is from where it came. */
  text(i) {
    const [home, line] = [this.home.texts[i], this.lineOfText[i]];
    let carried = this.way(home.node);
    if (line !== undefined && this.order.lines[line].some((id) => this.isMoved(id))) {
      const {point, share} = Plane.foot(Plane.flattened(this.homePath(line)), Plane.centre(home.box));
      carried = Plane.minus(Plane.pointAt(Plane.flattened(this.path(line)), share), point);
    }
    const way = Plane.shifted(carried, this.edit(`t${i}`));
    const text = {...home, box: Plane.shifted(home.box, way)};
    if (line === undefined && this.edits.has(`t${i}`)) {
      const dot = this.dot(home.node);
      text.leader = Plane.distance(dot, Plane.nearest(text.box, dot)) > Figure.leaderFrom;
    }
    return {text, way};
  }

  static leaderFrom = 22;

  /** Each keeps the margins that it had round what it holds. */
  frames() {
    const groups = this.order.drawing.groups ?? [];
    const frames = [...this.home.frames];
    for (let g = frames.length - 1; g >= 0; --g) {
      const contents = (boxOf, inner) => Plane.enclosing([
        ...groups[g].members.map(boxOf), ...inner.filter((_, i) => groups[i].parent === g).map(({box}) => box)]);
      const before = contents((id) => this.home.boxes[id], this.home.frames);
      const now = contents((id) => this.box(id), frames);
      const home = frames[g];
      const box = home.box.map((side, i) => side + (now[i] - before[i]));
      const titleBox = Plane.shifted(home.title_box, Plane.minus(box.slice(0, 2), home.box));
      box[2] = Math.max(box[2], titleBox[2] + Math.min(4, home.box[2] - home.title_box[2]));
      frames[g] = {...home, box, title_box: titleBox};
    }
    return frames;
  }

  /** Whether a group is this one, or lies within it. */
  isWithin(inner, group) {
    return inner === group || (inner !== undefined && this.isWithin(this.order.drawing.groups[inner].parent, group));
  }

  /** Whether a frame lies over one that does not hold it. */
  framesOverlap(frames) {
    return frames.some(({box}, g) =>
      frames.slice(0, g).some((other, earlier) => Plane.overlap(box, other.box) && !this.isWithin(g, earlier)));
  }

  /** The nodes that lie in the frame of a group that they do not belong to. */
  strangers(frames) {
    const groupOf = new Map(frames.flatMap((_, g) => this.order.drawing.groups[g].members.map((id) => [id, g])));
    const isStranger = (id, box) => frames.some((frame, g) => Plane.overlap(frame.box, box) && !this.isWithin(groupOf.get(id), g));
    return this.order.nodes.map(({id}) => id).filter((id) => isStranger(id, this.box(id)));
  }

  /** How far a set may move down and up, while each line still rises from one node to the other. */
  riseRange(members) {
    const margin = this.hasBoxes ? 4 : 8;
    let [low, high] = [-Infinity, Infinity];
    this.order.lines.forEach(([lower, upper], line) => {
      if (members.has(lower) === members.has(upper)) return;
      const points = Plane.points(this.path(line));
      const slack = Math.max(0, this.rise(Plane.minus(points.at(-1), points[0])) - margin);
      if (members.has(lower)) high = Math.min(high, slack);
      if (members.has(upper)) low = Math.max(low, -slack);
    });
    return {low, high};
  }

  /** The nodes that lie on another, or on a foreign line, because of one of these. */
  clashes(causes) {
    const {nodes, lines, linesAt} = this.order;
    const found = new Set();
    if (this.isNested || causes.length * lines.length > 2e5) return found;
    const boxes = nodes.map(({id}) => this.box(id));
    const radius = this.home.dot_radius;
    const polylines = lines.map((_, line) => Plane.flattened(this.path(line)));
    const meet = (id, line) => {
      if (lines[line].includes(id) || !Plane.passesThrough(polylines[line], boxes[id])) return;
      if (this.hasBoxes || Plane.foot(polylines[line], this.dot(id)).distance < radius - 0.2) found.add(id);
    };
    for (const id of causes) {
      for (const {id: other} of nodes) {
        const overlaps = other !== id && Plane.overlap(boxes[id], boxes[other]) &&
          (this.hasBoxes || Plane.distance(this.dot(id), this.dot(other)) < 2 * radius - 0.1);
        if (overlaps) found.add(id).add(other);
        for (const line of linesAt[id]) meet(other, line);
      }
      lines.forEach((_, line) => meet(id, line));
    }
    return found;
  }

  /** The saved drawing of what is seen. */
  saved() {
    const drawing = structuredClone(this.order.drawing);
    const {nodes, figure: {scale, scene}} = drawing;
    if (!scene) return drawing;
    for (const node of nodes) {
      const way = this.way(node.id);
      node.x += (way[0] * this.across[0] + way[1] * this.across[1]) / scale;
      node.y += this.rise(way) / scale;
    }
    const renew = (key, part) => scene[key] &&= scene[key].map((_, i) => part(i));
    renew('dots', (id) => this.dot(id));
    renew('boxes', (id) => this.box(id));
    renew('paths', (line) => this.path(line));
    renew('texts', (i) => this.text(i).text);
    scene.frames &&= this.frames();
    for (const caption of scene.captions ?? []) {
      if (caption.title) caption.at = Plane.shifted(caption.at, this.edit('title'));
    }
    // A text that was dragged stays even when the others are placed afresh.
    scene.texts?.forEach(({node, kind, box, line_style}, i) => {
      const offset = Plane.minus(box.slice(0, 2), this.dot(node));
      const line = drawing.line_styles?.[line_style];
      if (line && (this.edits.has(`t${i}`) || line.text_place)) line.text_place = offset;
      if (line || !this.edits.has(`t${i}`)) return;
      nodes[node].label_places = {...nodes[node].label_places, [kind]: [...offset, box[2] - box[0]]};
    });
    return drawing;
  }
}
