import type { Material } from '../../scene/materials.ts';
import { ellipse, rectangle } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { castShadow, form, NO_SNOW } from '../kit/forms.ts';
import { hall, house, PLANKS, type Fabric, type Hall } from '../kit/houses.ts';
import { cone, onion } from '../kit/lathe.ts';
import { arch } from '../kit/outlines.ts';
import { ivy, trodden, verge } from '../kit/plants.ts';
import { barrel, fence, ladder, lantern, traveller } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { roundTower } from '../kit/towers.ts';
import { door, facesOf, litWindow, spot } from '../kit/walls.ts';
import { adobe, awning, fabricOf, roundHut, stilts } from './dwellings.ts';
import { annex } from './grounds.ts';

function innSign(art: SymbolPen): void {
  art.rod(trace`M0 0L0 -30M2 -27.5L-14 -27.5M0 -22L-5 -27.5`, 1.1, 'trunk');
  art.line(trace`M-12 -27L-12 -25M-5 -27L-5 -25`);
  const shield = trace`M-14 -25L-3 -25 -3 -16Q-8.5 -12 -14 -16Z`;
  art.outlinedShape(shield, art.random.pick(['cloth', 'needle', 'roof']));
  art.stroke(trace`M-7 -21Q-3.6 -20 -7 -17.6`, 0.8, 'gold');
  art.shape(rectangle(-11.4, -22, 4.6, 5.6), 'gold');
  art.shape(ellipse(-9.1, -22.2, 2.8, 1.2), 'foam');
  lantern(art.at(3, -27.5));
}

function camel(art: SymbolPen): void {
  art.rod(trace`M-3.6 -8L-4 0M-2 -8L-1.6 0M3.6 -8L3.2 0M5 -8L5.8 0`, 0.3, 'thatch');
  form(
    art,
    trace`M-4 -7Q-9 -8 -8.6 -14L-11.6 -14Q-11 -17.6 -7 -16.6Q-6.6 -11 -4 -11.6Q1 -20 5 -12Q8 -9 5 -7Z`,
    'thatch',
  );
  art.shape(trace`M-1.6 -14.6Q1 -17 3.4 -14.4L3.4 -9 -1.6 -9Z`, 'cloth');
}

function horse(art: SymbolPen): void {
  const coat = art.random.pick<Material>(['wood', 'canvas', 'canvas']);
  art.rod(trace`M-4 -6L-4.4 0M-2.4 -6L-2 0M3.4 -6L3 0M5 -7L5.6 0`, 0.4, coat);
  art.stroke(trace`M5.6 -9Q8.4 -9 7.6 -3.6`, 1.1, 'void');
  form(
    art,
    trace`M-5 -6L-6.4 -11 -9.4 -9.6 -10.2 -11 -7 -14.4 -6.6 -15.6Q-4 -14 -2.4 -10.4L4 -10.4Q7.4 -9 5.4 -5.4Q0 -4 -5 -6Z`,
    coat,
    NO_SNOW,
  );
  art.shape(trace`M-1.4 -10.6L2.4 -10.6 2.2 -7 -1.2 -7Z`, 'cloth');
}

function stable(art: SymbolPen): void {
  castShadow(art, 14, 14);
  const { side, end } = hall(art, { ...PLANKS, length: 20, width: 13, height: 10, rise: 7 });
  side.shape([arch(-4.6, 0, 6.4, 7.4), arch(4.6, 0, 6.4, 7.4)], 'void');
  end.shape(arch(0, 0, 6, 8), 'void');
}

function caravanserai(art: SymbolPen): void {
  const desert = art.theme.biome === 'desert';
  const loft = art.random.between(-8, 2);
  adobe(art, 32, 22, 19);
  const { side } = facesOf(art, 32, 22);
  for (const x of [-9, 0, 9]) litWindow(side, x, 0, 6, 9.6);
  adobe(art.at(loft, -20), 15, 14, 12);
  if (desert) onion(art.at(loft, -32), 8, art.random.pick(['roof', 'gold']));
  else adobe(art.at(loft, -32, 0.8), 10, 9, 10);
  ladder(art.at(loft + 13, -20).tilted(-0.2), 16);
  awning(art.at(-15, 4, 1.1));
}

function guestHuts(art: SymbolPen): void {
  roundHut(art.at(-12, -9, 1.1), false);
  roundHut(art.at(3, -2, art.random.between(1.65, 1.9)), true);
  awning(art.at(-11, 7));
}

function dormer(art: SymbolPen, fabric: Fabric): void {
  const plan: Hall = { ...fabric, walling: 'plain', length: 4, width: 6, height: 4.4, rise: 3.6 };
  litWindow(hall(art.mirrored(), plan).end, 0, -0.8, 2.6, 3.8);
}

function tavern(art: SymbolPen): void {
  const { random } = art;
  const fabric = fabricOf(art);
  const raised = fabric.walling === 'planks';
  const floor = raised ? stilts(art, 38, 26, 7) : art;
  const [height, rise] = [random.between(16, 21), random.between(14, 18)];
  const feature = random.pick(['wing', 'dormers', raised ? 'wing' : 'turret']);
  const { end } = house(floor, { ...fabric, length: 32, width: 19, height, rise }, 'smoking');
  litWindow(end, 0, -height - 3, 3, 4.4);
  if (feature === 'wing') {
    const site = floor.at(random.between(6, 10), 4).mirrored();
    const wing = hall(site, { ...fabric, length: 10, width: 14, height: height - 2, rise: 11 });
    door(wing.end, 0, 5.4, 8);
    litWindow(wing.end, 0, 7 - height, 4, 5);
  } else {
    for (const along of feature === 'turret' ? [-7] : [-7, 6])
      dormer(floor.at(...spot(along, -8, height + 2)), fabric);
    if (feature === 'dormers') awning(floor.plane(spot(2, -13, 0), [-1.2, 0]));
    else {
      roundTower(art.at(16, 3), { radius: 5.6, height: height + 7, top: 'open' });
      cone(art.at(16, -height - 4), 8, 15, fabric.roofing);
      door(art.at(15, 5.4), 0, 4, 7);
    }
  }
  if (raised) ladder(art.at(12, 11), 10);
  else ivy(art.at(-8, 5), 6, 15);
}

const HOSTELRIES: Partial<Record<Country['biome'], (art: SymbolPen) => void>> = {
  desert: caravanserai,
  badlands: caravanserai,
  savannah: guestHuts,
};

export function inn(art: SymbolPen): void {
  trodden(art.at(0, 7), 34, 11);
  annex(art.at(-30, -20, 1.15), ['grove', 'barn', 'crag', 'turret']);
  if (art.random.chance(0.5)) annex(art.at(26, -24), ['grove', 'barn', 'hay']);
  stable(art.at(32, -4));
  castShadow(art.at(-2, -5), 26, 34);
  (HOSTELRIES[art.theme.biome] ?? tavern)(
    art.at(-3, -8, 1.25).stretched(art.random.between(0.85, 1.05), art.random.between(0.8, 1.2)),
  );
  innSign(art.at(-32, 17, 1.1));
  barrel(art.at(-21, 6));
  barrel(art.at(-15, 9));
  fence(art, [33, 12], [47, 6], 4);
  (art.theme.biome === 'desert' ? camel : horse)(art.at(27, 20, 1.1));
  if (art.random.chance(0.6)) traveller(art.at(4, 17));
  verge(art, 42, 21);
}
