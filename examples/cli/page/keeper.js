/* exported Keeper */

/**
 * Sees that no edit is lost. Each tab stores its edits with their history, for a reload. The tab
 * that edited last also stores them for the next visit. Leaving with unsaved edits needs a confirmation.
 */
class Keeper {
  /** Of a longer history, the oldest steps become one. */
  static keptSteps = 100;

  /** `source` is the text of the drawing, so another drawing under the same name starts afresh. */
  constructor(editor, source) {
    let hash = 0;
    for (let i = 0; i < source.length; ++i) hash = Math.imul(hash, 31) + source.charCodeAt(i) | 0;
    const prefix = `hasse ${location.pathname} `;
    Object.assign(this, {editor, prefix, key: prefix + hash, saved: '[]'});
    addEventListener('beforeunload', (event) => {
      if (this.isUnsaved) event.preventDefault();
    });
  }

  /** A browser may refuse to store anything, and then throws even when it is read from. */
  static attempt(action) {
    try {
      return action();
    } catch {
      return undefined;
    }
  }

  static read(storage, key) { return Keeper.attempt(() => JSON.parse(globalThis[storage].getItem(key))); }

  /** Returns whether there was room. */
  static write(storage, key, record) {
    return Keeper.attempt(() => {
      globalThis[storage].setItem(key, JSON.stringify(record));
      return true;
    });
  }

  get text() { return JSON.stringify([...this.editor.figure.edits]); }

  get isUnsaved() { return this.text !== this.saved; }

  /** Gives the editor what this tab had, or else what the last visit left. */
  restore() {
    const {editor, key} = this;
    const record = Keeper.read('sessionStorage', key) ?? Keeper.read('localStorage', key);
    if (!record) return;
    const {edits, saved, past = [[]], future = []} = record;
    this.saved = saved;
    [editor.past, editor.future] = [past, future].map((steps) => steps.map((step) => new Map(step)));
    editor.show(new Map(JSON.parse(edits)));
    this.store(['sessionStorage']);
  }

  store(storages = ['sessionStorage', 'localStorage']) {
    const {past, future} = this.editor;
    // The first entry of either list is its far end, which is always kept.
    const shortened = (steps, count) => steps.filter((_, i) => i === 0 || i >= steps.length - count).map((step) => [...step]);
    for (const storage of storages) {
      [Keeper.keptSteps, 0].some((count) => Keeper.write(storage, this.key,
        {edits: this.text, saved: this.saved, past: shortened(past, count), future: shortened(future, count)}));
    }
  }

  markSaved() { this.saved = this.text; }

  /** The keys of unsaved edits to other drawings that this file has held, of which the user has not been told. */
  setAside() {
    return (Keeper.attempt(() => Object.keys(localStorage)) ?? []).filter((key) => {
      const record = key.startsWith(this.prefix) && key !== this.key && Keeper.read('localStorage', key);
      return record && record.edits !== record.saved && !record.isTold;
    });
  }

  markTold() {
    for (const key of this.setAside()) Keeper.write('localStorage', key, {...Keeper.read('localStorage', key), isTold: true});
  }
}
