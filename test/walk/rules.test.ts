import { describe, expect, it } from 'vitest';
import { shortestTour } from '../../site/walk/rules/par.ts';
import { Pilot } from '../../site/walk/rules/pilot.ts';
import { routeTo, stepToward } from '../../site/walk/rules/steering.ts';
import { hintOf, resultOf, narrationOf } from '../../site/walk/rules/words.ts';
import { EAST, go, journeyIn, NORTH, run, SOUTH, WEST } from './support.ts';

const seen = ({ known }) => known.map(Math.sign).join('');
const locked = () => journeyIn(['1....S.....a...G'], { a: '1' });

describe('a gate', () => {
  it('says what it needs, bars the way and the view, and costs no step', () => {
    const journey = locked();
    const stepEvents = go(journey, EAST, 7);
    expect(journey.at).toEqual([10.5, 0.5]);
    expect(journey.steps).toBe(5);
    expect(stepEvents.map(({ type }) => type)).toEqual(['shut', 'shut', 'shut']);
    expect(narrationOf(journey, stepEvents[0]).text).toBe(
      'It opens once you have been to the Room 1.',
    );
    expect(seen(journey).slice(11)).toBe('10000');
  });

  it('says it again at each approach, but not at each step beside it', () => {
    const journey = locked();
    const hails = (...legs) =>
      legs.flatMap((leg) => go(journey, ...leg)).filter(({ type }) => type === 'shut').length;
    expect(hails([EAST, 5])).toBe(1);
    expect(hails([WEST, 2], [EAST, 2])).toBe(0);
    expect(hails([WEST, 4], [EAST, 4])).toBe(1);
  });

  it.each([10.2, 11.5, 14.5])('says it again at each tap on or past it, as at %d', (x) => {
    const journey = locked();
    const pilot = new Pilot(journey);
    go(journey, EAST, 5);
    for (let tap = 0; tap < 3; tap++) {
      pilot.headFor([x, 0.5]);
      expect(run(journey, pilot, 60).map(({ type }) => type)).toEqual(['shut']);
    }
    expect(journey.steps).toBe(5);
  });

  it('says so if the goal does not need it', () => {
    const journey = journeyIn(['3.b......S.....2.....G'], { b: '2' });
    expect(narrationOf(journey, go(journey, WEST, 6)[0]).text).toMatch(
      /Your goal lies another way/,
    );
  });

  it('opens once its key is had, and the goal then fixes the score', () => {
    const journey = locked();
    expect(hintOf(journey, journey.nextAim())).toBe('Seek the Room 1, just west');
    const [found] = go(journey, WEST, 4);
    expect(found).toMatchObject({ first: true, opened: journey.level.gates });
    expect(hintOf(journey, journey.nextAim())).toBe('Reach the Room G, to the east');
    expect(go(journey, EAST, 14).map(({ type }) => type)).toEqual(['place', 'passed', 'place']);
    expect([journey.score, journey.steps]).toEqual([16, 18]);
  });

  it('needs all of its keys, and gives up none through itself', () => {
    const journey = journeyIn(['2...1..S..a3..G'], { a: '12' });
    go(journey, EAST, 3);
    const found = go(journey, WEST, 4).at(-1);
    expect(narrationOf(journey, found).news).toMatch(/also needs the Room 2/);
    go(journey, EAST, 9);
    expect([...journey.visited].map(({ id }) => id)).toEqual(['S', '1']);
  });
});

describe('the needle', () => {
  it('passes over a nearer key to a side gate, which is called one', () => {
    const journey = journeyIn(['3.b....2...S.........1....a...G'], { a: '1', b: '2' });
    expect(journey.nextAim().id).toBe('1');
    const [found] = go(journey, WEST, 2);
    expect(narrationOf(journey, found).news).toBe('A lucky find: a side gate will open now.');
  });

  it('points at a side gate’s key when a needed key lies behind that gate', () => {
    const journey = journeyIn(['1...b....2...S....a...G'], { a: '1', b: '2' });
    expect(journey.nextAim().id).toBe('2');
  });

  it('asks for one key where either of two would do', () => {
    const { level } = journeyIn(['1...S..a...', '######.###.', '2......b..G'], { a: '1', b: '2' });
    expect(level.keys).toHaveLength(1);
  });
});

