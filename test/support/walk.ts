import { levelOf } from '../../site/walk/rules/level.ts';
import { shortestTour } from '../../site/walk/rules/par.ts';
import { walkFrom } from './walker.ts';

export const keyFor = (width, from, to) =>
  ({ 1: 'ArrowRight', [-1]: 'ArrowLeft', [width]: 'ArrowDown', [-width]: 'ArrowUp' })[to - from];

/** The cell that the traveller of an open walk stands on, in Playwright's page or Puppeteer's. */
export async function cellOn(page, json) {
  await page.waitForSelector('.walk canvas[data-at]');
  const [x, y] = (await page.$eval('.walk canvas', ({ dataset }) => dataset.at)).split(',');
  return Number(y) * json.width + Number(x);
}

/** Presses an arrow key for each step along these cells, of which the first is where the traveller is. */
export async function walkAlong(page, json, cells) {
  // All are sent at once, so that however busy the machine is, no key is down long enough to repeat.
  const presses = cells.slice(1).flatMap((cell, index) => {
    const key = keyFor(json.width, cells[index], cell);
    return [page.keyboard.down(key), page.keyboard.up(key)];
  });
  await Promise.all(presses);
  const reached = await cellOn(page, json);
  if (reached !== cells.at(-1))
    throw new Error(`The keys led to cell ${reached}, not ${cells.at(-1)}.`);
}

/** The cells of a shortest way between two, with every gate taken to be open. */
export function wayBetween(json, from, to) {
  const cameFrom = walkFrom(json, [to % json.width, Math.floor(to / json.width)]);
  const cells = [];
  for (let cell = from; cell >= 0; cell = cameFrom.get(cell)) cells.push(cell);
  return cells;
}

/**
 * Plays a walk that has just been opened on a Playwright page, from its start to its goal, by the
 * arrow keys and in par. `json` is the map's JSON. Gives the par and the line to share.
 */
export async function walkToGoal(page, json) {
  const tour = shortestTour(levelOf(json));
  await page.locator('.walk').getByRole('heading', { name: json.title, level: 2 }).waitFor();
  await walkAlong(page, json, tour);
  return { par: tour.length - 1, share: await page.locator('.walk-share').textContent() };
}
