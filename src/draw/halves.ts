import sharp, { type Sharp } from 'sharp';

const DEFINITION = /<(defs|clipPath|linearGradient|radialGradient|mask|pattern)\b.*?<\/\1>/gs;
const TAG = /<[^>]*>/g;
const SYMBOL = /<g id="([^"]*)">(?:<path [^>]*>)*<\/g>|<path id="([^"]*)"[^>]*>/g;
const REFERENCE = /<use href="#([^"]*)/g;
/** What drawing costs, in characters of path data, as fitted to timings of every kind and style. */
const COST = { mark: 50, image: 75_000, sheetWide: 10_000, symbolShare: 0.8 };
/** A path longer than this is likely to range over the sheet. */
const LONG_PATH = 3000;

/** The SVG is our own, and that of the largest maps passes the parser's guard against hostile ones. */
export function opened(svg: string): Sharp {
  return sharp(Buffer.from(svg), { unlimited: true });
}

/**
 * Rasterises one of our sheets on two cores, where librsvg would use one: the lower marks and the upper
 * are drawn at the same time, and then laid together.
 */
export async function rasterisedInHalves(svg: string): Promise<Sharp> {
  const [lower, upper] = await Promise.all(
    halvesOf(svg).map((half) => opened(half).raw().toBuffer({ resolveWithObject: true })),
  );
  const { width, height } = lower.info;
  const pixels = laidOver(lower.data, upper.data);
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

/** RGB from two RGBA pictures, of which the lower is opaque. */
function laidOver(under: Buffer, over: Buffer): Buffer {
  const pixels = Buffer.allocUnsafe((under.length / 4) * 3);
  for (let from = 0, to = 0; from < under.length; from += 4, to += 3) {
    const cover = over[from + 3];
    if (cover === 0 || cover === 255) {
      const seen = cover === 0 ? under : over;
      pixels[to] = seen[from];
      pixels[to + 1] = seen[from + 1];
      pixels[to + 2] = seen[from + 2];
    } else {
      for (let part = 0; part < 3; part++)
        pixels[to + part] =
          (over[from + part] * cover + under[from + part] * (255 - cover) + 127) / 255;
    }
  }
  return pixels;
}

/** Cuts between two marks where half the work is done. Each half gets the symbols that it prints, and the groups round the cut. */
function halvesOf(svg: string): [lower: string, upper: string] {
  const symbols = new Map<string, string>();
  const shared = (svg.match(DEFINITION)?.join('') ?? '').replace(
    SYMBOL,
    (symbol, group?: string, glyph?: string) => {
      symbols.set(group ?? glyph ?? '', symbol);
      return '';
    },
  );
  const printedIn = (marks: string): string[] =>
    Array.from(marks.matchAll(REFERENCE), ([, id]) => symbols.get(id) ?? '');
  const costOf = (tag: string): number => {
    if (tag.startsWith('<image')) return COST.image;
    if (tag.startsWith('<use')) return COST.symbolShare * printedIn(tag).join('').length;
    return COST.mark + tag.length + (tag.length > LONG_PATH ? COST.sheetWide : 0);
  };

  const [root, ...tags] =
    svg
      .replace(DEFINITION, '')
      .replace(/<title>.*<\/metadata>/s, '')
      .match(TAG) ?? [];
  const costs = tags.map(costOf);
  let left = costs.reduce((sum, cost) => sum + cost, 0) / 2;
  const groups: string[] = [];
  let cut = 0;
  for (; left > 0; left -= costs[cut++]) {
    if (tags[cut] === '</g>') groups.pop();
    else if (/^<g\b/.test(tags[cut])) groups.push(tags[cut]);
  }
  const sheet = (marks: string): string =>
    `${root}<defs>${[...new Set(printedIn(shared + marks))].join('')}${shared}</defs>${marks}`;
  return [
    sheet(`${tags.slice(0, cut).join('')}${'</g>'.repeat(groups.length)}</svg>`),
    sheet(groups.join('') + tags.slice(cut).join('')),
  ];
}