describe('an entrance', () => {
  it('is on offer from when it is reached until it is well behind', () => {
    const journey = journeyIn([`S.......1...2${'.'.repeat(10)}G`]);
    journey.level.map.places[1].leadsTo = { kind: 'cave' };
    const offers = Array.from({ length: 16 }, () => {
      go(journey, EAST, 1);
      return journey.entrance?.id ?? '-';
    });
    expect(offers.join('')).toBe('-----11111111---');
  });
});

describe('sight', () => {
  it('crosses water, shows a wall, and stops there', () => {
    expect(seen(journeyIn(['S~~.#..G']))).toBe('11111000');
  });

  it('does not slip between walls that touch at a corner', () => {
    expect(journeyIn(['S#.', '#..', '..G']).known[4]).toBe(0);
  });

  it('remembers what has gone out of view', () => {
    const journey = journeyIn([`S${'.'.repeat(30)}G`]);
    go(journey, EAST, 20);
    expect([journey.inSight.has(0), seen(journey)[0]]).toEqual([false, '1']);
  });
});

describe('par', () => {
  it('takes the keys in the best order, which is not the nearest first', () => {
    const { level } = journeyIn(['1.......S...2..a..G'], { a: '12' });
    expect(shortestTour(level).length - 1).toBe(6 + 14);
  });

  it('is refused where there is no way', () => {
    expect(() => shortestTour(journeyIn(['S..#..G']).level)).toThrow(/cannot be reached/);
  });

  it.each([
    [16, '★★★', '16 steps, exactly par.'],
    [12, '★★☆', '16 steps, 4 over a par of 12.'],
    [8, '★☆☆', '16 steps, 8 over a par of 8.'],
  ])('of %i gives %s', (par, stars, summary) => {
    const journey = locked();
    go(journey, WEST, 4);
    go(journey, EAST, 13);
    expect(resultOf(journey, par, 'LINK')).toMatchObject({
      summary: `${summary} You found 3 of 3 places.`,
      share: `I walked “The Test” in 16 steps (par ${par}) ${stars} LINK`,
    });
  });
});

describe('steering', () => {
  const hall = () =>
    journeyIn([`S${'.'.repeat(39)}`, ...Array(8).fill('.'.repeat(40)), `${'.'.repeat(39)}G`]);

  it('slips round a corner, but not along a wall or off the map', () => {
    expect(stepToward(journeyIn(['S#.', '..G']), [EAST])).toBe(3);
    expect(stepToward(journeyIn(['S#.', '.#G']), [EAST])).toBe(1);
    expect(stepToward(journeyIn(['S#.', '..G']), [NORTH])).toBeUndefined();
  });

  it('takes one step for a press, more once it is held, and a diagonal for two keys', () => {
    const journey = hall();
    const pilot = new Pilot(journey);
    journey.stepTo(pilot.press([EAST]));
    run(journey, pilot, 6, [EAST]);
    expect(journey.steps).toBe(1);
    run(journey, pilot, 60, [SOUTH, EAST]);
    expect(journey.at).toEqual([6.5, 5.5]);
  });

  it('leads on into the unknown to a tapped spot, with no step wasted', () => {
    const journey = hall();
    const pilot = new Pilot(journey);
    pilot.headFor([30.5, 4.5]);
    expect(pilot.route.every((cell) => journey.known[cell])).toBe(true);
    run(journey, pilot, 600);
    expect([journey.at, journey.steps, pilot.underWay]).toEqual([[30.5, 4.5], 34, false]);
  });

  it('knows nothing of a way that has not been seen', () => {
    const journey = journeyIn(['S#G', '.#.', '.#.', '...']);
    expect(routeTo(journey, [2.5, 0.5])).toEqual([]);
  });
});
