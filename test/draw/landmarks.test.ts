import { expect, it } from 'vitest';
import { contains } from '../../src/geometry/box.ts';
import { Random } from '../../src/random/random.ts';
import { pointsOf } from '../../src/scene/path.ts';
import { Pen } from '../../src/scene/pen.ts';
import { drawLandmark, LANDMARK_BOX } from '../../src/symbols/landmarks/index.ts';
import { LANDMARKS, SETTLEMENTS } from '../../src/themes/landmarks.ts';
import { planTheme } from '../../src/themes/plan-theme.ts';
import { TRAITS } from '../../src/themes/traits.ts';

const themes = TRAITS.biome.map((biome) => planTheme('wilds', { biome }, new Random(biome)).theme);

function drawn(landmark, theme, seed) {
  const pen = new Pen();
  drawLandmark(pen, landmark, {
    theme,
    random: new Random(`${seed}`),
    side: seed % 2 ? 1 : -1,
    centrepiece: seed % 3 === 0,
  });
  return pen;
}

it.each([...LANDMARKS, ...SETTLEMENTS])(
  '%s keeps to its plot in every biome, and varies by seed',
  (landmark) => {
    themes.forEach((theme, seed) => {
      const pen = drawn(landmark, theme, seed);
      expect(contains(LANDMARK_BOX, pen.bounds()), theme.biome).toBe(true);
      expect(
        pointsOf(pen.marks.map(({ path }) => path))
          .flat()
          .every(Number.isFinite),
      ).toBe(true);
    });
    const [first, second, again] = [1, 7, 1].map((seed) =>
      JSON.stringify(drawn(landmark, themes[0], seed).marks),
    );
    expect(second).not.toBe(first);
    expect(again).toBe(first);
  },
);
