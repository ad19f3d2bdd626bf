import { spaced } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import {
  around,
  blob,
  ellipse,
  placing,
  scaled,
  transformed,
  type Path,
} from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow, form } from './forms.ts';
import { limb, puff } from './outlines.ts';
import { rock } from './rocks.ts';
import type { SymbolPen } from './symbol-pen.ts';

/** A mass of leaves, or of cloud, centred on the origin. */
export function foliage(
  given: SymbolPen,
  rx: number,
  ry: number,
  material: Material = 'leaf',
): void {
  const art = given.unmirrored();
  const { random } = art;
  const outline = puff(random, 0, 0, rx, ry);
  art.outlinedShape(outline, material, 'shade');
  art.patch(puff(random, -rx * 0.1, -ry * 0.16, rx * 0.82, ry * 0.76), material);
  const top = puff(random, -rx * 0.24, -ry * 0.4, rx * 0.5, ry * 0.4);
  art.patch(top, art.snowy ? 'snow' : material, 'light');
  art.line(outline);
  const ticks = Array.from({ length: Math.floor((rx * ry) / 28) }, () => {
    const [x, y] = [random.spread(rx * 0.55), random.between(-0.15, 0.4) * ry];
    return trace`M${x - 1.4} ${y}Q${x} ${y + 1.8} ${x + 1.4} ${y}`;
  });
  art.stroke(ticks, 0.5, material, 'shade');
}

/** A bush where things grow, and a stone where they do not. */
export function shrub(art: SymbolPen, size: number = 5): void {
  if (art.verdant)
    foliage(art.at(0, -size * 0.5), size, size * 0.75, art.random.pick(['leaf', 'leaf2']));
  else rock(art, size * 1.5, size);
}

const IVY_LEAF = trace`M-1 -0.4L0 -1 1 -0.4 0 1Z`;

/** Ivy that climbs from the origin, where the theme allows it. */
export function ivy(art: SymbolPen, width: number, height: number): void {
  if (!art.verdant) return;
  const { random } = art;
  const leaves = spaced(-0.4, 0.4, Math.max(2, Math.round(width / 3))).flatMap((share) => {
    const climb = height * (1 - Math.abs(share)) * random.between(0.6, 1.15);
    const phase = random.spread(3);
    return spaced(0, 1, Math.round(climb / 1.3) + 2).map((level) => {
      const x =
        share * width + Math.sin(level * 7 + phase) * 1.3 + random.spread(1.5 - level * 0.6);
      const [y, size] = [-level * climb, 1.9 - level * 0.8];
      return transformed(IVY_LEAF, placing([x, y], size));
    });
  });
  // Evergreen: in autumn's reds it would look like fire.
  art.stroke(leaves, 0.7, 'moss2', 'shade');
  art.patch(leaves, 'moss2');
  const sunlit = leaves.filter(() => random.chance(0.35));
  art.patch(sunlit, 'moss', 'light');
}

/** A crooked bough that forks `forks` times more. */
export function bough(art: SymbolPen, length: number, girth: number, forks: number): void {
  const { random } = art;
  const spine = trace`M0 0C${random.spread(length * 0.3)} ${-length * 0.4} ${random.spread(length * 0.3)} ${-length * 0.6} 0 ${-length}`;
  for (const side of forks > 0 ? [-1, 1] : []) {
    const fork = art.at(0, 0.4 - length).tilted(side * random.between(0.3, 0.8));
    bough(fork, length * random.between(0.6, 0.85), girth * 0.56, forks - 1);
  }
  if (girth < 1.3) art.stroke(spine, Math.max(0.45, girth * 0.8), 'void');
  else art.shape(limb(spine, girth, girth * 0.7, girth * 0.6), 'trunk');
}

export function deadTree(art: SymbolPen): void {
  bough(art.tilted(art.random.spread(0.12)), 14, 5, 4);
  art.shape(trace`M-2.2 -3Q-2.6 0 -6 1.4L-1.4 0.6 0.4 2 2 0.6 5.6 1Q2.6 0 2.2 -3`, 'trunk');
}

