import { phrasebook } from '../../../words/phrases.ts';

/** Guards name the place's content and objective, `opens` if a gate waits on it, and `selfEvident` if its name says what it is. */
export const QUEST_PHRASES = phrasebook({
  quest: `{key} The gate key, on a nail / {key} A key, lent against your boots / {key} The gatekeeper left his key here
    {key} The spare key, badly hidden / {key} A key in #bird.a#’s nest / {key} A key, at the bottom of a pot
    {key} Win the gate key at dice / {key} A key as long as your arm / {key} The key is under the third stone
    {key} A key, wrapped in a sock / {key} Dig for the gatekeeper’s key / {key} A key, and a note of apology
    {find} The password, scratched here / {find} Learn the knock for the gate / {find} A pass for the gate, unsigned
    {find} Someone here knows the password / {find} The gate’s riddle, with answer / {find} A seal the gate will honour
    {find} Find what the gatekeeper lost / {find} A toll token, slightly bent
    {enemy opens} Fight for the gate key / {enemy opens} The key hangs on a foe’s belt / {enemy opens} What lairs here ate the key
    {enemy opens} Clear this, and the gate opens / {enemy opens} The key was dragged in here`,
  clash: `{champion} #champion.capitalize#; be ready / {champion} Beware #champion# / {foes} Held by #foes#
    {foes} #foes.capitalize# lie in wait / {vermin} Overrun with #vermin# / {vermin} Mind the #vermin#`,

  approach: `{start} You set out from #place#, #weather#. / {start} The road begins at #place#, #weather#.
    {start} You shoulder your packs at #place#, #weather#.
    {goal} The road ends at #named#. / {goal !selfEvident} At last you stand before #sight#: this is #place#.
    {goal} One more bend, and you are at #named#. / {goal} There is no more road, and here is #named#.
    {reward} The side road gives out at #named#. / {reward !selfEvident} A long way off your road you find #sight#: #place#.
    {reward} Round the last bend you come on #named#. / {reward} The track grows fainter, and brings you to #named#.
    {reward} Few come this far out of their way to see #named#. / {reward} You are about to turn back when you reach #named#.
    {reward} The #beast# is first to notice #named#.
    {wayside} A short trail leads to #named#. / {wayside !selfEvident} Not far from the road you see #sight#: #place#.
    {wayside} You turn aside, #weather#, to #named#. / {wayside} It is only a few steps to #named#.
    {wayside} Everyone who passes this way stops at #named#.`,
  named: '{selfEvident} #place# / {!selfEvident} #place#, #sight#',
  weather: `{chilly} with your breath smoking / {chilly} stamping your feet / {chilly} with your collars up
    {sultry} before the worst of the heat / {sultry} already thirsty / {sultry} hats pulled low
    {mild} with the wind behind you / {mild} between two showers / {mild} with the day well begun`,
  holding: `{quiet} Nothing stirs but #bird.a#. / {quiet} It is so still that you hear your own straps creak.
    {quiet} Nobody troubles you, and it seems a good moment for the #food#.
    {lore} Someone has scratched a list of earlier travellers here, with a line through most of them.
    {lore} A tin holds a notebook, and its last page describes the road ahead. / {lore} An old #trade# tells you who lived here, and is hard to stop.
    {supplies} Under a tarpaulin you find rope, lamp oil and #food#. / {supplies} Someone has left #food# and #drink#, with a note: “Replace what you can.”
    {supplies} A carter has shed half a load here, and the #food# is still good. / {supplies} An abandoned pack holds dry socks, a tinderbox and #few# candles.
    {treasure} Something glints: #loot#, and nobody near to claim it. / {treasure} A loose stone rocks underfoot, and beneath it is #loot#.
    {treasure} In a rotted bag lies #loot#. / {treasure} The #beast# paws the ground, and turns up #loot#.
    {healing} A travelling bonesetter offers to look at you, and her salves work. / {healing} There is a flask here marked “For the hurt”, and it is still full.
    {healing} A pilgrim shares a bitter tea with you, and your cuts close as you drink. / {healing} Your aches lift as you arrive, and an hour’s rest here is worth a night’s.
    {hazard} The ground ahead sounds hollow, and there is a boot stuck in it. / {hazard} A thin cord runs across the way at ankle height.
    {hazard} The air tastes of metal, and the #beast# will not go nearer.
    {vermin} You hear them before you see them: #vermin#, far too many. / {vermin} The place is alive with #vermin#, and they have noticed the #food#.
    {foes} #foes.capitalize# got here first, and are spreading out to meet you. / {foes} A whistle sounds, and #foes# step out on both sides.
    {foes} You count #few# #foes#, and then one more behind you.
    {champion} #champion.capitalize# rises, in no hurry, and looks you over. / {champion} What you took for a shadow is #champion#, and it is awake.
    {champion} #champion.capitalize# bars the way, among the gear of those who came before.`,
  purposeHere: `{key} The key to the next gate is here, if you can lay hands on it. / {key} Somewhere close by is the key to the gate ahead.
    {key} The next gate will stay shut unless you leave here with its key. / {key} The gatekeeper was here last, and went home a key short.
    {find opens} Search well: what you learn here will get you through the next gate. / {find opens} The gatekeeper ahead will ask for something that can only be had here.
    {find !opens} Something here is worth finding, and has been overlooked for years. / {find !opens} Fresh scrapes show where something has been hidden.
    {enemy opens} Win here, and the key to the next gate is yours.
    {chest} An iron-bound chest stands half out of the ground. / {chest} There is a strongbox too, and its hinges have rusted through.`,
  loot: 'a purse of old silver / a garnet ring / a gilt cup / a string of amber / a dagger with a jewelled hilt / a bar of stamped gold',
  vermin: `rats / {!freezing} wasps / {chilly} stoats / {sultry} scorpions / {swamp|rainforest} leeches / {!freezing} spiders
    {sultry} biting ants / {freezing} starved foxes`,
  foes: `bandits / deserters / goblins / {chilly|forest} wolves / {sultry} jackals / {swamp} bog-men / {desert|badlands} tomb robbers
    {sea} wreckers / {volcanic} cinder imps / bailiffs`,
  champion: `an ogre / a rusted knight / {chilly} a frost troll / {chilly} a great bear / {sultry} a manticore / {swamp|rainforest} a hydra
    {volcanic} a salamander / {mild} a wyvern / a hungry giant`,
});
