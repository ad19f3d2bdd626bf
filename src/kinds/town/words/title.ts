import type { Random } from '../../../random/random.ts';
import type { TownTheme } from '../themes.ts';
import { atMost } from '../../../words/grammar.ts';
import { LIMITS } from '../../../words/limits.ts';
import { phrasebook } from '../../../words/phrases.ts';
import { voiceOf, writerOf } from '../../../words/speaker.ts';

const TITLES = phrasebook({
  title: `#word# / #word# #rank# / #word# #rank# / #style# #word# / #style# #word# / #own# / #own# / #own# / #own#`,
  style: `Old / Great / {farming-village} Little / {farming-village} Nether / {hill-town} High / Saint
    {!farming-village} King’s / {!farming-village} Queen’s / {farming-village} Long / New`,
  rank: `{farming-village} Parva / {farming-village} End / {!farming-village} Magna / Market / Cross
    {!farming-village} Regis / {stone} Gate`,
  own: `{farming-village} #word# Green / {farming-village} #word# Fold / {farming-village} Much #word#
    {farming-village} #word# Acre / {harbour} Port #word# / {harbour} #word# Haven / {harbour} #word# Quay
    {harbour} #word# Harbour / {coast} #word#-on-Sea / {lake} #word# Water / {river} #word# Bridge
    {river-crossing} #word# Crossing / {river-crossing} #word# Toll / {hill-town} #word# Rock
    {hill-town} Mount #word# / {hill-town} #word# Tor / {hill-town} #word#-on-High / {pool} #word# Wells
    {pool} #word# Springs / {oasis} The Wells of #word# / {oasis} #word# Halt`,
});

/** What a rule's guard may ask of the theme. A spring is a `pool`, since the season has that word. */
export function factsOf({ form, water, streets, roofs, day, ground }: TownTheme): string[] {
  return [form, water === 'spring' ? 'pool' : water, streets, roofs, day, ground];
}

/** The town's name, which a kingdom's map also gives it. */
export function townName(theme: TownTheme, words: Random): string {
  const word = voiceOf(theme, words, 'title').word();
  const writer = writerOf(theme, [...factsOf(theme), theme.defences], words).with(
    words.fork('town name'),
    { rules: TITLES, texts: { word } },
  );
  return writer.write('title', atMost(LIMITS.placeName)) ?? word;
}
