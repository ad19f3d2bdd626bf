import { Random } from '../src/random/random.ts';

// No word speaks of land or weather, so a seed never contradicts the map it gives.

const words = (text: string): string[] => text.trim().split(/\s+/);

const QUALITIES = words(`
  amber ancient ardent artful bashful bold brave brisk bronze busy calm candid careful cheerful
  clever cobalt copper coral courtly crafty crimson curious dapper dappled daring deft distant
  dreamy drowsy eager early earnest elder fabled faithful fearless fleet fond frugal gallant gentle
  gilded glad golden graceful hardy hasty hazel hearty hidden honest hopeful humble idle indigo
  ivory jade jaunty jolly keen kindly little lively lofty lone loyal lucky mellow merry mild modest
  nimble noble ochre patient pensive pewter plucky polite proud prudent quick quiet restless roving
  russet sable saffron scarlet secret serene shy silent silver sleepy sly sober solemn speckled spry
  stately steady stout sturdy swift tawny thrifty tidy trusty umber valiant velvet violet wakeful
  wary wayward wily wise wistful witty
`);

const CREATURES = words(`
  adder auk avocet badger bear beetle bison bittern bunting camel condor crane cricket crow curlew
  cygnet dolphin dormouse dove dragon dunlin eagle egret eider elk ermine falcon fawn ferret finch
  firefly fox fulmar gannet gazelle gecko goose goshawk grebe griffin grouse gull hare harrier hawk
  hedgehog heron hoopoe hound ibex ibis jackal jackdaw jay kestrel kite lapwing lark lemur leopard
  linnet lion lizard llama lynx magpie mallard marmot marten mayfly merlin minnow mole moose moth
  narwhal newt ocelot oriole oryx osprey otter owl panther pelican petrel pika pipit plover pony
  puffin quail rabbit raven robin rook salmon seal shrike siskin sparrow squirrel stag starling
  stoat stork swan tapir teal tern tiger toad tortoise trout turtle vole wagtail walrus warbler
  whale wolf wren yak
`);

const DEEDS = words(`
  ambles answers arrives asks bargains beckons begins bows builds calls camps chants chuckles climbs
  counts dances dawdles decides departs dines dozes draws dreams drifts drums explores feasts finds
  follows forages forgets gathers gazes gossips greets grins guards guesses guides hides hopes hums
  hurries jests journeys knits knocks knows laughs leads leaps learns lingers listens marches
  marvels mends murmurs muses naps nods paints pauses peeks plans plays ponders promises prowls
  rambles reads recalls remembers rests returns rhymes rides rises roams sails saunters searches
  seeks settles signals sings sketches sleeps smiles speaks spins stirs strays strolls studies
  tarries thinks tinkers tiptoes trades travels tumbles turns ventures visits waits wakes walks
  wanders watches waves weaves whispers whistles winks wishes wonders writes yawns
`);

/**
 * A seed such as `quiet-heron-wanders`, the same in every process of one installation.
 * Each `candidate` gives another for the same day.
 */
export function dailySeed(salt: string, date: string, candidate = 0): string {
  const random = new Random(salt).fork(date).fork(candidate);
  return [QUALITIES, CREATURES, DEEDS].map((list) => random.pick(list)).join('-');
}
