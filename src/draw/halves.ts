import sharp, { type Sharp } from 'sharp';

const DEFINITION = /<(defs|clipPath|linearGradient|radialGradient|mask|pattern)\b.*?<\/\1>/gs;
const TAG = /<[^>]*>/g;
/** What a mark costs to draw, in characters of path data. */
const COST = { use: 700, image: 60_000, mark: 150 };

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
  const [under, over] = [lower.data, upper.data];
  const pixels = Buffer.allocUnsafe(width * height * 3);
  for (let from = 0, to = 0; from < under.length; from += 4) {
    const cover = over[from + 3];
    for (let at = from; at < from + 3; at++)
      pixels[to++] = (over[at] * cover + under[at] * (255 - cover) + 127) / 255;
  }
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

/** Cuts between two marks where half the work is done. Each half gets every definition, and the groups round the cut. */
function halvesOf(svg: string): [lower: string, upper: string] {
  const definitions = `<defs>${svg.match(DEFINITION)?.join('') ?? ''}</defs>`;
  const [root, ...tags] =
    svg
      .replace(DEFINITION, '')
      .replace(/<title>.*<\/metadata>/s, '')
      .match(TAG) ?? [];
  const costs = tags.map((tag) =>
    tag.startsWith('<use')
      ? COST.use
      : tag.startsWith('<image')
        ? COST.image
        : COST.mark + tag.length,
  );
  let left = costs.reduce((sum, cost) => sum + cost, 0) / 2;
  const groups: string[] = [];
  let cut = 0;
  for (; left > 0; left -= costs[cut++]) {
    if (tags[cut] === '</g>') groups.pop();
    else if (/^<g\b/.test(tags[cut])) groups.push(tags[cut]);
  }
  return [
    `${root}${definitions}${tags.slice(0, cut).join('')}${'</g>'.repeat(groups.length)}</svg>`,
    `${root}${definitions}${groups.join('')}${tags.slice(cut).join('')}`,
  ];
}
