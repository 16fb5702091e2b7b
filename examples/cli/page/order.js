/** The saved drawing, and what its order allows. A node's id is its index. */
class Order {
  constructor(drawing) {
    this.drawing = drawing;
    this.nodes = drawing.nodes;
    this.edges = drawing.edges;
    this.upper = this.nodes.map(() => []);
    this.lower = this.nodes.map(() => []);
    this.edgesAt = this.nodes.map(() => []);
    this.edges.forEach(([a, b], edge) => {
      this.upper[a].push(b);
      this.lower[b].push(a);
      this.edgesAt[a].push(edge);
      this.edgesAt[b].push(edge);
    });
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

  /** How far a set may move down and up while its lines keep rising by `margin`, or as they do now. */
  leeway(members, margin) {
    let low = -Infinity;
    let high = Infinity;
    for (const [a, b] of this.edges) {
      const slack = Math.max(0, this.nodes[b].y - this.nodes[a].y - margin);
      if (members.has(a) && !members.has(b)) high = Math.min(high, slack);
      if (members.has(b) && !members.has(a)) low = Math.max(low, -slack);
    }
    return {low, high};
  }

  /** The places where the element would complete a parallelogram of dots outside `moving`. */
  parallelogramCorners(id, moving) {
    const neighbours = (v) => [...this.upper[v], ...this.lower[v]].filter((u) => !moving.has(u));
    const reachedFrom = new Map();
    const corners = [];
    for (const side of neighbours(id)) {
      for (const opposite of neighbours(side)) {
        if (reachedFrom.has(opposite)) {
          const [a, b, c] = [side, reachedFrom.get(opposite), opposite].map((v) => this.nodes[v]);
          corners.push({x: a.x + b.x - c.x, y: a.y + b.y - c.y});
        }
        reachedFrom.set(opposite, side);
      }
    }
    return corners;
  }
}
