import { eachPart, POINTS_PER_STEP, type Path } from '../scene/path.ts';

/**
 * A path in SVG's notation, to tenths, with each step counted from the last. The points are rounded
 * before they are subtracted, so that no error builds up along the path.
 */
export function relativeData(path: Path): string {
  let [text, last] = ['', ''];
  let [x, y, startX, startY] = [0, 0, 0, 0];
  // What the next number must be parted from: a letter needs nothing, and a fraction takes no second point.
  let after: 'letter' | 'whole' | 'fraction' = 'letter';
  const write = (tenths: number): void => {
    const [whole, tenth] = [Math.floor(Math.abs(tenths) / 10), Math.abs(tenths) % 10];
    const isBare = whole === 0 && tenth > 0;
    if (tenths < 0) text += '-';
    else if (after === 'whole' || (after === 'fraction' && !isBare)) text += ' ';
    text += tenth === 0 ? whole : `${isBare ? '' : whole}.${tenth}`;
    after = tenth === 0 ? 'whole' : 'fraction';
  };
  eachPart(path, ({ letters, numbers }) => {
    let at = 0;
    for (const letter of letters) {
      if (letter !== 'L' || (last !== 'L' && last !== 'M')) {
        text += letter.toLowerCase();
        after = 'letter';
      }
      last = letter;
      const [fromX, fromY] = [x, y];
      for (let left = POINTS_PER_STEP[letter]; left > 0; left--) {
        write((x = Math.round(10 * numbers[at++])) - fromX);
        write((y = Math.round(10 * numbers[at++])) - fromY);
      }
      if (letter === 'M') [startX, startY] = [x, y];
      if (letter === 'Z') [x, y] = [startX, startY];
    }
  });
  return text;
}
