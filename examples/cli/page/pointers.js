/* global Plane */
/* exported Pointers */

/** What a mouse, a pen or fingers do on the picture. */
class Pointers {
  /** A finger that rests for so many milliseconds takes hold of what it is on. */
  static longPress = 400;

  constructor(controls) {
    const {picture, editor} = controls;
    Object.assign(this, {controls, picture, view: picture.view, editor, press: null, tapped: null, fingers: new Map()});
  }

  /** In pixels. A finger is less exact than a mouse. */
  static reachOf({pointerType}) { return pointerType === 'touch' ? 22 : 6; }

  listen() {
    const {controls, picture, view} = this;
    const on = (type, action) => picture.svg.addEventListener(type, action, {passive: false});
    on('pointerdown', (event) => this.onPress(event));
    on('pointermove', (event) => this.onMove(event));
    on('pointerup', (event) => this.onRelease(event));
    on('pointercancel', (event) => {
      this.abandon();
      this.onRelease(event);
    });
    on('pointerleave', () => controls.focus(controls.selected));
    // A click selects, and the side panel has the link.
    for (const type of ['click', 'dragstart']) on(type, (event) => event.preventDefault());
    on('contextmenu', (event) => this.press && event.preventDefault());
    on('mousedown', (event) => {
      event.preventDefault();  // or a link would take the focus
      picture.svg.focus({preventScroll: true});
    });
    on('wheel', (event) => {
      event.preventDefault();
      view.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), view.pageAt(event));
    });
  }

  onPress(event) {
    if (event.button !== 0) return;
    const target = this.picture.targetAt(event, Pointers.reachOf(event));
    this.picture.svg.setPointerCapture(event.pointerId);
    this.fingers.set(event.pointerId, event);
    if (this.fingers.size > 1) return this.abandon();
    this.press = {...target, event, at: this.view.pageAt(event), hasMoved: false};
  }

  /** A swipe pans, wherever it begins. So a finger drags only what it has tapped, or has rested on. */
  takesHold(event) {
    const {id, key, event: {pointerType, timeStamp}} = this.press;
    if (!key || this.picture.figure.isNested) return false;
    return pointerType !== 'touch' || key === this.tapped || (id !== null && id === this.controls.selected) ||
      event.timeStamp - timeStamp > Pointers.longPress;
  }

  onMove(event) {
    const {controls, picture, view, press} = this;
    if (this.fingers.size > 1) return this.pinch(event);
    if (this.fingers.has(event.pointerId)) this.fingers.set(event.pointerId, event);
    if (!press) return controls.focus(picture.targetAt(event, Pointers.reachOf(event)).id ?? controls.selected);
    const way = Plane.minus(view.pageAt(event), press.at);
    if (!press.hasMoved && Math.hypot(...way) > Math.max(3, Pointers.reachOf(event) / 3) * view.pixel) {
      press.hasMoved = true;
      const {shiftKey, altKey} = press.event;
      if (this.takesHold(event)) this.editor.begin(press.key, shiftKey ? 'up' : altKey ? 'down' : controls.mode);
    }
    if (!press.hasMoved) return;
    if (!this.editor.drag) return view.pan(Plane.minus([0, 0], way));
    this.editor.move(way, controls.byId('snap').checked);
  }

  /** What lay between two fingers stays between them. */
  pinch(event) {
    if (!this.fingers.has(event.pointerId)) return;
    const grip = () => {
      const [a, b] = this.fingers.values();
      const middle = {clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2};
      return {at: this.view.pageAt(middle), span: 1 + Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)};
    };
    const before = grip();
    this.fingers.set(event.pointerId, event);
    const after = grip();
    this.view.pan(Plane.minus(before.at, after.at));
    this.view.zoom(after.span / before.span, before.at);
  }

  onRelease(event) {
    this.fingers.delete(event.pointerId);
    if (this.editor.drag) this.editor.end();
    if (this.press && !this.press.hasMoved) {
      this.tapped = this.press.key;
      const {id, line, group} = this.press;
      this.controls.select({id, line, group});
      // A group's title cannot be dragged, so it acts as any link does.
      if (group !== undefined) this.controls.panel.openLink();
    }
    this.press = null;
  }

  abandon() {
    this.editor.cancel();
    this.press = null;
  }
}
