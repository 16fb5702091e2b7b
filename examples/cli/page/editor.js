/** Moves dots under the vertical invariant, and labels freely, with snapping and undo. */
class Editor {
  constructor(order, picture, onChange) {
    Object.assign(this, {order, picture, onChange, past: [], future: [], drag: null});
  }

  positions(members) {
    return new Map([...members].map((id) => {
      const {x, y, label_places} = this.order.nodes[id];
      return [id, {x, y, label_places}];
    }));
  }

  place(positions, dx = 0, dy = 0) {
    for (const [id, {x, y, label_places}] of positions) {
      Object.assign(this.order.nodes[id], {x: x + dx, y: y + dy, label_places});
      this.picture.update(id);
    }
  }

  beginLabel(label) {
    const id = Number(label.dataset.id);
    this.drag = {id, label, before: this.positions([id]), place: this.picture.placeOf(label)};
  }

  /** By pixels from where the drag began. */
  moveLabel(dx, dy) {
    const {id, label, place: [left, top, width]} = this.drag;
    const node = this.order.nodes[id];
    node.label_places = {...node.label_places, [Picture.kindOf(label)]: [left + dx, top + dy, width]};
    this.picture.update(id);
  }

  /** `mode` is dot, up or down. */
  begin(id, mode) {
    const {order} = this;
    const members = mode === 'up' ? order.upSet(id) : mode === 'down' ? order.downSet(id) : new Set([id]);
    this.drag = {
      id,
      before: this.positions(members),
      leeway: order.leeway(members, 8 / this.picture.scale),
      corners: order.parallelogramCorners(id, members),
      still: order.nodes.filter((node) => !members.has(node.id)),
    };
  }

  /** To a parallelogram if one is near, and else to the row or column of another dot. */
  snapped(point) {
    const reach = 7 * this.picture.pixel;
    const nearest = (targets, distance) => targets.reduce(
        (best, target) => distance(target) < (best ? distance(best) : reach) ? target : best, null);
    return nearest(this.drag.corners, ({x, y}) => Math.hypot(x - point.x, y - point.y) / 1.5) ?? {
      x: (nearest(this.drag.still, ({x}) => Math.abs(x - point.x)) ?? point).x,
      y: (nearest(this.drag.still, ({y}) => Math.abs(y - point.y)) ?? point).y,
    };
  }

  /** By an offset from where the drag began. */
  move(dx, dy, snaps) {
    const {id, before, leeway, still} = this.drag;
    const start = before.get(id);
    const wanted = {x: start.x + dx, y: start.y + dy};
    const target = snaps ? this.snapped(wanted) : wanted;
    const rise = Math.min(leeway.high, Math.max(leeway.low, target.y - start.y));
    const covers = ({x, y}) => Math.hypot(x - target.x, y - start.y - rise) * this.picture.scale < 1;
    if (!still.some(covers)) this.place(before, target.x - start.x, rise);
  }

  end() {
    const {id, before} = this.drag;
    const [start, now] = [before.get(id), this.order.nodes[id]];
    this.drag = null;
    if (start.x === now.x && start.y === now.y && start.label_places === now.label_places) return;
    this.past.push(before);
    this.future = [];
    this.onChange();
  }

  cancel() {
    if (this.drag) this.place(this.drag.before);
    this.drag = null;
  }

  travel(from, to) {
    if (this.drag || from.length === 0) return;
    const positions = from.pop();
    to.push(this.positions(positions.keys()));
    this.place(positions);
    this.onChange();
  }

  undo() { this.travel(this.past, this.future); }
  redo() { this.travel(this.future, this.past); }
}
