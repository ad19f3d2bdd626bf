import { spaced } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { blob, ellipse } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { form, modelled, NO_SNOW } from '../kit/forms.ts';
import { limb } from '../kit/outlines.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { spout, wash } from '../kit/wash.ts';
import { Body } from './body.ts';
import { breedOf, flank, type Breed } from './breed.ts';
import { eye } from './heads.ts';

/** In units of a body 70 long, from the snout to the root of the tail. */
interface Species {
  hide: Material;
  girths: readonly number[];
  /** The height of the fin on its back, and the length of a flipper. */
  fin: number;
  flipper: number;
  tusk?: boolean;
  spotted?: boolean;
}

const SPECIES = {
  dolphin: {
    hide: 'dolphin',
    girths: [2, 3.4, 12, 15, 16.4, 16, 14.6, 12.4, 9.6, 7, 4.6, 3],
    fin: 10,
    flipper: 11,
  },
  orca: { hide: 'orca', girths: [5, 14, 18, 20, 20, 18, 15, 11, 7, 4], fin: 19, flipper: 12 },
  narwhal: {
    hide: 'narwhal',
    girths: [9, 15, 17, 18, 17, 15, 12, 9, 6, 3],
    fin: 0,
    flipper: 8,
    tusk: true,
    spotted: true,
  },
  humpback: { hide: 'whale', girths: [7, 16, 21, 23, 23, 21, 17, 12, 7, 4], fin: 3, flipper: 22 },
  cachalot: { hide: 'whale', girths: [17, 23, 24, 24, 23, 20, 16, 11, 7, 4], fin: 2, flipper: 9 },
} satisfies Record<string, Species>;

function flukes(art: SymbolPen, hide: Material): void {
  modelled(art, trace`M-3 -1.6Q0 -10 11 -13Q10 -4 6 0Q10 4 11 13Q0 10 -3 1.6Z`, hide, NO_SNOW);
}

/** All of it, from the side, with its snout to the east and its back bent by `arch`. */
function whole(art: SymbolPen, species: Species, arch: number): Body {
  const { hide, girths, fin, flipper } = species;
  const bulk = art.random.between(0.9, 1.12);
  const body = Body.curled(
    [33, arch * 4],
    Math.PI + arch * 0.45,
    70,
    [-arch * 0.6, -arch * 1.4],
    girths.map((girth) => girth * bulk),
  );
  const ring = [-1, 1].flatMap((side) =>
    spaced(0, 1, 18).map((share) => body.at(side < 0 ? share : 1 - share, side)),
  );
  if (species.tusk) body.pen(art, 0).shape(trace`M1 -1.6L-30 0 1 1.6Z`, 'bone', 'light', 'fine');
  art.outlined(() => {
    if (fin > 0)
      body
        .pen(art, 0.45, 0.9)
        .shape(trace`M-6 0Q-2 ${fin * 0.8} 6 ${fin + 1}Q3 ${fin * 0.4} 7 -1Z`, hide);
    flukes(body.pen(art, 1), hide);
    modelled(art, blob(ring), hide, { ...NO_SNOW, shade: 0.2 });
  });
  art.patch(body.strip(-0.92, -0.4, 0.04, 0.72), 'narwhal', 'light');
  if (hide === 'whale')
    art.stroke(
      [-0.55, -0.75].map((across) => body.seam(across, 0.04, 0.45)),
      0.35,
      'void',
    );
  if (hide === 'orca') body.pen(art, 0.2, 0.25).patch(ellipse(0, 0, 4.6, 2), 'foam');
  if (species.spotted)
    art.patch(
      spaced(0.2, 0.8, 12).map((share) =>
        ellipse(...body.at(share, art.random.between(0, 0.7)), 0.9),
      ),
      hide,
      'shade',
    );
  art.line(body.seam(-0.35, 0.01, 0.17), 'fine');
  art.patch(ellipse(...body.at(0.2, -0.05), 1.2), 'void');
  body
    .pen(art, 0.3, -0.4)
    .outlinedShape(
      limb(trace`M0 0Q2 ${flipper * 0.6} ${flipper * 0.65} ${flipper * 0.8}`, 5, 5, 0.6),
      hide,
    );
  return body;
}

