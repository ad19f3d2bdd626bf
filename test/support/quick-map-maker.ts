import { METRIC_NAMES } from '../../src/editor/metrics.ts';
import { Random } from '../../src/random/random.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';

export const quickMap = (spec) => ({
  spec,
  theme: { biome: 'taiga', ...spec.theme },
  title: `Land of ${spec.seed}`,
  caption: 'A caption.',
  alt: 'A map.',
  travelogue: 'A walk.',
  width: 80,
  height: 60,
  places: [],
  regions: [],
  gates: [],
});

export const quickImage = (spec) => Buffer.from(`${spec.seed}\n`.repeat(5000));

export function quickAssessment(spec) {
  const { theme, title } = quickMap(spec);
  const random = new Random(spec.seed);
  const metrics = Object.fromEntries(METRIC_NAMES.map((name) => [name, random.int(0, 100) / 100]));
  return { spec, theme, title, metrics };
}

/** Stands in for generating and drawing, where a test needs many days and looks at none. */
export const quickMapMaker = {
  assess: async (spec) => quickAssessment(spec),
  describe: async (spec) => quickMap(spec),
  render: async (spec) => quickImage(spec),
};

export function quickEdition(options) {
  const spec = resolveSpec(options);
  return { map: quickMap(spec), style: 'painted', png: quickImage(spec) };
}
