import { phrasebook } from '../../../words/phrases.ts';
import type { Lexicon } from '../../../underground/words/lexicon.ts';
import { CHAMBER_LORE } from './chambers.ts';

export const CAVE_LEXICON: Lexicon = {
  uses: CHAMBER_LORE,
  rules: phrasebook({
    name: `{limestone|crystal} The Caves of #word# / {limestone} #word# Hole / {limestone} #word# Swallet / {limestone} #word#’s Pot / {limestone} The #word# Caverns
      {ice} #word#’s Larder / {ice} The #word# Icehouse / {ice} Frozen #word# / {ice} The Winter of #word#
      {lava} #word#’s Throat / {lava} The Ovens of #word# / {lava} Burning #word# / {lava} The #word# Flues
      {crystal} The #word# Grottoes / {crystal} Glittering #word# / {crystal} #word#’s Casket / {crystal} The Lights of #word#
      {fungal} #word#’s Cellar / {fungal} The #word# Mould / {fungal} #word# Underwood / {fungal} The Gardens of #word#`,
    sort: `{limestone} a limestone cave of winding chambers and stalagmites / {ice} a cave of winding chambers in blue ice
      {lava} a volcanic cave of winding chambers and basalt columns / {crystal} a cave of winding chambers lined with glowing crystals
      {fungal} a cave of winding chambers overgrown with giant mushrooms`,
    setting: `{limestone} Made by a drip with time on its hands. / {limestone} Discovered by a sheep, who was not credited. / {limestone} The hill above is mostly for show.
      {ice} This is where winter is kept between uses. / {ice} Nothing here has gone off in #many# thousand years. / {ice} Words spoken here thaw out in spring.
      {lava} The mountain is only resting. / {lava} Warm, dry and available at once. / {lava} The floor is newer than the map.
      {crystal} One candle lights the whole of it. / {crystal} Jewellers are searched on the way in, for their own good. / {crystal} It rings for a week if you sneeze.
      {fungal} It is all one mushroom, and it knows you are here. / {fungal} Everything is edible once. / {fungal} Do not stand still for long.`,
    air: `{limestone} A drip finds the back of your neck. / {limestone} The walls are full of tiny shells. / {limestone} It smells of wet stone and bats.
      {ice} Your breath tinkles as it falls. / {ice} The walls groan, and settle. / {ice} There are shapes deep in the ice, facing this way.
      {lava} The soles of your boots have gone soft. / {lava} The air shakes, and smells of struck matches. / {lava} A slow beat comes up through the floor.
      {crystal} Your shadow goes off in six directions. / {crystal} Every sound comes back in tune. / {crystal} The dust on your sleeves sparkles.
      {fungal} Spores drift through your light like slow snow. / {fungal} The floor gives a little, like a mattress. / {fungal} It smells of cellars and warm bread.`,
    incident: `{limestone} We disagreed about which ones are stalagmites. / {limestone} The #trade# stuck in a squeeze, and was got out with butter.
      {ice} The #drink# froze, and we took it in slices. / {ice} I did one whole passage sitting down, and quickly.
      {lava} My eyebrows went at about this point. / {lava} We drank the last of the water, which had made itself into tea.
      {crystal} We met ourselves coming the other way, #few# times. / {crystal} The #trade# hummed, and brought down a chandelier’s worth.
      {fungal} The #trade# ate something, and was a bishop for an hour. / {fungal} My hat had sprouted by noon.`,
    motto: `it is further back than it was in / {limestone} the drip always wins / {limestone} all this was sea and will be again / {limestone} mind your head
      {ice} everything keeps / {ice} do not lick the walls / {ice} summer is only a rumour
      {lava} the mountain sleeps with one eye open / {lava} walk quickly and on your toes / {lava} every stone was once in a hurry
      {crystal} the dark has been saving up / {crystal} all breakages must be paid for / {crystal} light remembers the way out
      {fungal} we are all connected underneath / {fungal} sit down and stay for ever / {fungal} nothing is wasted least of all you`,
    vermin: '{crystal|fungal} spider / {limestone|lava} bats / {ice} rats',
    verminSign: `{crystal|fungal} A spider the size of a calf lets itself down to see who it is. / {crystal|fungal} What you took for a boulder unfolds eight legs.
      {limestone|lava} Part of the roof lets go, and turns out to be bats. / {limestone|lava} Bats the size of umbrellas open, one by one.
      {ice} Rats in thick winter coats come skating toward you. / {ice} Some rats have been waiting a long time for something warm.`,
    foes: 'goblins',
    champion: 'troll',
  }),
};