/** Leaping, rolling at the surface, rearing out of it or sounding, on water level with the origin. */
export function whale(
  art: SymbolPen,
  name: keyof typeof SPECIES,
  pose: 'leap' | 'roll' | 'rear' | 'sound',
): void {
  const { random } = art;
  const species: Species = SPECIES[name];
  if (pose === 'leap') {
    const body = whole(
      art.at(0, -19).tilted(random.between(-0.45, 0.25)),
      species,
      random.between(0.9, 1.7),
    );
    wash(art.at(body.at(1)[0] + 4, 4), 8);
  } else if (pose === 'rear') {
    art.sunk(() =>
      whole(
        art.at(0, -random.between(4, 13)).tilted(-random.between(0.6, 1.15)),
        species,
        random.spread(0.6),
      ),
    );
    wash(art.at(-5, 0), 17);
  } else if (pose === 'sound') {
    art.sunk(() =>
      whole(art.at(8, 3, 1.3).tilted(random.between(1.2, 1.7)), species, random.between(-1, 0.4)),
    );
    wash(art.at(8, 0), 15);
  } else {
    if (species.hide === 'whale') spout(art.at(24, -13, random.between(0.8, 1.1)));
    art.sunk(() =>
      whole(
        art.at(4, -6, 1.15).tilted(-random.between(0.15, 0.3)),
        species,
        random.between(0.6, 1.2),
      ),
    );
    wash(art.at(10, 0), 27);
  }
}

/** The monster of the old charts: all head, with tusks, a crest, and its tail in the air. */
export function leviathan(art: SymbolPen): void {
  const { random } = art;
  const breed: Breed = {
    ...breedOf(random),
    hide: random.pick(['whale', 'narwhal', 'orca', 'verdigris', 'seal']),
    tail: 'fan',
  };
  const [brow, gape] = [random.between(28, 38), random.between(0.1, 0.5)];
  const [curl, lift] = [random.spread(12), random.between(28, 46)];
  const body = Body.through([
    [18, -13, brow],
    [0, -16 - random.spread(4), brow],
    [-22, -2, 22],
    [-42, -4, 12],
    [-44, -lift * 0.7, 7],
    [curl - 42, -lift, 4],
  ]);
  art.fitted({ left: -54, right: 54, top: -48, bottom: 26 }, 'bottom', () => {
    art.shadow(ellipse(0, 3, 48, 9));
    const head = art
      .at(16, -13)
      .tilted(-random.between(0, 0.35))
      .stretched(random.between(0.85, 1.2), brow / 32);
    for (const lean of random.pick([[0], [-0.5, 0.35]])) spout(head.at(10, -16).tilted(lean));
    art.sunk(() => {
      art.outlined(() => flukes(body.pen(art, 1).at(0, 0, 1.25), breed.hide));
      flank(art, body, breed);
      const jaw = head.at(2, 6).tilted(gape);
      head.shape(trace`M2 0L28 2Q21 ${4 + gape * 12} 26 ${7 + gape * 24}L2 10Z`, 'crust');
      jaw.shape(
        spaced(11, 26, 4).map(
          (x) => trace`M${x - 2} 1Q${x - 2} -3 ${x - 1} ${-x * 0.26}L${x + 2} 1Z`,
        ),
        'bone',
        'light',
      );
      head.shape(
        spaced(11, 28, 5).map((x) => trace`M${x - 1.6} 2L${x} 7 ${x + 1.6} 2Z`),
        'bone',
        'light',
      );
      form(jaw, trace`M-5 -2L29 0Q31 8 18 10Q2 13 -5 8Z`, breed.hide, NO_SNOW);
      const snout = random.between(-20, -6);
      form(
        head,
        trace`M-2 -16Q12 -19 22 ${snout * 0.7 - 4}Q35 ${snout} 32 3Q16 1 5 5Q-1 9 -5 6Q-10 -6 -2 -16Z`,
        breed.hide,
        { ...NO_SNOW, shade: 0.15 },
      );
    });
    eye(head, 8, -5, 3);
    head.line(trace`M3 -10Q9 -11 13 -6M-2 -9Q-5 -3 -2 3`, 'fine');
    wash(art.at(0, 0), 38);
    const fin = art.at(2, -6).tilted(random.spread(0.4));
    fin.outlinedShape(trace`M0 -3Q-10 -6 -20 -2Q-15 1 -17 6Q-12 6 -11 11Q-4 8 1 2Z`, breed.web);
    fin.line(trace`M0 0L-17 6M0 0L-11 11M0 -1L-17 -1`);
  });
}
