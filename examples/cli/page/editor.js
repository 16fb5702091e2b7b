/* global Plane */
/* exported Editor */

/** Moves nodes so that every line still rises, and texts freely, with snapping and undo. */
class Editor {
  constructor(picture, onChange) {
    const {figure, order} = picture;
    Object.assign(this, {picture, figure, order, onChange, past: [], future: [], drag: null});
  }

  /** A map of edits is never changed once it is shown, so the history shares them. */
  show(edits) {
    const before = this.figure.edits;
    this.figure.edits = edits;
    this.picture.update([...new Set([...before.keys(), ...edits.keys()])].filter((key) => before.get(key) !== edits.get(key)));
  }

  /** `mode` is dot, up or down. */
  begin(key, mode) {
    const {order, figure} = this;
    this.drag = {before: figure.edits, keys: [key]};
    if (key[0] !== 'n') return;
    const id = Number(key.slice(1));
    const members = mode === 'up' ? order.upSet(id) : mode === 'down' ? order.downSet(id) : new Set([id]);
    Object.assign(this.drag, {
      id,
      keys: [...members].map((member) => `n${member}`),
      start: figure.dot(id),
      range: figure.riseRange(members),
      corners: order.parallelograms(id, members).map((ids) => ids.map((v) => figure.dot(v)))
        .map(([a, b, opposite]) => Plane.shifted(a, Plane.minus(b, opposite))),
      still: order.nodes.filter((node) => !members.has(node.id)).map((node) => figure.dot(node.id)),
    });
  }

  /** Where the node would like to go, best first: to a parallelogram, or to the row or column of another. */
  snaps(point) {
    const reach = 7 * this.picture.view.pixel;
    const nearest = (targets, distance) => targets.reduce(
      (best, target) => distance(target) < (best ? distance(best) : reach) ? target : best, null);
    const [x, y] = [0, 1].map((axis) => (nearest(this.drag.still, (dot) => Math.abs(dot[axis] - point[axis])) ?? point)[axis]);
    const corner = nearest(this.drag.corners, (target) => Plane.distance(target, point) / 1.5);
    return [corner, [x, y], [point[0], y], [x, point[1]]].filter(Boolean);
  }

  editsFor(way) {
    const edits = new Map(this.drag.before);
    for (const key of this.drag.keys) {
      const sum = Plane.shifted(edits.get(key) ?? [0, 0], way);
      if (Math.hypot(...sum) < 1e-9) edits.delete(key); else edits.set(key, sum);
    }
    return edits;
  }

  /** By a way on the page from where the drag began. */
  move(way, snaps) {
    const {figure, drag: {id, start, range, still}} = this;
    if (id === undefined) return this.show(this.editsFor(way));
    const allowed = (target) => {
      const wanted = Plane.minus(target, start);
      const rise = figure.rise(wanted);
      return Plane.shifted(wanted, figure.up.map((share) => share * (Math.min(range.high, Math.max(range.low, rise)) - rise)));
    };
    // A snap must not show a relation that is not there.
    const clashesAt = (own) => {
      const shown = figure.edits;
      figure.edits = this.editsFor(own);
      const clashes = figure.clashes([id]);
      figure.edits = shown;
      return clashes;
    };
    const free = allowed(Plane.shifted(start, way));
    const isSafe = (own) => {
      const clashes = clashesAt(own);
      return clashes.size === 0 || (!clashes.has(id) && clashes.size <= clashesAt(free).size);
    };
    const chosen = (snaps ? this.snaps(Plane.shifted(start, way)) : []).map(allowed).find(isSafe) ?? free;
    if (!still.some((dot) => Plane.distance(dot, Plane.shifted(start, chosen)) < 1)) this.show(this.editsFor(chosen));
  }

  end() {
    const {before, keys} = this.drag;
    this.drag = null;
    if (String(before.get(keys[0])) !== String(this.figure.edits.get(keys[0]))) this.record(before);
  }

  record(before) {
    this.past.push(before);
    this.future = [];
    this.onChange();
  }

  cancel() {
    if (this.drag) this.show(this.drag.before);
    this.drag = null;
  }

  travel(from, to) {
    if (this.drag || from.length === 0) return;
    to.push(this.figure.edits);
    this.show(from.pop());
    this.onChange();
  }

  undo() { this.travel(this.past, this.future); }

  redo() { this.travel(this.future, this.past); }
}