function fir(art: SymbolPen): void {
  art.rod(trace`M0 0L0 -5`, 1.2, 'trunk');
  const tier = trace`M0 -13Q3 -4 8 0L4 -0.4 2.4 1.4 0 0.2 -2.6 1.4 -4 -0.4 -8 0Q-3 -4 0 -13Z`;
  [-3, -9, -14.5].forEach((y, index) => form(art.at(0, y, 1 - 0.2 * index), tier, 'needle'));
}

function palm(art: SymbolPen): void {
  art.rod(trace`M0 0Q-1 -11 3 -20`, 1.3, 'wood');
  const fronds = (spine: Path, leaf: Material): void => {
    for (const side of [-1, 1])
      art.at(3, -20).shape(limb(scaled(spine, side, 1), 1, 3.4, 2.8, 0), leaf);
  };
  fronds(trace`M0 0Q5 -1 8 6`, 'leaf2');
  fronds(trace`M0 0Q6 -6 11 0`, 'leaf');
  fronds(trace`M0 0Q2 -7 7 -7`, 'leaf');
}

/** A small tree of the theme's own sort, or a boulder where it has none. */
export function tree(art: SymbolPen): void {
  const { trees } = art.theme;
  castShadow(art, 4, 14);
  if (trees === 'conifer' || trees === 'snowy') fir(art);
  else if (trees === 'palm' || trees === 'jungle') palm(art);
  else if (trees === 'leafless') bough(art, 9, 2.8, 3);
  else if (trees === 'cactus')
    art.rod(trace`M0 0L0 -14M0 -5Q-4 -4 -4 -10M0 -7Q4 -6 4 -12`, 2.2, 'succulent');
  else if (trees === 'none' || !art.verdant) rock(art, 11, 8);
  else {
    const flat = trees === 'acacia';
    art.rod(trace`M0 0L0 -12`, 1.6, 'trunk');
    const leaf = art.random.pick(['leaf', 'leaf2', 'leaf3'] as const);
    foliage(art.at(0, -14), flat ? 11 : 8.5, flat ? 4.4 : 8, leaf);
  }
}

/** A ragged oval. */
export function splotch(art: SymbolPen, x: number, y: number, rx: number, ry: number): Path {
  return blob(
    spaced(0, 5.8, 13).map((angle) => {
      const reach = art.random.between(0.65, 1.15);
      return around([x, y], angle, rx * reach, ry * reach);
    }),
  );
}

/** Bare earth where feet have worn the ground. */
export function trodden(art: SymbolPen, rx: number, ry: number): void {
  const { random } = art;
  const specks = spaced(0, 5.4, 7).map((angle) => {
    const at = around([0, 0], angle + random.spread(0.4), rx * 1.08, ry * 1.08);
    return ellipse(...at, random.between(1, 2.4), 0.7);
  });
  art.onGround().patch([splotch(art, 0, 0, rx, ry), specks], 'earth', 'light');
}

/** Tufts, flowers and pebbles along the front of a thing, to seat it in the ground. */
export function verge(art: SymbolPen, rx: number, ry: number): void {
  const { random } = art;
  for (const angle of spaced(0.15, 3, Math.round(rx / 5))) {
    const at = around([0, 0], angle + random.spread(0.12), rx, ry * random.between(0.8, 1));
    const tuft = art.onGround().at(...at);
    if (art.verdant && random.chance(0.75)) {
      tuft.stroke(trace`M-1 0L-2.2 -2.4M0 0L0 -3.4M1 0L2.2 -2.6`, 0.6, 'leaf2', 'shade');
      if (art.theme.season !== 'winter' && random.chance(0.4))
        tuft.patch([ellipse(0, -3.6, 0.9), ellipse(2.4, -2.6, 0.8)], 'flower');
    } else if (random.chance(0.6)) {
      tuft.shape(trace`M-1.6 0L-0.8 -1.6 1 -1.4 1.8 0Z`, 'rock', 'light');
    }
  }
}
