import { spaced, type Point } from '../../../geometry/point.ts';
import type { Material } from '../../../scene/materials.ts';
import { around, ellipse, polyline, segment } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { castShadow, form } from '../../../symbols/kit/forms.ts';
import { lathe, stoneDrum } from '../../../symbols/kit/lathe.ts';
import { star } from '../../../symbols/kit/outlines.ts';
import { barrel, ladder, lantern, sparkle } from '../../../symbols/kit/props.ts';
import { rock } from '../../../symbols/kit/rocks.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { turns } from '../fixtures/kit.ts';
import { kerb } from './parts.ts';
import { BARE } from './wear.ts';

const WORLDS: readonly Material[] = ['cloth', 'succulent', 'magic', 'bone', 'roof', 'metal'];

export function orrery(art: SymbolPen): void {
  const { random } = art;
  const [radius, stem] = [random.between(28, 38), random.between(12, 20)];
  castShadow(art.at(0, 6), 34, 30);
  stoneDrum(art.at(0, 7), [38, 38], random.between(4, 8));
  for (const x of [-20, 19]) {
    const teeth = star(0, 0, random.between(9, 15), random.int(9, 14), 0.78);
    art.plane([x, 1], [1, 0], [0, 0.45]).shape([teeth, ellipse(0, 0, 3)], 'gold', 'mid', 'fine');
  }
  lathe(art.at(0, 2), {
    radii: [13, 6, 4, random.between(4, 9), 3],
    height: stem,
    material: 'gold',
  });
  const sky = art.at(0, 3 - stem - radius).tilted(random.spread(0.5));
  if (random.chance(0.6)) {
    sky.shape(ellipse(0, 0, radius), 'water', 'shade');
    for (const angle of spaced(0, 50, 22))
      sky.patch(star(...around([0, 0], angle, radius * (0.3 + angle / 80)), 1.8, 4, 0.35), 'foam');
  }
  const rings = spaced(46, 24, random.int(2, 4)).map((rx) => [
    random.spread(1.2),
    rx,
    rx * random.between(0.2, 0.45),
  ]);
  const half = ([tilt, rx, ry]: number[], side: number): void => {
    const arc = trace`M${-rx} 0C${-rx} ${side * ry * 1.33} ${rx} ${side * ry * 1.33} ${rx} 0`;
    sky.tilted(tilt).rod(arc, 1.7, 'gold', side > 0 ? 'light' : 'mid');
  };
  for (const ring of rings) half(ring, -1);
  const lost = random.pick([0, 0, 0.9]);
  sky.rod(
    polyline(
      spaced(lost - 0.9, 2 * Math.PI - 0.9, 40).map((angle) => around([0, 0], angle, radius)),
    ),
    3,
    'gold',
  );
  const sun = random.between(11, 17);
  sky.shape(star(0, 0, sun, random.int(8, 16), 0.66), 'fire', 'mid', 'fine');
  sky.shape(ellipse(0, 0, sun * 0.57), 'fire', 'light');
  for (const ring of rings) half(ring, 1);
  random
    .shuffled(WORLDS)
    .slice(random.int(0, 2))
    .forEach((material, index) => {
      const [tilt, rx, ry] = rings[index % rings.length];
      const size = random.between(3, 6);
      // The first may have dropped from its ring.
      if (index === 0 && random.chance(0.5))
        form(art, ellipse(random.spread(30), 15, size + 1), material, BARE);
      else
        form(
          sky.tilted(tilt),
          ellipse(...around([0, 0], random.between(0, 3.1), rx, ry), size),
          material,
          BARE,
        );
    });
  sky.shape(star(0, -radius - 4, 4.6, 4, 0.4), 'gold', 'light', 'fine');
}

/** The winding wheel over a shaft. */
export function wheel(art: SymbolPen): void {
  const { random } = art;
  const [radius, stance] = [random.between(20, 32), random.between(28, 40)];
  const hub: Point = [random.spread(4), -random.between(50, 90 - radius)];
  castShadow(art.at(0, 6), 38, 36);
  kerb(art.at(0, 8), stance - 3, 'void');
  art.rod(trace`M${14 - stance} -6L${hub} ${stance - 14} -6`, 3, 'trunk');
  const start = random.next();
  const spokes = turns(random.pick([6, 8, 12, 14])).map((angle) => angle + start);
  const spoke = (angle: number): Point =>
    around(hub, angle, radius * (random.chance(0.12) ? 0.5 : 1));
  art.rod(
    spokes.map((angle) => segment(hub, spoke(angle))),
    1.5,
    'wood',
    'light',
  );
  if (random.chance(0.6)) art.rod(ellipse(...hub, radius * 0.6), 1.2, 'wood');
  if (random.chance(0.4))
    art.rod(
      spokes.flatMap((angle) =>
        [0, 0.26].map((more) =>
          segment(around(hub, angle + more, radius), around(hub, angle + more, radius + 4)),
        ),
      ),
      2.4,
      'metal',
    );
  art.rod(ellipse(...hub, radius), random.between(3, 5.4), random.pick(['cloth', 'metal', 'wood']));
  art.patch(
    spokes.map((angle) => ellipse(...around(hub, angle, radius), 1)),
    'gold',
    'light',
  );
  art.rod(trace`M${-stance} 10L${hub} ${stance} 10`, 4.2, 'wood');
  const beam = stance * 0.55;
  art.rod(trace`M${-beam} -22L${beam} ${random.pick([-22, -22, -12])}`, 3, 'wood');
  form(art, ellipse(...hub, 6), 'metal', BARE);
  const bucket = art.at(hub[0], -random.between(0, 16)).tilted(random.spread(0.25));
  art.rod(segment([hub[0], hub[1] + 6], [hub[0], -24]), 0.7, 'thatch');
  bucket.rod(trace`M-9 -9L0 -22 9 -9`, 0.7, 'thatch');
  for (const x of [-5, 5, 0].slice(random.int(0, 2))) rock(bucket.at(x, -8), 9, 7, 'gold');
  form(bucket, trace`M-11 -9Q0 -5 11 -9L8 3Q0 6 -8 3Z`, 'metal', BARE);
  lantern(art.at(4 - beam, -21, 1.7));
  ladder(art.at(-stance - 6, 8).tilted(0.42), random.between(26, 50));
  for (const x of spaced(44, 22, random.int(2, 4))) {
    const size = random.between(7, 16);
    rock(art.at(x, random.between(14, 21)), size, size * 0.75, 'gold');
  }
  for (const x of [-38, -27].slice(random.int(0, 2))) barrel(art.at(x, 20, 1.6));
  sparkle(art.at(42, 2), 4, 'gold');
}
