import { beforeAll, describe, expect, it } from 'vitest';
import { FELL } from '../../src/styles/shared/lettering/fell.ts';
import { EVIDENCE, TITLE_WORDS } from './evidence.ts';
import { realMaps, refurnished, retold, sentencesOf, textsOf } from './support.ts';

let lands, tellings, maps, texts;
beforeAll(() => {
  lands = realMaps();
  const thousand = (make) =>
    Array.from({ length: 1000 }, (_, seed) => make(lands[seed % lands.length], seed));
  tellings = thousand(retold);
  maps = [...lands, ...tellings, ...thousand(refurnished)];
  texts = [...new Set(maps.flatMap(textsOf))];
});

/** Every distinct complaint over all maps, so that one run shows the whole kind of a fault. */
const complaints = (find) => [...new Set(maps.flatMap(find))];
const matching = (pattern) => [...new Set(texts.flatMap((text) => text.match(pattern) ?? []))];
const bare = (name) => name.replace(/^The /, '');

describe('what is said', () => {
  it('mentions nothing that is not on the map', () => {
    const untrue = complaints((map) => {
      const sentences = textsOf(map).flatMap(sentencesOf);
      return EVIDENCE.flatMap(({ pattern, holds }) => {
        const uses = sentences.filter((sentence) => pattern.test(sentence));
        return uses.length > 0 && !holds(map) ? uses : [];
      });
    });
    expect(untrue).toEqual([]);
  });

  it('puts the chief words to the test: each is used, and each is false of some map', () => {
    for (const word of [
      'river',
      'bridge',
      'ford',
      'sea',
      'trees',
      'snow',
      'waterfall',
      'ship',
      'lava',
    ]) {
      const { pattern, holds } = EVIDENCE.find((entry) => entry.pattern.test(word));
      expect(
        maps.some((map) => pattern.test(map.caption)),
        word,
      ).toBe(true);
      expect(lands.every(holds), word).toBe(false);
    }
  });

  it('leaves no grammar showing', () => {
    expect(
      matching(/^.*([#{}[\]\\/'"]|\(\(|undefined| {2}| [,.]|\.\.|,,|^ | $|\b[Tt]he the\b).*/),
    ).toEqual([]);
  });

  it('gets articles and plurals right', () => {
    expect(
      matching(/\ba (?!one|use|uni)[aeiou]\w+|\ban (?!hour|heir|honest|X\b)[^aeiou ]\w*/gi),
    ).toEqual([]);
    expect(
      matching(/\b(\w+[^aeiou]ys|\w+(ch|sh|x)s|oxes|gooses|volcanos|reindeers|\w+sss)\b/gi),
    ).toEqual([]);
    expect(
      matching(/\b(two|three|four|five|many) (bridge|ford|waterfall|ship|volcano)\b/g),
    ).toEqual([]);
  });

  it('gives no singular verb to a plural name', () => {
    const clashes = complaints((map) =>
      [...map.places, ...map.regions]
        .filter(({ name }) => /[^s’]s$/.test(name.split(' of ')[0]) && !/(us|is)$/.test(name))
        .filter(({ name }) => /^The |’s /.test(name))
        .flatMap(({ name }) =>
          sentencesOf(`${map.caption} ${map.travelogue}`).filter((sentence) =>
            new RegExp(`^${name} (is|was|has|\\w+s)\\b`).test(sentence),
          ),
        ),
    );
    expect(clashes).toEqual([]);
  });

  it('uses only characters that the lettering has', () => {
    const characters = complaints((map) => [...new Set(textsOf(map).join('').replaceAll(' ', ''))]);
    expect(characters.filter((character) => !FELL.roman.has(character))).toEqual([]);
  });

  it('is the same whatever was described before', () => {
    for (const seed of [7, 500, 999])
      expect(retold(lands[seed % lands.length], seed)).toEqual(tellings[seed]);
  });
});

describe('names and notes', () => {
  it('fit, and differ within a map', () => {
    const faults = complaints(({ places, regions }) => {
      const all = [...places, ...regions]
        .map(({ name }) => name)
        .concat(places.map(({ note }) => note));
      return [
        ...places.flatMap(({ name }) => (/^[A-Z].{3,21}$/.test(name) ? [] : name)),
        ...places.flatMap(({ note }) => (/^[A-Z].{7,33}$/.test(note) ? [] : note)),
        ...regions.flatMap(({ name }) => (/^[A-Z].{3,19}$/.test(name) ? [] : name)),
        ...all.filter((text, index) => all.indexOf(text) !== index),
      ];
    });
    expect(faults).toEqual([]);
  });

  it('do not repeat each other', () => {
    const repeats = complaints(({ places }) =>
      places
        .filter(({ name, note }) =>
          (name.match(/\p{L}{4,}/gu) ?? []).some((word) =>
            new RegExp(`\\b${word}\\b`, 'i').test(note),
          ),
        )
        .map(({ name, note }) => `${name}: ${note}`),
    );
    expect(repeats).toEqual([]);
  });

  it('end the errand that they begin', () => {
    const noteOf = (map, role) => map.places.find((place) => place.role === role).note;
    const spoons = maps.filter((map) => /left with the spoons/.test(noteOf(map, 'start')));
    expect(spoons.length).toBeGreaterThan(5);
    for (const map of spoons) {
      const thief = noteOf(map, 'start').split(' ')[1];
      expect(noteOf(map, 'goal')).toBe(`Find your ${thief}; count the spoons`);
      expect(map.travelogue).toMatch(
        new RegExp(`${thief} and two dozen spoons.*twenty-three spoons`),
      );
    }
  });
});

describe('titles and captions', () => {
  it('speak of the centrepiece', () => {
    const silent = complaints(({ title, caption, places }) => {
      const { name, landmark } = places.find(({ centrepiece }) => centrepiece);
      return [
        ...(title.includes(bare(name)) || TITLE_WORDS[landmark].test(title) ? [] : [title]),
        ...(caption.includes(bare(name)) ? [] : [caption]),
      ];
    });
    expect(silent).toEqual([]);
  });

  it('fit', () => {
    expect(complaints(({ title }) => (title.length <= 38 ? [] : title))).toEqual([]);
    expect(
      complaints(({ caption }) =>
        caption.length <= 200 && sentencesOf(caption).length <= 2 ? [] : caption,
      ),
    ).toEqual([]);
  });

  it('differ for over 99% of 1,000', () => {
    expect(new Set(tellings.map(({ title }) => title)).size).toBeGreaterThan(990);
  });
});

describe('the travelogue', () => {
  it('has five to eight sentences', () => {
    const counts = complaints(({ travelogue }) => sentencesOf(travelogue).length);
    expect(counts.filter((count) => count < 5 || count > 8)).toEqual([]);
  });

  it('meets the start, the centrepiece, the goal and all else in their true order', () => {
    const muddled = complaints(({ travelogue, places, regions }) => {
      const told = [...places, ...regions]
        .map((thing) => ({ ...thing, at: travelogue.search(`${bare(thing.name)}(?![a-z])`) }))
        .filter(({ at }) => at >= 0)
        .sort((first, second) => first.at - second.at);
      const valid =
        told[0].role === 'start' &&
        told.at(-1).role === 'goal' &&
        told.some(({ centrepiece }) => centrepiece) &&
        told.every(({ along }, index) => along >= (told[index - 1]?.along ?? 0));
      return valid ? [] : travelogue;
    });
    expect(muddled).toEqual([]);
  });
});

describe('the alt text', () => {
  it('fits, and names no colour or style', () => {
    const styled = /\b(red|green|blue|yellow|white|black|grey|brown|painted|ink|moonlit)\b/i;
    expect(complaints(({ alt }) => (alt.length <= 1000 && !styled.test(alt) ? [] : alt))).toEqual(
      [],
    );
  });

  it('puts every place that it names in its own ninth of the map', () => {
    let named = 0;
    const misplaced = complaints(({ alt, places, width, height }) =>
      places.flatMap(({ name, x, y, role, centrepiece }) => {
        const down = y < height / 3 ? 'north' : y >= (2 * height) / 3 ? 'south' : '';
        const across = x < width / 3 ? 'west' : x >= (2 * width) / 3 ? 'east' : '';
        const where = [down, across].filter(Boolean).join('-') || 'centre';
        const label = `\\((the )?${bare(name)}\\)`;
        const chief = centrepiece || role === 'start' || role === 'goal';
        if (!chief && !new RegExp(label).test(alt)) return [];
        named++;
        const pattern = chief ? `${label} in the ${where}(?!-)` : `\\. ${where}: [^.]*${label}`;
        return new RegExp(pattern, 'i').test(alt) ? [] : `${name}, ${where}: ${alt}`;
      }),
    );
    expect(misplaced).toEqual([]);
    expect(named).toBeGreaterThan(0.9 * maps.flatMap(({ places }) => places).length);
  });
});
