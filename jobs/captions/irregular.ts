function pairs(text: string): Map<string, string> {
  const entries = text.trim().split(/\s+/);
  // A word alone does not change.
  return new Map(entries.map((entry) => [entry.split(':')[0], entry.split(':').at(-1) ?? entry]));
}

export const PLURALS = pairs(`
  alga:algae antenna:antennae axis:axes basis:bases bison cactus:cacti cherub:cherubim cod
  colossus:colossi crisis:crises criterion:criteria cyclops:cyclopes deer die:dice dormouse:dormice
  echo:echoes elk fez:fezzes foot:feet fungus:fungi goose:geese grotto:grottoes hero:heroes
  larva:larvae life:lives locus:loci louse:lice magus:magi moose mosquito:mosquitoes mouse:mice
  nebula:nebulae nemesis:nemeses nucleus:nuclei oasis:oases offspring ox:oxen person:people
  phenomenon:phenomena potato:potatoes quiz:quizzes radius:radii salmon sarcophagus:sarcophagi series
  sheep species staff:staves swine tomato:tomatoes tooth:teeth tornado:tornadoes torpedo:torpedoes
  trout tumulus:tumuli undead veto:vetoes volcano:volcanoes vortex:vortices
`);

export const PAST_TENSES = pairs(`
  arise:arose awake:awoke be:was bear:bore beat become:became befall:befell begin:began behold:beheld
  bend:bent beset bet bid bind:bound bite:bit bleed:bled blow:blew break:broke breed:bred
  bring:brought build:built burst buy:bought cast catch:caught choose:chose cling:clung come:came
  cost creep:crept cut deal:dealt dig:dug do:did draw:drew drink:drank drive:drove dwell:dwelt eat:ate
  fall:fell feed:fed feel:felt fight:fought find:found flee:fled fling:flung fly:flew forbid:forbade
  forget:forgot forgive:forgave forsake:forsook freeze:froze get:got give:gave go:went grind:ground
  grow:grew hang:hung have:had hear:heard hide:hid hit hold:held hurt keep:kept kneel:knelt know:knew
  lay:laid lead:led leave:left lend:lent let light:lit lose:lost make:made mean:meant meet:met pay:paid
  put quit read rid ride:rode ring:rang rise:rose run:ran say:said see:saw seek:sought sell:sold
  send:sent set shake:shook shed shine:shone shoot:shot shrink:shrank shut sing:sang sink:sank sit:sat
  slay:slew sleep:slept slide:slid sling:slung slink:slunk slit smite:smote speak:spoke speed:sped
  spend:spent spin:spun spit:spat split spread spring:sprang stand:stood steal:stole stick:stuck
  sting:stung stink:stank stride:strode strike:struck strive:strove swear:swore sweep:swept swim:swam
  swing:swung take:took teach:taught tear:tore tell:told think:thought throw:threw thrust tread:trod
  wake:woke wear:wore weave:wove weep:wept win:won wind:wound wring:wrung write:wrote
`);

/** Verbs of two syllables that are stressed on the last, and so double its consonant. */
export const DOUBLING = new Set(
  `abet abhor acquit admit allot annul befit begin beset commit compel concur confer control defer
  deter dispel embed emit entrap equip excel expel forbid forget incur infer kidnap occur omit patrol
  permit prefer propel rebel recur refer regret repel submit transfer transmit worship zigzag`.split(
    /\s+/,
  ),
);
