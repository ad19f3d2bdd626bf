import { spaced } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { wash } from '../kit/wash.ts';
import { Body, type Joint } from './body.ts';
import { breedOf, flank, tailTip, type Breed } from './breed.ts';
import { headInProfile } from './heads.ts';

/** None that is lost against the sea. */
const HIDES: readonly Material[] = ['serpent', 'serpent', 'turtle', 'kraken', 'narwhal', 'crab'];

/** A sea serpent in several instalments, swimming east. */
export function serpent(art: SymbolPen): void {
  const { random } = art;
  const breed: Breed = { ...breedOf(random), hide: random.pick(HIDES) };
  const girth = 9 * breed.bulk;
  const surfacing = (x: number, y: number, joints: Joint[], isTail = false): Body => {
    const water = art.at(x, y);
    const body = Body.through(joints);
    if (isTail) tailTip(water, body, breed);
    water.sunk(() => flank(water, body, breed));
    for (const [at, depth, width] of joints) if (depth > 0) wash(water.at(at, 0), width * 0.65);
    return body;
  };
  const swing = random.spread(5);
  art.fitted({ left: -54, right: 54, top: -48, bottom: 26 }, 'bottom', () => {
    let x = 0;
    const humps = spaced(1, 0.75, random.pick([1, 2, 2, 3])).map((size, index) => {
      const [wide, tall] = [random.between(22, 29) * size, random.between(17, 32) * size];
      x -= wide + 17;
      return { x, y: -swing * (index + 1), wide, tall, thick: girth * size };
    });
    const flick = random.spread(9);
    surfacing(
      x - 15,
      -swing * (humps.length + 1),
      [
        [0, 2, girth * 0.6],
        [-1, -9, girth * 0.5],
        [-8, -14, 3.4],
        [flick - 9, -23, 2],
      ],
      true,
    );
    for (const { x: west, y, wide, tall, thick } of humps.reverse())
      surfacing(west, y, [
        [wide, 2, thick],
        [wide + 1, -tall, thick],
        [-1, -tall, thick],
        [0, 2, thick],
      ]);
    const [tall, rear] = [random.between(40, 56), random.between(4, 16)];
    const glances = random.chance(0.3);
    const bend = glances ? -1 : 1;
    const neck = surfacing(0, 0, [
      [bend * (12 - rear), -tall, girth * 0.8],
      [-bend * rear - bend * 3, -tall - 2, girth * 0.85],
      [-bend * rear, -tall * 0.55, girth],
      [5, -tall * 0.3, girth * 1.1],
      [0, 2, girth * 1.15],
    ]);
    const head = art.at(...neck.at(0.02), 0.95).mirrored(glances);
    headInProfile(head.tilted(random.between(-0.4, 0.35)), breed, random.between(0.2, 0.75));
  });
}
