import type { TownRegion } from '../map.ts';
import type { Rules } from '../../../words/grammar.ts';
import { phrasebook, phrases } from '../../../words/phrases.ts';

export const TOWN_PHRASES = phrasebook({
  caption: `#town#, #kind#. #remark# / #town#, #kind#. #remark# #hook#
    #town#, in #season#. #remark# #hook# / #town#, #kind#. #hook#`,
  kind: `{farming-village} a village of #roofing# roofs / {farming-village} a village among its fields
    {harbour coast} a port on #water# / {harbour lake} a harbour on #water#
    {river-crossing river} where the road crosses #water# / {river-crossing river} a bridge town on #water#
    {hill-town !open} a walled town on a rock / {hill-town} a town of #roofing# roofs on a hill
    {oasis pool} a town built round a spring / {oasis pool !hot !scalding !temperate} a town round a warm pool
    {stone} a town of #towers# towers / {!farming-village} a town of #houses# roofs
    {fair} on the day of the fair / {!fair} on market day`,
  hook: `You have come to #purpose#. / Your business is to #purpose#. / You have until dark to #purpose#.
    Someone must get into #goal# and #purpose#. / The way to #goal# is shut, and you must #purpose#.`,
  remark: `Everyone is related, and few are speaking. / It has #few# by-laws about geese.
    Its chief export is people who were born there. / The streets were named by a committee.
    The #trade# knows everything, and the rest know the #trade#. / It is known for #food#, and has been forgiven.
    Strangers are welcome, in the sense of being noticed. / Nothing has happened here, and there is a plaque.
    {winding} The streets were laid out by a cow. / {grid} It was planned with a ruler, by one.
    {radial} Every street leads back to where you were. / {stone} The wall has kept out everything but damp and cousins.
    {palisade} The palisade is renewed a stake at a time, as firewood is needed.
    {hill-town} Everything is uphill, including the way back. / {hill-town} Whatever is dropped here belongs to the valley.
    {harbour} Half the town is afloat, and the rest is owed money by it. / {harbour} It smells of tar, and on good days only of tar.
    {river-crossing} Each bank thinks the other foreign. / {river-crossing} It lives on people who wish to be elsewhere.
    {oasis} The water is free; the cup is not. / {oasis} Every road for a week around ends at this pool.
    {farming-village} The news is mostly about turnips. / {farming-village} A stranger is anyone whose granny moved here.
    {snow} The snow has improved it. / {snow} Nobody has been warm since the harvest.
    {fair} By noon the magistrate will be in the dancing. / {flat} In the evening the whole town moves up to the roof.
    {turf} The roofs are mown in turn. / {thatch} More live in the thatch than under it.`,
  motto: `pay at the gate and ask no questions / good walls and better neighbours / what is weighed here stays weighed
    we were here before the road / let the stranger wipe his feet / small town long memory
    no bell rings for nothing / every door has its price / keep the fire and mind the key
    {harbour} all ships come home or send word / {river|lake} the water gives and we take a tenth
    {hill-town} we look down on no one in particular / {pool} drink and remember who dug
    {farming-village} sow early and say little`,

  arrival: `We came to #town# in #season#, to #purpose#. / Nothing would have brought us to #town# but the need to #purpose#.
    We smelt #town# an hour before we saw it. / My #kin# had been to #town# once, and thought it might have blown over.
    {fair} We reached #town# on the day of the fair, and took the flags to be for us.
    {hill-town} #town# was in sight all morning, and no nearer.
    {snow} We came into #town# with snow in our collars.`,
  stopped: `At #barrier# we were told that rules were rules, and what they cost.
    #barrier.capitalize# was shut, and the porter had been chosen for his deafness.
    We were turned back at #barrier#, and sent to #source#.
    Nobody passes #barrier# without first calling at #source#. We tried.`,
  stroll: `We were lost for an hour in #quarter#, and twice given directions to it.
    The people of #quarter# think themselves a cut above, and say so from upstairs.
    {coast|lake|river} In the evening we walked by #water#, like everyone else, in the same direction.
    We heard it said three times: #saying#`,
  saying:
    '“It was not like this before.” / “You should have come last week.” / “That will be extra.”',
  parting: `We left at dawn, by agreement. / I am told that we are still spoken of.
    The #beast# would have stayed. / I have been meaning never to go back.
    My #kin# has since married there. / The bill followed us for #many# miles.`,
});

const names = (block: string): Rules => ({ name: phrases(block) });

export const REGION_NAMES: Partial<Record<TownRegion['type'], Rules>> = {
  sea: names('#word# Bay / The #word# Roads / #word# Sound / The Gulf of #word#'),
  lake: names(
    '{!pool} Lake #word# / {!pool} #word# Mere / {pool} #word# Pool / {pool} The Eye / {pool} Sweetwater',
  ),

  river: names('River #word# / River #word# / The #dawdler#'),
  merchants: names(
    'Goldside / Mercery / The Rows / Silk End / Cheapside / Highgable / Pennygate / The Arcades / Pepper Row / #word# Parade / Ledger Hill',
  ),
  crafts: names(
    'The Tanneries / The Shambles / Hammerside / Dyers’ End / Potters’ End / Glue Yard / The Coopery / Tenterfield / Nailers’ Row / Soapside / #word# Yards',
  ),
  homes: names(
    '#stem# End / The Warren / Newtown / #stem#side / Little #word# / The Tangles / Washday',
  ),
  docks: names('Tarside / The Staithes / Ropewalk / Bilge End / The Hards / Netlofts'),
  fields: names(
    '#stem# Furlong / Long Acre / Hungry Piece / The Glebe / Starveacre / #word# Field / #someone#’s Piece',
  ),
  wood: names('#word# Wood / #stem# Copse / #someone#’s Holt'),
  pasture: names('The Common / #stem# Leys / The Lammas'),
};
