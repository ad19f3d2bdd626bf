import { themeLibrary } from '../../../src/themes/library/compose.ts';
import { choice } from '../../../src/themes/library/turns.ts';
import { facts } from './facts.ts';

function planOf(version, own) {
  const { traits } = facts.versions[version - 1];
  const actions = own.flatMap((trait) => traits[trait].map((value) => choice(trait, value, 1)));
  return { kind: 'toy', version, library: themeLibrary(traits, actions) };
}

function field({ width, height }, title, random) {
  const places = ['start', 'goal'].map((role, index) => {
    return { id: `p${index + 1}`, role, name: role, x: random.int(0, 39), y: 20 * index };
  });
  const [walkable, tiles] = [1, 0].map((value) => new Uint8Array(width * height).fill(value));
  const words = { title, caption: 'A toy.', alt: 'A toy.', travelogue: '' };
  return { ...words, width, height, walkable, tiles, places, gates: [], regions: [] };
}

export const generator = [
  {
    ...planOf(1, ['shape']),
    make: (request, random) => field(request, `Old ${request.spec.seed}`, random),
  },
  {
    ...planOf(2, ['shape', 'finish']),
    make: (request, random) => ({
      ...field(request, request.spec.name ?? `New ${request.spec.seed}`, random),
      floors: request.spec.levels ?? 1,
    }),
  },
];
