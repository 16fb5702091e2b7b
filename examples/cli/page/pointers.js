/** What a mouse, a pen or fingers do on the picture. */
class Pointers {
  constructor(controls) {
    const {picture, editor} = controls;
    Object.assign(this, {controls, picture, editor, press: null, fingers: new Map()});
  }

  listen() {
    const {controls, picture} = this;
    const on = (type, action) => picture.svg.addEventListener(type, action, {passive: false});
    on('pointerdown', (event) => this.onPress(event));
    on('pointermove', (event) => this.onMove(event));
    on('pointerup', (event) => this.onRelease(event));
    on('pointercancel', (event) => {
      this.abandon();
      this.onRelease(event);
    });
    on('pointerleave', () => controls.focus(controls.selected));
    on('click', (event) => event.preventDefault());  // a click selects, and the side panel has the link
    on('dragstart', (event) => event.preventDefault());
    on('wheel', (event) => {
      event.preventDefault();
      picture.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), picture.pageAt(event));
    });
  }

  onPress(event) {
    if (event.button !== 0) return;
    this.picture.svg.setPointerCapture(event.pointerId);
    this.fingers.set(event.pointerId, event);
    if (this.fingers.size > 1) return this.abandon();
    this.press = {id: this.picture.elementAt(event), at: this.picture.pageAt(event), hasMoved: false};
    const label = this.picture.labelAt(event);
    if (label && this.press.id === Number(label.dataset.id)) {
      this.editor.beginLabel(label);
    } else if (this.press.id !== null && !this.picture.isNested) {
      this.editor.begin(this.press.id, event.shiftKey ? 'up' : event.altKey ? 'down' : this.controls.mode);
    }
  }

  onMove(event) {
    const {controls, picture, press} = this;
    if (this.fingers.size > 1) return this.pinch(event);
    if (this.fingers.has(event.pointerId)) this.fingers.set(event.pointerId, event);
    if (!press) return controls.focus(picture.elementAt(event) ?? controls.selected);
    const at = picture.pageAt(event);
    const [dx, dy] = [at.x - press.at.x, at.y - press.at.y];
    press.hasMoved ||= Math.hypot(dx, dy) > Picture.reachOf(event) / 3 * picture.pixel * picture.scale;
    if (!press.hasMoved) return;
    if (!this.editor.drag) return picture.pan(-dx, -dy);
    if (this.editor.drag.label) return this.editor.moveLabel(dx, dy);
    this.editor.move(...picture.toDrawing(dx, dy), controls.byId('snap').checked);
  }

  /** What lay between two fingers stays between them. */
  pinch(event) {
    if (!this.fingers.has(event.pointerId)) return;
    const grip = () => {
      const [a, b] = this.fingers.values();
      const middle = {clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2};
      return {at: this.picture.pageAt(middle), span: 1 + Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)};
    };
    const before = grip();
    this.fingers.set(event.pointerId, event);
    const after = grip();
    this.picture.pan(before.at.x - after.at.x, before.at.y - after.at.y);
    this.picture.zoom(after.span / before.span, before.at);
  }

  onRelease(event) {
    this.fingers.delete(event.pointerId);
    if (this.editor.drag) this.editor.end();
    if (this.press && !this.press.hasMoved) this.controls.select(this.press.id);
    this.press = null;
  }

  abandon() {
    this.editor.cancel();
    this.press = null;
  }
}
