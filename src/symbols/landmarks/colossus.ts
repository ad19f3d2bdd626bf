import { ellipse } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow, form, NO_SNOW } from '../kit/forms.ts';
import { limb, spaced } from '../kit/outlines.ts';
import { ivy, shrub, verge } from '../kit/plants.ts';
import { birds, traveller } from '../kit/props.ts';
import { rock, rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block } from '../kit/walls.ts';
import { column } from './monuments.ts';

function stoneFace(art: SymbolPen): void {
  const lit = art.unmirrored();
  for (const side of [-1, 1]) {
    const half = art.mirrored(side < 0);
    half.patch(trace`M2 -39L10 -41 18 -38.6 16.6 -30 9 -31 3.4 -29Z`, 'stone', 'shade');
    half.shape(trace`M2 -39L10 -41.4 18.4 -39 10 -39.6 3 -37Z`, 'void');
    half.shape(trace`M5.4 -34.4Q10 -37 15 -34.4Q10 -32 5.4 -34.4Z`, 'magic', 'light');
    half.stroke(trace`M17 -26Q12 -23 11 -16`, 0.6, 'stone', 'shade');
    half.glow(10, -34, 11, 'magic');
  }
  lit.patch(trace`M1 -38L3.4 -38 8.6 -21 2 -17.6 -5 -20Z`, 'stone', 'shade');
  lit.shape(trace`M-2.6 -38L-5.4 -22 0 -20 2.6 -21.4 1.6 -38`, 'stone', 'light');
}

function kingsHead(art: SymbolPen): void {
  const bearded = art.random.chance(0.6);
  form(art, trace`M-21 -50Q-30 -30 -27 2L27 2Q30 -30 21 -50Z`, 'stone', { shade: 0.2 });
  art.line(trace`M-24 -34Q-27 -16 -23 -2M24 -34Q27 -16 23 -2`);
  form(art, trace`M-20 -50L20 -50Q23 -22 15 -8Q0 6 -15 -8Q-23 -22 -20 -50Z`, 'stone', {
    shade: 0.2,
    settles: false,
  });
  stoneFace(art);
  if (bearded) {
    form(
      art,
      trace`M-20 -24Q-13 -13 -8 -16Q0 -20 8 -16Q13 -13 20 -24Q22 -4 12 5L-12 5Q-22 -4 -20 -24Z`,
      'stone',
      { settles: false, shade: 0.22 },
    );
    art.line(
      spaced(-14, 14, 7).map(
        (x) => trace`M${x} -8Q${x + 2} -4 ${x * 0.9} -1Q${x * 0.7} 1 ${x * 0.8} 4`,
      ),
    );
  }
  art.patch(trace`M-5 -9.6Q0 -11 5 -9.6Q0 -6.6 -5 -9.6Z`, 'stone', 'shade');
  art.shape(trace`M-7.6 -11.4Q0 -15 7.6 -11.4Q0 -13 -7.6 -11.4Z`, 'void');
  const tip = (): number => (art.random.chance(0.2) ? -57 : -65);
  const points = spaced(-24, 24, 5).map((x) => [x - 4, -55, x * 1.08, tip(), x + 4, -55]);
  form(art, trace`M-22 -44L${points} 22 -44Q0 -50 -22 -44Z`, 'stone', {
    shade: 0.22,
    mossy: true,
  });
  art.shape(trace`M-22.6 -47Q0 -53 22.6 -47L23.6 -51Q0 -57 -23.6 -51Z`, 'gold', 'mid');
  art.shape(
    trace`M9 -55L6 -47 9.4 -43 7 -39 11 -43.4 8 -47.4ZM14 -31L11 -25 15 -20 13 -14 16.4 -20 12.6 -25Z`,
    'void',
  );
  art.line(trace`M-20 -24L-15 -22 -13 -25M-9 -47L-10 -43`);
}

/** A fist that comes out of the ground, still holding the stump of a sword. */
function stoneFist(art: SymbolPen): void {
  form(art, trace`M-4.4 -30L-4.6 -58 -1.6 -54 1 -60 4.6 -51 4.4 -30Z`, 'stone', { shade: 0.45 });
  form(art, limb(trace`M-11 -28Q0 -33 11 -28`, 4.6, 4, 4.6), 'stone', { mossy: true });
  form(art, trace`M-6 1L-5 -8Q-9 -14 -8 -26L7 -27Q10 -14 6 -8L8 1Z`, 'stone', NO_SNOW);
  for (const y of [-12, -16, -20, -24]) art.rod(trace`M-7 ${y}L2 ${y + 0.6}`, 3, 'stone', 'light');
  art.rod(trace`M7 -17Q7 -25 1 -25.6`, 3, 'stone');
}

function sunkenKing(art: SymbolPen): void {
  const { random } = art;
  stoneFist(art.at(33, 0).tilted(random.between(0.02, 0.14)));
  kingsHead(art.at(-4, 4, 1.05).tilted(-random.between(0.14, 0.27)));
  ivy(art.at(-29, 7), 13, 38);
  rock(art.at(-31, 13), 26, 14);
  rock(art.at(15, 11), 26, 17);
  rock(art.at(-8, 14), 20, 10);
  shrub(art.at(35, 6), 6);
}

function standingKing(art: SymbolPen): void {
  block(art.at(0, 8), { length: 40, width: 34, height: 5, material: 'stone' });
  block(art.at(0, 3), { length: 31, width: 26, height: 7, material: 'stone', walling: 'masonry' });
  form(art, trace`M-17 -62Q-25 -36 -24 -5L24 -5Q25 -36 17 -62Z`, 'stone', { shade: 0.5 });
  form(art, trace`M-16 -62Q0 -69 16 -62L11 -40 15 -2Q0 2 -15 -2L-11 -40Z`, 'stone');
  art.line(trace`M-7 -34L-10 -3M7 -34L10 -3M-19 -36L-20 -8M19 -36L20 -8`);
  form(art, trace`M-3 -37L3 -37 2.6 -5 0 1 -2.6 -5Z`, 'stone', { shade: 0.5, settles: false });
  art.rod(trace`M0 -50L0 -38M-9 -37L9 -37`, 2, 'gold');
  for (const side of [-1, 1]) {
    const half = art.mirrored(side < 0);
    form(half, limb(trace`M15 -60Q24 -42 2 -44`, 8, 7, 4.6), 'stone', NO_SNOW);
    form(half, trace`M9 -65Q20 -67 22 -55Q14 -54 9 -59Z`, 'stone', { mossy: true });
    form(half, ellipse(2, -44, 3.2), 'stone');
  }
  kingsHead(art.at(0, -62, 0.44));
  ivy(art.at(-16, 0), 12, 36);
  column(art.at(-39, 5), art.random.between(12, 26), false);
  rubble(art.at(38, 8), 6, 3);
}

export function colossus(art: SymbolPen): void {
  castShadow(art.at(0, 4), 32, 50);
  art.random.pick([sunkenKing, standingKing])(art);
  traveller(art.at(29, 21));
  birds(art.at(-35, -76), 2);
  verge(art, 44, 22);
}
