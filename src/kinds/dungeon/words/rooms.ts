import type { FirstUse } from '../map.ts';
import { lore, type Lore } from '../../../underground/words/lexicon.ts';

export const ROOM_LORE: Record<Exclude<FirstUse, 'sanctum'>, Lore> = {
  entry: lore(
    'the entrance hall',
    `The Threshold / #word#’s Porch / The Doormat / {crypt} Mourners’ Porch / {temple} The Narthex / {temple} Pilgrims’ Porch / {prison} Admissions
    {prison} The Warm Welcome / {mine} The Adit / {mine} The Lamp Room / {flooded-vault} The Front Office / {flooded-vault} High Water Mark`,
    'Daylight follows you a few yards in, and thinks better of it. / The wind drops behind you. Leaves and grit have blown in this far and no further.',
    'we trimmed the lamps',
  ),
  bare: lore(
    'a bare room',
    'The #forlorn# Room / #word#’s Corner / The #uncanny# Landing / The Afterthought / #someone#’s Pause / The Remains',
    'Whatever this room was for, it has been excused. / Pale patches show where the furniture used to be. / Not much of this room has been left to stand on.',
    'we found nothing to sit on',
  ),
  hall: lore(
    'a pillared hall',
    'The #uncanny# Hall / #word#’s Colonnade / The Hall of #virtue# / The Stone Orchard / The Long Echo',
    'Pillars march away into the dark, with room behind each for somebody. / The roof is lost above the pillars. Your cough goes round twice.',
    'we counted the pillars and got two answers / the echo finished our sentences',
  ),
  guardroom: lore(
    'a guardroom',
    'The Guardroom / The Night Watch / Sergeant #word#’s / The Turnkeys’ Mess',
    'A hand of cards lies face down on the guards’ table. / The duty roster is pinned to the table with a knife. Every shift is the same name.',
    'I looked at the sergeant’s cards, and folded / we signed the visitors’ book',
  ),
  store: lore(
    'a storeroom',
    'The Stores / #someone#’s Cupboard / The Buttery / #word#’s Lumber Room / Lost Property',
    'Crates are stacked along the walls, all marked “This way up” in different directions. / The room is packed with boxes, and smells of tar and apples. / Somebody has labelled every box in here, and then the labels.',
    'we opened a crate and found a smaller one / the #trade# took an inventory, and some of the stock',
  ),
  library: lore(
    'a room of bookshelves',
    'The Library / The #uncanny# Stacks / #word#’s Archive / The Muniment Room / {crypt} The Obituaries / {flooded-vault} The Ledgers',
    'Shelves sag under books that have grown together. / Books fill the shelves, chained like dogs. One chain is empty. / The shelves are full, and every book has a marker near the beginning.',
    'somebody told us to hush / I returned a book of my #kin#’s',
  ),
  treasury: lore(
    'a treasury',
    'The Treasury / #word#’s Nest Egg / The Counting House / The Petty Cash / {temple} The Offertory / {crypt} The Grave Goods',
    'Coins lie in drifts, stamped with kings you have never heard of. / Somebody was counting this gold, and had got to a very large number. / Gold has been brought here for years, by people who never thought of shelves.',
    'we took only what had fallen on the floor, after a nudge / our pockets gave way',
  ),
  well: lore(
    'a room with a well',
    'The #uncanny# Well / #someone#’s Well / #word#’s Bucket / The Long Drink',
    'A well stands here, with its rope let all the way down. / Cold air breathes from a well: out, and after a while, in.',
    'we dropped a penny down the well and got change / the bucket came up dry and warm',
  ),
  tombs: lore(
    'a room of stone coffins',
    'The #word# Vault / The #forlorn# Aunts / The Younger Sons / The In-Laws / The #uncanny# Dukes / #someone#’s Row',
    'Stone coffins lie in ranks. One lid is on the wrong way round. / The dead lie here in order of precedence, under their own portraits in stone. / Each coffin has a name, two dates and, in one case, a third.',
    'we tiptoed, and felt foolish, and went on tiptoeing / one of the coffins was warm',
  ),
  ossuary: lore(
    'a room stacked with skulls',
    'The Ossuary / The Full House / The Silent Majority / #word#’s Audience',
    'Skulls are stacked along the walls, sorted by size. / Heaps of skulls face the door, like an audience that has been kept waiting. / The skulls are neatly piled, with one gap, about your size.',
    'everyone seemed pleased to see us / the #trade# recognised somebody',
  ),
  chapel: lore(
    'a chapel with an altar',
    'The Chapel of #virtue# / Saint #word#’s / The #someone#’s Chapel / The #uncanny# Altar / The Low Mass',
    'An altar stands at the head of the room, its cloth freshly ironed. / Candles burn on an altar to somebody whose name has been chiselled off.',
    'we prayed, in general terms / we came in halfway through the silence',
  ),
  gallery: lore(
    'a gallery of statues',
    'The Founders / The #uncanny# Gallery / #word#’s Ancestors / The Committee',
    'Hooded statues stand about the room. None is looking at you, in a marked manner. / Statues wait on their plinths. The dust round one has been scuffed. / Stone figures stand with their hoods up, as if expecting rain.',
    'there was one more statue when we looked back / we nodded to the statues, to be safe',
  ),
  refectory: lore(
    'a dining hall',
    'The Refectory / Second Sitting / #word#’s Table / The Short Commons',
    'The tables are laid for a meal that is very late. / Bowls stand along the tables, each licked clean.',
    'we ate our own #food# / grace had been said, but nothing had followed',
  ),
  dormitory: lore(
    'a room of beds',
    'The Dormitory / The #someone#’s Bunks / Forty Winks / The #forlorn# Beds',
    'Narrow beds stand in rows, tightly made. One has a dent in it. / There are beds here, and under each the mark of a pair of boots.',
    'we lay down for five minutes and lost a day / I found a sock',
  ),
  belfry: lore(
    'a room with a great bell',
    'Great #word# / The Buried Belfry / The #uncanny# Bell / The Alarm',
    'A great bell hangs in its frame, with its clapper wrapped in a blanket. / A bell hangs here, humming slightly from the last time.',
    'nobody touched the bell, and it rang anyway / the #trade# had to be led away from the bell',
  ),
  bath: lore(
    'a room with sunken baths',
    'The Ablutions / #word#’s Baths / The Pools of #virtue# / The Cold Plunge',
    'Still water lies in sunken basins, without a speck of dust on it. / Wet footprints lead out of the baths. None leads in.',
    'we washed, as the notice required / my reflection was slow to leave',
  ),
  cages: lore(
    'a room of iron cages',
    'The Aviary / Remand / #someone#’s Ward / The #forlorn# Wing / #word#’s Lodgings / The Debtors',
    'Iron cages stand about, each a little too short to stand in. / The cages are all locked, and all empty, and the straw is warm. / One of the cages has been fitted with curtains.',
    'we tried a cage for size / somebody asked us what year it was',
  ),
  torture: lore(
    'a torture chamber',
    'The Interview Room / Further Enquiries / #word#’s Workshop / The Persuader',
    'A rack stands ready, lovingly maintained. / There is a rack here, with a cushion on it and a half-finished crossword.',
    'I confessed to something, to save time / nobody felt like lunch',
  ),
  court: lore(
    'a courtroom',
    'The Short Assize / Judge #word#’s Bench / The Court of #virtue# / Appeals',
    'A judge’s high chair faces the room. The verdicts have been filled in ahead. / The judge’s seat is empty, but you find that you have taken off your hat.',
    'we were found guilty in our presence / the court was still adjourned',
  ),
  kitchen: lore(
    'a room with a cauldron',
    'The Kitchen / Mother #word#’s Pot / The Gruel Works / The Scullery',
    'A cauldron mutters over its fire. It has been the same soup for years. / Something in the cauldron comes to the surface, sees you, and goes down again. / A ladle stands upright in the cauldron, unaided.',
    'we declined the soup / the #trade# added salt',
  ),
  seam: lore(
    'a working face heaped with ore',
    'The #virtue# Lode / #word#’s Stope / The #forlorn# Seam / #someone#’s Claim / Fool’s Pocket / The Night Shift',
    'Ore glitters in heaps under a wall scarred by picks. / The seam shines like butter. The last pick mark stops halfway. / Broken ore lies ready for a cart that has not come.',
    'we staked a claim with a fork / all that glittered was, annoyingly, too heavy',
  ),
  smithy: lore(
    'a smithy',
    'The Smithy / #word#’s Anvil / The Pick Doctor / Repairs',
    'An anvil stands here, worn to a saddle. / A hammer lies on the anvil, beside something half made that has too many handles.',
    'we straightened the #trade#’s spoon / the anvil was still warm',
  ),
  depot: lore(
    'a depot of ore carts',
    'The Sidings / #word# Junction / The Tub Yard / All Change',
    'Ore carts stand loaded, each with a name painted on it. / A loaded cart rocks gently, as if somebody had just got out.',
    'we waited some time for a connection / I was talked out of riding in a cart',
  ),
  cistern: lore(
    'a flooded hall',
    'The #uncanny# Cistern / The Deep End / #word#’s Overdraft / The Sinking Fund / The Float / The Wet Room',
    'Black water has taken most of this room, and is thinking about the rest. / Coins wink up through the water, further down than the floor should be. / Small blind fish patrol what was once a very good floor.',
    'the water came over my boots / we fished, and caught a receipt',
  ),
};
