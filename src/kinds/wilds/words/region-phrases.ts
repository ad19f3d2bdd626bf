import type { WildsRegion } from '../map.ts';
import type { Rules } from '../../../words/grammar.ts';
import { phrasebook } from '../../../words/phrases.ts';

/** For each kind of region: its `name`, what it is (`sight`), and a sentence on `passing` it. */
export const REGION_PHRASES: Record<WildsRegion['type'], Rules> = {
  sea: phrasebook({
    name: `The #word# Sea / The Sea of #word# / The Gulf of #word# / #word# Sound / #word# Bight / {!island} #word# Bay
      The #forlorn# Sea / The #someone#’s Deep / {floe} The Grinding Sea / {chilly} The Shivering Sea
      {sultry} The Idle Sea / {serpent} The Serpent’s Bath / {island} The Long Way Round / The Sea of #virtue# / The #word# Main / #word# Deep`,
    sight: 'the sea',
    passing: `We came over a rise and there was #region#, going on as if nothing had happened.
      For a while we had #region# beside us, and everything tasted of salt.
      The #beast# had never seen anything like #region#, and pretended not to have now.
      {floe} All night we heard the floes on #region#, like furniture being moved.
      {ship} We waved to a ship on #region#, and have decided that it waved back.
      {serpent} Something far out on #region# went by in several instalments.`,
  }),
  lake: phrasebook({
    name: `{water} Lake #word# / {water} #word# Water / {water !sultry} #word# Mere / {water chilly} #word# Tarn
      {water} #someone#’s Pool / {water} The #uncanny# Pool / {water desert|badlands|savannah} The Wells of #word#
      {water swamp} #word# Slough / {water} Lake #virtue#
      {ice} #word# Ice / {ice} Frozen #word# / {ice} #word#’s Mirror / {ice} The #uncanny# Ice / {ice} Skaters’ Regret
      {lava} #word#’s Cauldron / {lava} The #word# Crucible / {lava} The Slow Boil / {lava} #someone#’s Porridge`,
    sight: '{water} a lake / {ice} a frozen lake / {lava} a lake of lava',
    passing: `{water} We skimmed stones on #region# until one came back.
      {water} #region.capitalize# lay so still that we caught ourselves whispering.
      {water} We fished #region# for three hours, and then had #food#.
      {water} They say there is a bell at the bottom of #region#, but they say that everywhere.
      {water !chilly} We bathed in #region#, and it may take some time to recover.
      {ice} #region.capitalize# boomed and ticked as we went by, and we declined the short cut.
      {ice} A fish looked up at us out of #region#, and will until the thaw.
      {lava} #region.capitalize# turned over in its sleep, and we lost our eyebrows.
      {lava} We read by the light of #region#, from a good way off.`,
  }),
  river: phrasebook({
    name: `{!lava} River #word# / {!lava} River #word# / {!lava} The #word# / {water !sultry} #word# Beck / {water} The Little #word#
      {water} The #dawdler# / {water} #word# Water / {water} #someone#’s Brook / {water swamp} The Sluggard
      {ice} The Frozen #word# / {ice} The Standstill / {ice} The Long Pause
      {lava} The #word# Flow / {lava} The Burning #word# / {lava} #word#’s Wrath / {lava} The Slow Fire / {lava} The Smelt`,
    sight: '{water} a river / {ice} a frozen river / {lava} a river of lava',
    passing: `{water} #region.capitalize# kept us company for a while, and did all the talking.
      {water} We filled our bottles from #region#, and then saw what was standing in it upstream.
      {water} We raced sticks on #region#, and there is still some feeling about the result.
      {water} #region.capitalize# clearly knew an easier way, and took it.
      {water} We lost a sock to #region#, and hope that it sees the world.
      {ice} #region.capitalize# had stopped in the middle of a sentence.
      {ice} We broke a piece off #region# and made tea with it.
      {lava} #region.capitalize# went by at a walking pace, clinking.
      {lava} We lit our pipes at #region#, on the end of a very long stick.`,
  }),
  wood: phrasebook({
    name: `{broadleaf|birch|conifer|snowy|leafless} #word# Wood / {broadleaf|conifer|snowy|jungle} #word# Forest
      {broadleaf|birch|conifer|snowy|leafless} The #uncanny# Wood / {broadleaf|birch} #someone#’s Copse / {broadleaf} #word# Chase
      {birch} The #word# Birches / {conifer|snowy} The #word# Pines / {conifer|snowy} The Needles / {snowy} The Muffled Wood
      {leafless} The Kindling / {leafless} The #word# Snags / {leafless} The Bare Wood
      {acacia} The #word# Thorns / {acacia} Thinshade / {acacia|palm} #word# Grove / {acacia} Wait-a-Bit Thicket
      {cactus} The Pincushion / {cactus} The #word# Spines / {cactus} The #word# Prickles / {cactus} #someone#’s Cushion
      {palm} The #word# Palms / {palm} #someone#’s Shade / {jungle} The #word# Jungle / {jungle|mangrove} The #word# Tangle
      {jungle} The Great Drip / {mangrove} The #word# Roots / {mangrove} The Wading Wood / {mangrove} The Knees`,
    sight: `{broadleaf} a broadleaf wood / {birch} a birch wood / {conifer} a pine forest / {snowy} a snow-laden forest
      {leafless} a leafless wood / {acacia} a stand of acacias / {cactus} a cactus thicket / {palm} a palm grove
      {jungle} jungle / {mangrove} a tangle of mangroves`,
    passing: `{trees} Something kept pace with us along the edge of #region#, and stopped when we did.
      {trees} #region.capitalize# went quiet as we came up, and started again when we had gone.
      {trees} We took a short cut through #region# and came out, by evening, where we had gone in.
      {trees} We gathered sticks in #region#, asking first, as we had been advised to.
      {broadleaf|birch autumn} #region.capitalize# was coming down leaf by leaf, and we carried some of it for miles in our collars.
      {broadleaf|birch spring !chilly} Every bird in #region# had something to say, from four in the morning.
      {conifer} #region.capitalize# smelled like the inside of a new cupboard.
      {snowy} #region.capitalize# waited until we were underneath, and let go of its snow.
      {leafless} #region.capitalize# rattled at us, though there was no wind.
      {acacia} We crossed #region# from one scrap of shade to the next, like pieces in a game.
      {cactus} One of us sat down in #region#, and walked the rest of the way.
      {cactus} We passed #region# with our elbows in.
      {palm} We dozed in #region# until something ripe came down beside the #beast#.
      {jungle} We cut a path into #region#, and heard it closing behind us.
      {jungle} In #region# the leaves turned out to be insects and the insects, leaves.
      {mangrove} #region.capitalize# stood about with its skirts held up out of the wet.`,
  }),
  heights: phrasebook({
    name: `#word# Heights / #word# Edge / #word# Rise / The #someone#’s Table / The #word# Shelf / The High Ground
      {grass !sultry} #word# Downs / {heath|moss !sultry} #word# Moor / {chilly} #word# Fell / {desert|badlands|savannah} #word# Mesa
      {chalk-cliffs} #word# Scar / {granite-cliffs} #word# Tor / {ash} The Cinder Shelf / The Mantelpiece`,
    sight: 'high ground edged with cliffs',
    passing: `The road went round the foot of #region#, having been up once and not cared for it.
      Someone on #region# watched us for an hour, or else it was a post.
      We walked under #region#, and a few small stones came down to see us.
      #region.capitalize# took the sun away at three in the afternoon.
      We shouted at #region#, and the echo had the last word.
      #bird.s.capitalize# hung off the edge of #region#, doing nothing extremely well.`,
  }),
  mountains: phrasebook({
    name: `The #word# Peaks / The #word# Range / The #word# Crags / #word#’s Teeth / The Horns of #word#
      The #someone#’s Knuckles / The Elder Sisters / The Bad Teeth / The #forlorn# Peaks
      {chilly} The Cold Shoulders / {volcano} The #word# Chimneys / {volcano} The Smokers`,
    sight: 'mountains',
    passing: `We walked towards #region# all morning, and gained nothing.
      A cloud had caught on #region#, and was still there when we looked back.
      We were asked if we meant to climb #region#, and laughed until we coughed.
      The sun stayed on #region# for an hour after it had finished with us.
      Something let go high up in #region#, and took a long time to finish falling.
      {volcano} There was smoke over #region#, which we were told was a good sign, or used to be.`,
  }),
  chasm: phrasebook({
    name: `{gorge} #word# Gorge / {gorge} The #word# Rift / {gorge} #word# Chasm / {gorge} #someone#’s Leap / {gorge} The Long Drop
      {gorge sultry} #word# Canyon / {gorge} The Great Omission
      {!gorge} #word# Hollow / {!gorge} The #word# Sink / {!gorge} #word# Dip / {!gorge} #someone#’s Pocket / {!gorge} The Letdown
      {!gorge} #word#’s Footprint`,
    sight: '{gorge} a deep chasm / {!gorge} a sunken hollow',
    passing: `{gorge} We dropped a stone into #region#, and are still listening.
      {gorge} At #region# we looked down on the backs of flying #bird.s#.
      We went by #region# in single file, each insisting that the others have the view.
      A hat went into #region#, and we took a moment to remember it.
      #region.capitalize# was full to the brim with mist, and looked quite safe to walk on.
      {!gorge} We were told that #region# had been level ground until somebody pulled up a root.`,
  }),
  dunes: phrasebook({
    name: `The #word# Dunes / The #word# Sands / #word# Drift / The #uncanny# Sands / The Walking Dunes
      The Hourglass / The Long Thirst / #someone#’s Sands`,
    sight: 'dunes',
    passing: `We took our bearings from #region#, which had moved by morning.
      We brought a good deal of #region# away with us, mostly in the #food#.
      At dusk a low note came from #region#, and the #beast# answered it.
      A weathercock was sticking out of #region#, still turning.
      We crossed a corner of #region#, two steps up and one step back.`,
  }),
};
