/* global Plane */
/* exported View */

/** The part of the picture that is in sight. */
class View {
  constructor(svg) {
    this.svg = svg;
    addEventListener('resize', () => this.tellPixel());
  }

  /** Gives the style sheet the size of a pixel, from which it sizes marks. It is rounded so that a pan causes no slow restyling. */
  tellPixel() { document.body.style.setProperty('--pixel', `${this.pixel.toPrecision(2)}px`); }

  pageAt({clientX, clientY}) {
    const {x, y} = new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    return [x, y];
  }

  /** The length on the page of one pixel on the screen. */
  get pixel() { return 1 / this.svg.getScreenCTM().a; }

  bounds() {
    const margin = 2;
    const boxes = [...this.svg.querySelectorAll('.nodes, .edges, .labels, .frames, .group, .captions')]
      .filter((group) => group.childElementCount > 0)
      .map((group) => group.getBBox())
      .map(({x, y, width, height}) => [x, y, x + width, y + height]);
    const [left, top, right, bottom] = boxes.length > 0 ? Plane.enclosing(boxes) : [0, 0, 20, 20];
    return {x: left - margin, y: top - margin, width: right - left + 2 * margin, height: bottom - top + 2 * margin};
  }

  show(box) {
    this.box = box;
    this.svg.setAttribute('viewBox', `${box.x} ${box.y} ${box.width} ${box.height}`);
    this.tellPixel();
  }

  get centre() { return [this.box.x + this.box.width / 2, this.box.y + this.box.height / 2]; }

  fit() {
    this.show(this.bounds());
    this.zoom(Math.min(0.95, 2 * this.pixel));  // at most twice its natural size
  }

  pan([dx, dy]) { this.show({...this.box, x: this.box.x + dx, y: this.box.y + dy}); }

  /** Pans just enough that a box is well in sight. */
  reveal(box) {
    const {left, top, right, bottom} = this.svg.getBoundingClientRect();
    const margin = 20;
    const low = this.pageAt({clientX: left + margin, clientY: top + margin});
    const high = this.pageAt({clientX: right - margin, clientY: bottom - margin});
    this.pan([0, 1].map((axis) => Math.min(0, box[axis] - low[axis]) + Math.max(0, box[axis + 2] - high[axis])));
  }

  zoom(factor, about = this.centre) {
    const {x, y, width, height} = this.box;
    const size = Math.max(width, height) / factor;
    if ((factor > 1 && size < 20) || (factor < 1 && size > 1e6)) return;
    const corner = Plane.between(about, [x, y], 1 / factor);
    this.show({x: corner[0], y: corner[1], width: width / factor, height: height / factor});
  }
}
