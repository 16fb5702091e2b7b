/* exported Order */

/** The saved drawing, and what its order allows. A node's id is its index. */
class Order {
  constructor(drawing) {
    this.drawing = drawing;
    this.nodes = drawing.nodes;
    /** Those that are drawn, as their lower and upper ends. */
    this.lines = [...drawing.edges, ...(drawing.figure.implied && drawing.implied || [])];
    this.upper = this.nodes.map(() => []);
    this.lower = this.nodes.map(() => []);
    this.linesAt = this.nodes.map(() => []);
    for (const [a, b] of drawing.edges) {
      this.upper[a].push(b);
      this.lower[b].push(a);
    }
    this.lines.forEach((ends, line) => ends.forEach((id) => this.linesAt[id].push(line)));
  }

  /** The element and all that `covers` leads to. */
  static closure(id, covers) {
    const found = new Set([id]);
    for (const member of found) covers[member].forEach((next) => found.add(next));
    return found;
  }

  upSet(id) { return Order.closure(id, this.upper); }
  downSet(id) { return Order.closure(id, this.lower); }

  /** A concept's whole extent or intent, its own names first. `kind` is object or attribute. */
  inherited(id, kind) {
    const fromBelow = (kind === 'object') !== Boolean(this.drawing.flipped);
    const entries = new Map();
    for (const member of fromBelow ? this.downSet(id) : this.upSet(id)) {
      const node = this.nodes[member];
      node[`${kind}s`].forEach((name, i) => {
        const key = node[`${kind}_ids`]?.[i] ?? `${member} ${i}`;
        if (!entries.has(key)) entries.set(key, {name, isOwn: member === id});
      });
    }
    const collator = new Intl.Collator(undefined, {numeric: true});
    return [...entries.values()].sort((a, b) => b.isOwn - a.isOwn || collator.compare(a.name, b.name));
  }

  /** The two sides and the opposite corner of each square at an element, if none is `moving`. */
  parallelograms(id, moving) {
    const neighbours = (v) => [...this.upper[v], ...this.lower[v]].filter((u) => !moving.has(u));
    const reachedFrom = new Map();
    const corners = [];
    for (const side of neighbours(id)) {
      for (const opposite of neighbours(side)) {
        if (reachedFrom.has(opposite)) corners.push([side, reachedFrom.get(opposite), opposite]);
        reachedFrom.set(opposite, side);
      }
    }
    return corners;
  }
}
