/* exported Keeper */

/** Sees that no edit is lost: the browser stores them, and asks before leaving with unsaved ones. */
class Keeper {
  /** `source` is the text of the drawing, so another drawing under the same name starts afresh. */
  constructor(figure, source) {
    let hash = 0;
    for (let i = 0; i < source.length; ++i) hash = Math.imul(hash, 31) + source.charCodeAt(i) | 0;
    Object.assign(this, {figure, key: `hasse ${location.pathname} ${hash}`, saved: '[]'});
    addEventListener('beforeunload', (event) => {
      if (this.isUnsaved) event.preventDefault();
    });
  }

  get text() { return JSON.stringify([...this.figure.edits]); }

  get isUnsaved() { return this.text !== this.saved; }

  /** The edits of an earlier visit. */
  stored() {
    try {
      const {edits, saved} = JSON.parse(localStorage.getItem(this.key));
      this.saved = saved;
      return new Map(JSON.parse(edits));
    } catch {
      return new Map();
    }
  }

  store() {
    try {
      if (this.figure.edits.size === 0) return localStorage.removeItem(this.key);
      localStorage.setItem(this.key, JSON.stringify({edits: this.text, saved: this.saved}));
    } catch {
      // Without storage there is still the question on leaving.
    }
  }

  markSaved() { this.saved = this.text; }
}
