import type { Random } from '../random/random.ts';
import { Writer, type Texts } from './grammar.ts';
import { phrasebook } from './phrases.ts';

/** Words that any kind of map may draw on. None names a colour, or a thing a map might lack. */
export const VOCABULARY = phrasebook({
  few: 'three / four / five / six / seven / nine',
  many: 'eleven / nineteen / thirty / forty / sixty / seventy / ninety',
  forlorn: `Lonely / Forgotten / Patient / Stubborn / Weary / Sullen / Widowed / Unlucky / Friendless
    Thankless / Sorry / Dismal / Unloved / Homesick / Sleepless`,
  uncanny: `Whispering / Listening / Humming / Restless / Wakeful / Unlikely / Muttering / Dreaming
    Knowing / Uneasy / Sighing / Watchful / Contrary`,
  virtue: `Patience / Prudence / Good Hope / Constance / Thrift / Charity / Fortitude / Temperance / Plenty
    Diligence / Clemency`,
  someone: `Widow / Tinker / Bishop / Beggar / Pedlar / Fiddler / Bailiff / Hangman / Dowager / Pilgrim
    Drover / Tailor / Parson / Piper / Miser / Poacher / Bachelor / Liar`,
  tipsy: `Drowsy / Honest / Startled / Second / Patient / Jolly / Reluctant / Borrowed / Limping / Learned
    Last / Contented / Absent / Dancing / Penitent / Upright`,
  emblem: `Goose / Bishop / Ferret / Owl / Pig / Hare / Duchess / Badger / Toad / Ox / Magpie / Fox / Goat
    Bear / Herring / Abbot / Weasel / Hen`,
  utensil:
    'Ladle / Bucket / Trumpet / Boot / Lantern / Kettle / Anvil / Bellows / Fiddle / Thimble / Sieve',
  stem: `Nettle / Thistle / Crow / Goose / Cold / Hob / Mutton / Tallow / Pudding / Wether / Crook / Dimble
    Candle / Pother / Kettle / Bicker / Muddle / Tansy / Gammon / Wimple`,
  dawdler:
    'Dawdle / Long Gossip / Meanwhile / Loiter / Mutter / Ramble / Dither / Latecomer / Prattle / Sidle',
  stead: 'wick / thorpe / stead / worth / by / ton / cote / stow / bury',
});

export const CAST = phrasebook({
  kin: 'aunt / uncle / cousin / niece / nephew / granny / sister / brother',
  trade: `cooper / baker / tanner / weaver / cobbler / barber / notary / potter / glover / brewer / dentist
    tailor / saddler / chandler`,
  beast: `{!freezing} mule / {!freezing} donkey / {cold|temperate} pony / {temperate|savannah|swamp} ox
    {desert|sand !cold !freezing} camel / {freezing|tundra|taiga} reindeer / {freezing|highland !hot !scalding} yak
    {hot|scalding !desert} buffalo`,
  bird: `{temperate} rook / {temperate} jackdaw / {temperate|cold} owl / {cold|freezing|volcanic} raven / crow
    {hot|scalding !rainforest !swamp} vulture / {rainforest} parrot / {swamp} heron / {sea} gull
    {hot} stork / {highland|badlands} buzzard`,
  food: `bread / cheese / {!hot !scalding} bacon / {cold|freezing} smoked fish / {temperate|cold} pork pie
    {hot|scalding} flatbread / {hot|scalding} goat’s cheese / sausage / {temperate} seed cake`,
  drink: `tea / {temperate} cider / {temperate|cold} ale / {cold|freezing} mead / {cold|freezing} plum brandy
    {hot|scalding} coffee / {hot|scalding} mint tea / {hot|temperate} wine`,
});

/** Drawn once for a map, so that the aunt in the key is the aunt in the travelogue. */
export function drawCast(facts: Iterable<string>, random: Random): Texts {
  const writer = new Writer(random, { rules: CAST, facts });
  return Object.fromEntries(Object.keys(CAST).map((part) => [part, writer.write(part)]));
}
