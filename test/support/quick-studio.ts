import { resolveSpec } from '../../src/spec/resolve.ts';

export const quickMap = (spec) => ({
  spec,
  theme: { biome: 'taiga' },
  title: `Land of ${spec.seed}`,
  caption: 'A caption.',
  alt: 'A map.',
  travelogue: 'A walk.',
  places: [],
});

export const quickImage = (spec) => Buffer.from(`${spec.seed}\n`.repeat(5000));

/** Stands in for generating and drawing, where a test needs many days and looks at none. */
export const quickStudio = {
  describe: async (spec) => quickMap(spec),
  render: async (spec) => quickImage(spec),
};

export function quickEdition(options) {
  const spec = resolveSpec(options);
  return { map: quickMap(spec), style: 'painted', png: quickImage(spec) };
}
