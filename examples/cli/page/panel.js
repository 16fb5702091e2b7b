/* exported Panel */

/** The side panel, which describes what is selected. Names only ever become text. */
class Panel {
  /** `plain` gives a text as it reads without its formulas. */
  constructor(element, figure, plain) { Object.assign(this, {element, figure, order: figure.order, plain}); }

  static make(tag, textContent, className = '') { return Object.assign(document.createElement(tag), {textContent, className}); }

  static describeStyle({tooltip, url} = {}) {
    const link = url && Object.assign(Panel.make('a', url), {href: url, target: '_blank', rel: 'noopener noreferrer'});
    return [tooltip && Panel.make('p', tooltip), link].filter(Boolean);
  }

  /** `up` and `down` are the up-set and the down-set of a node. */
  show({id, line, group}, up, down) {
    this.element.replaceChildren(...(id !== null ? this.describeNode(id, up, down)
      : line !== undefined ? this.describeLine(line)
      : group !== undefined ? this.describeGroup(group) : []));
  }

  openLink() { this.element.querySelector('a')?.click(); }

  nameOf(id) { return this.plain(this.order.nodes[id].label) || this.order.nodes[id].input_id || ''; }

  describeLine(line) {
    const {edge, text, style} = this.figure.styleOfLine.get(line);
    const ends = edge.map((id) => this.nameOf(id)).join(' < ');
    return [Panel.make('h2', ends), Panel.make('p', this.plain(text ?? '')), ...Panel.describeStyle(style)];
  }

  describeGroup(group) {
    const {title, style} = this.order.drawing.groups[group];
    return [Panel.make('h2', this.plain(title)), ...Panel.describeStyle(style)];
  }

  describeNode(id, up, down) {
    const {make} = Panel;
    const parts = [make('h2', this.nameOf(id)), make('p', `${up.size - 1} above, ${down.size - 1} below`),
      ...Panel.describeStyle(this.order.nodes[id].style)];
    for (const [kind, title] of [['attribute', 'Intent'], ['object', 'Extent']]) {
      const entries = this.order.inherited(id, kind);
      if (entries.length === 0) continue;
      const list = make('ul', '', `${kind}s`);
      for (const {name, isOwn} of entries) list.append(make('li', this.plain(name), isOwn ? 'own' : ''));
      parts.push(make('h2', `${title} (${entries.length})`), list);
    }
    return parts;
  }
}
