/* exported Plane */

/** Points are [x, y], boxes [left, top, right, bottom], and paths as in a saved drawing. */
class Plane {
  static distance(a, b) { return Math.hypot(a[0] - b[0], a[1] - b[1]); }

  static between(a, b, share) { return a.map((from, axis) => from + share * (b[axis] - from)); }

  static minus(a, b) { return a.map((value, axis) => value - b[axis]); }

  /** Of a point, a box or a path. */
  static shifted(numbers, by) { return numbers.map((value, i) => value + by[i % 2]); }

  static centre(box) { return Plane.between(box.slice(0, 2), box.slice(2), 0.5); }

  static nearest(box, point) { return point.map((value, axis) => Math.min(Math.max(value, box[axis]), box[axis + 2])); }

  static enclosing(boxes) {
    return boxes.reduce((all, box) => all.map((side, i) => (i < 2 ? Math.min : Math.max)(side, box[i])));
  }

  static overlap(a, b) { return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]; }

  static points(path) { return path.flatMap((x, i) => i % 2 === 0 ? [[x, path[i + 1]]] : []); }

  static flattened(path) {
    const points = Plane.points(path);
    if (points.length === 2) return points;
    const all = [points[0]];
    for (let end = 3; end < points.length; end += 3) {
      for (let step = 1; step <= 6; ++step) {
        let row = points.slice(end - 3, end + 1);
        while (row.length > 1) row = row.slice(1).map((next, i) => Plane.between(row[i], next, step / 6));
        all.push(row[0]);
      }
    }
    return all;
  }

  /** The points of the path along a polyline, whose corners are rounded. */
  static rounded(points, radius) {
    if (points.length === 2) return points;
    const pull = 0.5523;
    const path = [points[0]];
    const lineTo = (to) => path.push(path.at(-1), to, to);
    for (let i = 1; i + 1 < points.length; ++i) {
      const corner = points[i];
      const [from, to] = [points[i - 1], points[i + 1]].map((next) =>
        Plane.between(corner, next, Math.min(0.5, radius / Plane.distance(corner, next))));
      lineTo(from);
      path.push(Plane.between(from, corner, pull), Plane.between(to, corner, pull), to);
    }
    lineTo(points.at(-1));
    return path;
  }

  /** The point of a polyline that is nearest to another, with its share of the length. */
  static foot(points, target) {
    let [best, walked] = [{distance: Infinity}, 0];
    points.slice(1).forEach((to, i) => {
      const [way, offset] = [Plane.minus(to, points[i]), Plane.minus(target, points[i])];
      const length = Math.hypot(...way);
      const share = Math.min(1, Math.max(0, (way[0] * offset[0] + way[1] * offset[1]) / (length * length || 1)));
      const point = Plane.between(points[i], to, share);
      const distance = Plane.distance(point, target);
      if (distance < best.distance) best = {point, distance, along: walked + share * length};
      walked += length;
    });
    return {...best, share: best.along / (walked || 1)};
  }

  static pointAt(points, share) {
    const lengths = points.slice(1).map((to, i) => Plane.distance(points[i], to));
    let left = share * lengths.reduce((sum, length) => sum + length);
    for (const [i, length] of lengths.entries()) {
      if (left < length) return Plane.between(points[i], points[i + 1], left / length);
      left -= length;
    }
    return points.at(-1);
  }

  static passesThrough(points, box) {
    return points.slice(1).some((to, i) => {
      let [enter, leave] = [0, 1];
      for (const axis of [0, 1]) {
        const way = to[axis] - points[i][axis] || 1e-9;
        const shares = [box[axis], box[axis + 2]].map((side) => (side - points[i][axis]) / way);
        [enter, leave] = [Math.max(enter, Math.min(...shares)), Math.min(leave, Math.max(...shares))];
      }
      return enter < leave;
    });
  }
}
