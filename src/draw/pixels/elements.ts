export interface Element {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: Element[];
}

export interface Drawing {
  root: Element;
  images: Element[];
  /** The element that `#id` or `url(#id)` names. */
  named(reference: string): Element;
}

/** Reads an SVG of our own, in which `<` and `>` only ever bound a tag, and one space precedes each attribute. */
export function readSvg(svg: string): Drawing {
  const open: Element[] = [{ name: '', attributes: {}, children: [] }];
  const byReference = new Map<string, Element>();
  const images: Element[] = [];
  for (let start = svg.indexOf('<'), end; start >= 0; start = svg.indexOf('<', end)) {
    end = svg.indexOf('>', start);
    if (svg[start + 1] === '/') open.pop();
    else if (svg[start + 1] !== '?') {
      const element = readTag(svg.slice(start + 1, end));
      const { id } = element.attributes;
      open[open.length - 1].children.push(element);
      if (id) byReference.set(`#${id}`, element).set(`url(#${id})`, element);
      if (element.name === 'image') images.push(element);
      if (svg[end - 1] !== '/') open.push(element);
    }
  }
  return {
    root: open[0].children[0],
    images,
    named(reference) {
      const element = byReference.get(reference);
      if (!element) throw new Error(`The drawing defines no ${reference}.`);
      return element;
    },
  };
}

function readTag(tag: string): Element {
  const attributes: Element['attributes'] = {};
  let space = tag.indexOf(' ');
  const name = space < 0 ? tag : tag.slice(0, space);
  for (let equals; (equals = tag.indexOf('="', space)) > 0;) {
    const quote = tag.indexOf('"', equals + 2);
    attributes[tag.slice(space + 1, equals)] = tag.slice(equals + 2, quote);
    space = quote + 1;
  }
  return { name, attributes, children: [] };
}

export function numbersIn(list: string = ''): number[] {
  return list === '' ? [] : list.split(' ').map(Number);
}
