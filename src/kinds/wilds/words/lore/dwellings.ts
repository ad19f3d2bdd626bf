import { lore } from './lore.ts';

export const DWELLINGS = {
  'stilt-hut': lore({
    sight: 'a hut on stilts',
    name: `#word#’s Hut / #word#’s Roost / Mother #word#’s / #word#’s Perch / Granny #word#’s Hut
      The Wading House / Longshanks / #someone#’s Perch / Dryfoot Hut / The Tiptoe Hut`,
    title: `Mother #word#’s Hut / The Stilt House of #word# / #word#’s Hut Has Moved Again
      A Cure from #word#’s Hut / Up the Ladder to #word#’s Hut / The Hut Where #word# Waits
      Supper at #word#’s Stilt Hut`,
    legend: `Nobody has seen #place# walk, but it is never quite where the last map put it.
      The old woman at #place# is not a witch, and will turn you into something if you say so.
      #place.capitalize# stands on stilts because its owner swore never to set foot in the parish again.
      At #place# you can have a cure for anything, in exchange for something you will not miss until later.
      The owner of #place# has been after the same pike for #many# years, and they exchange cards.`,
    motto: `keep your feet dry and your opinions handy / the ladder is down for those i like
      there is a cure but you will not enjoy it`,
    scene: `the ladder was drawn up until we had said please / three bowls had been set out before we knocked
      we were cured of several things we had been fond of / the house shifted its weight from one leg to another
      supper was caught through a hole in the floor
      we were told what was wrong with us, free and at length / the soup looked back / our fortunes were told, and she charged one of us half`,
    reward: `A cure for what really ails you / Smoked eels and sound advice / A charm against wet feet
      Your fortune, with the bones in / A hook that catches lost things
      A toad that tells the weather / Tea that shows who loves you / Stilts, and a lesson on them`,
    hook: `It stood elsewhere yesterday / She has been expecting you / The ladder is up; someone is in
      Do not admire the jars / The frogs all have names
      She wants a lock of your hair / The kettle screams a name / One of the herons is her husband`,
    errands: `The mayor has had hiccups a year / Ask the wise woman, politely
      to fetch a cure for the mayor’s hiccups
      For the hiccups she gave us only the bill, and told us to show it to the mayor suddenly.

      A cauldron was borrowed long ago / Return it, scoured
      to return a cauldron borrowed by a grandmother
      She looked into the cauldron for some time and asked about the lid.

      Someone was not invited / Invite her, before she hears
      with an invitation to a christening, which had been overlooked
      She cannot come, but was so pleased to be asked that the baby will only be slightly cursed.`,
  }),
  village: lore({
    sight: 'a village',
    name: `#word# / #word# / #word# / Little #word# / Nether #word# / Much #word# / #word# Parva / #word# End
      #word# Cross / Old #word# / #word# Market / #stem##stead# / #stem##stead# / Long #stem##stead#`,
    scene: `every curtain moved and nobody came out / we were given four sets of directions and a cabbage
      they were burying one man and marrying another, with the same band / we were still strangers, like the family who came ninety years ago
      a committee had been formed about us before we reached the pump / the children followed us to the last house, giving marks
      it was the day after the fair / the #trade# was also the mayor, the choir and the trouble
      we traded our news for #food#, and had to invent some to get #drink#
      a pig was being tried, and was expected to get off / the oldest inhabitant was fetched out and shown us / they asked after a king three kings ago / we were mistaken for the inspectors and dined very well / both ends of the street warned us about the other`,
    reward: `Feast day, and strangers eat free / The best cobbler in the land / A #trade# who owes you money
      Pies worth a day’s detour / They take you for the heir / A fresh #beast#, no questions
      A bath, a bed and no sermon / The bell-ringers buy the drinks / A wedding, short of guests / Somebody here kept your hat`,
    hook: `Nobody will mention the well / Everyone here has the same name / They need a judge for the jam
      The #trade# has vanished / All the doors face away / An election, tied for nine years / The children know something
      The bell rings only for strangers / They are all pretending to be out / It is Tuesday here, by decree / A pig is on trial / Half of it is not speaking / Every chimney smokes but one`,
    errands: `A midwife is wanted, and soon / Arrive before the baby does
      with the midwife, at the best speed she would allow
      The baby had come on Tuesday, but there proved to be another.

      A trophy must be handed back / Concede, with a good grace
      to hand back a cup won by cheating at marrows
      They were so gracious about the cup that the feud is good for another century.

      You have not been home in years / Knock; they have kept your chair
      to go home, after #many# years of meaning to
      Somebody looked up from the stove and asked if we had remembered the milk.`,
  }),
  inn: lore({
    sight: 'an inn',
    name: `The #tipsy# #emblem# / The #tipsy# #emblem# / The #tipsy# #emblem# / The #emblem# and #utensil#
      The #emblem# and #utensil# / The #word# Arms / The Three #emblem.s# / #someone#’s Rest / #word#’s Inn`,
    scene: `the bed slept five and we met the other two in the night / the stew had been on since the landlord’s christening
      a hooded stranger in the corner turned out to be the coats / we were charged for a candle, and again for the dark
      everyone had a short cut to recommend and a scar from it / the #beast# had the better room
      the #drink# improved after the third cup, and the singing did not / we lost at a local game whose rules were still arriving
      the landlady knew our business and had improved on it
      the landlord had been about to close for eleven years / we ordered the pie, and the room went quiet / a man by the fire had been everywhere and liked none of it / the sheets were still warm, and so was the beer / we were given the room with the view, and a chair to stand on / the dog had a tankard of its own, and a slate`,
    reward: `Feather beds, and no one else in / The first round is on the house / A map left to settle a bill
      The pie that songs are made of / A hot bath, only twice used / Your slate was paid by a stranger
      A fiddler who takes no payment / The lost property is remarkable / A fire, a chair and nobody talking / A carter going your way`,
    hook: `Room four is never let / A stranger has asked for you / Do not play cards with the nun
      The cellar goes on rather far / Nobody has left since Tuesday / The potboy has a royal chin / Ask for the other menu
      The landlord is new every night / Your bill is already made up / Two spies, watching each other / The darts team needs a ninth / A coffin has taken the best room / The sign was different yesterday / Someone is buying up all the salt / The ghost has given notice / They are one short for a plot`,
    errands: `Your #kin# has run up a slate / Settle it, and fetch your #kin#
      to settle the account of #kin.a# who had gone out for one drink
      We found our #kin# and stayed for one ourselves, and somebody is being sent to fetch us.

      Old friends swore to meet again / See who else has come
      because of a promise made twenty years ago, over #drink#
      Everyone had come, and everyone had thought of not coming, and the same man forgot his purse.

      A barrel must not be shaken / Roll it into the cellar, gently
      with a full barrel and the best intentions
      We delivered the barrel, which is a good one and can be used again.`,
  }),
  camp: lore({
    sight: 'a camp',
    name: `#word#’s Camp / Camp #word# / #word# Halt / #word#’s Tents / #someone#’s Camp / Camp #virtue#
      Drovers’ Halt / Tinkers’ Rest / Camp Temporary / Cold Supper Camp / Onemorenight / #bird.capitalize# Camp`,
    scene: `room was made at the fire without anyone looking up / they had stopped for one night, eleven years ago
      we swapped #food# for a better kind of lie / the smoke followed each of us in turn
      a grandmother won our spare blanket at dice / we were told the road ahead was worse, with real pleasure
      the song had ninety verses and we were woken for our turn / somebody offered to buy the #beast#, and then, having met it, to take it away
      the tea could have been used to mend boats / our pans were mended, including the sound ones / everybody was on the way to somewhere we had just been warned about`,
    reward: `A guide who has been there / Stew, and no questions / Smugglers’ prices on everything
      They mend boots and bones / A tale with true directions in it / Dry socks, in your size
      A tinker who can fix luck / A tent that pitches itself / News from the road ahead`,
    hook: `The fire is warm; nobody is here / They are digging for something / One tent is guarded all night
      Deserters, from both sides / They sell what you lost yesterday / A circus, short of one bear
      They are all the same age / The cook is a duke in hiding / Nobody admits to being in charge / They strike camp at every noise / The dogs bark at one bedroll`,
    errands: `The surveyors left their map / Catch them up before they stray
      with a map that the surveyors had left on the table
      The surveyors had been managing without, and had discovered the same place three times.

      A child has joined the circus / Deliver a vest and a scolding
      with a warm vest for a child who had run away to the circus
      The child took the vest from us upside down, at a gallop, and we did not give her the message.

      The diggers’ wages are due / Pay out what is left of them
      with three months’ wages sewn into a mattress
      The diggers were glad of their wages, and gladder of the mattress.`,
  }),
};
