/* exported Search */

/** Finds the nodes, lines and titles that have a text. Each is a target, as Picture.targetAt gives it. */
class Search {
  /** `plain` gives a text as it reads without its formulas. */
  constructor(figure, plain) {
    const {nodes, drawing: {title, groups = []}} = figure.order;
    const entry = (target, texts) => ({target: {id: null, ...target}, texts: texts.filter(Boolean).flatMap((text) => [text, plain(text)])});
    this.entries = [
      ...nodes.map(({id, label, input_id, objects, attributes}) => entry({id}, [label, input_id, ...objects, ...attributes])),
      ...figure.home.frames.map((_, group) => entry({group}, [groups[group].title])),
      ...figure.lineOfText.filter((line) => line !== undefined).map((line) => entry({line}, [figure.styleOfLine.get(line).text])),
      entry({key: 'title'}, [title]),
    ];
    Object.assign(this, {found: [], at: -1});
  }

  static folded(text) { return text.normalize('NFD').replace(/[\u0300-\u036f]/g, '').replace(/\s+/g, ' ').toLowerCase(); }

  /** First comes the exact text, then one that differs in case or accents, one that begins so, and any other. */
  find(query) {
    const wanted = Search.folded(query);
    const rankOf = (text) => {
      const own = Search.folded(text);
      const rank = [text === query, own === wanted, own.startsWith(wanted), own.includes(wanted)].indexOf(true);
      return rank < 0 ? Infinity : rank;
    };
    this.at = -1;
    this.found = (query ? this.entries : [])
      .map(({target, texts}) => ({target, rank: texts.reduce((best, text) => Math.min(best, rankOf(text)), Infinity)}))
      .filter(({rank}) => rank < Infinity)
      .sort((a, b) => a.rank - b.rank)
      .map(({target}) => target);
  }

  next() {
    this.at = (this.at + 1) % Math.max(1, this.found.length);
    return this.found[this.at];
  }
}
