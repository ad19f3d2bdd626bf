import type { TownTheme } from '../themes.ts';
import { lore, type Lore } from './lore.ts';

/** The great buildings that a town is known by. */
export const SEATS: Record<TownTheme['seat'], Lore> = {
  castle: lore('a many-towered castle', 'castle', {
    name: 'Castle #word# / #word# Keep / #word# Castle / The #forlorn# Keep / Castle #virtue#',
    keeper: 'the constable / the margrave / the duchess / the castellan',
    scene: `Towers crowd over you like relatives round a cradle, and a banner cracks above the tallest.
      You cross the bailey under a great many windows, and feel counted from each.
      The castle was built to face an enemy who never came. It looks at you with some hope.`,
    aside: 'Never taken, seldom dusted / One more tower than it needs',
    visit: `At #place# we were kept waiting in a room built for the purpose.
      #place.capitalize# has #many# chimneys and one warm room.`,
  }),
  manor: lore('a gabled manor house with a turret', 'manor', {
    name: '#word# Manor / #word# Hall / #word# Grange / #stem##stead# Hall / #word# Court',
    keeper: 'the squire / the dowager / the steward / the reeve',
    scene: `Each generation has added a gable, and none has mended one. You smell beeswax and wet dog.
      You come up the path under a turret that was built so as to see the neighbours’ business.
      Smoke leans from the manor’s chimney. A curtain moves, and you are known about.`,
    aside: 'Wipe your boots / Tradesmen go round the back',
    visit: `At #place# we were shown the portraits, all of the same nose.
      We dined at #place#, at the end of the table where the soup arrives cold.`,
  }),
  cathedral: lore('a cathedral with twin spires', 'minster', {
    name: '#word# Minster / Saint #word#’s / #word# Cathedral / All Saints / Great Saint #word#',
    keeper: 'the dean / the bishop / the archdeacon / the precentor',
    scene: `Two spires lean over you as the clouds go by. Between them a round window watches like an eye.
      You hear the choir before you reach the door, going over the same four bars again.
      It took three centuries to build, and you can see where the money ran out each time.`,
    aside: 'Finished in three centuries / Hats off, voices down',
    visit: `We climbed a spire of #place#, and the steps came to a different number going down.
      In #place# a sneeze lasts eleven seconds. My #kin# timed it.`,
  }),
  palace: lore('a palace with a golden dome', 'palace', {
    name: 'The Palace of #word# / #word# Palace / The Gilded Court / The House of #virtue#',
    keeper: 'the vizier / the governor / the chamberlain / the old queen',
    scene: `The great dome is too bright to look at. You pass under an arch made for someone on an elephant.
      Four slim towers stand round the dome like attendants. Somewhere within, you hear water being wasted.
      You climb the steps between two braziers, and the heat of the day stops at the door.`,
    aside: 'A room for each day of the year / Petitions heard before noon',
    visit: `At #place# we were given sherbet, and told to come back in a year.
      The dome of #place# is regilded whenever taxes allow, and taxes are made to allow.`,
  }),
  'mead-hall': lore('a tiered mead hall hung with shields', 'hall', {
    name: '#word#’s Hall / The Hall of #word# / The Shield Hall / The Long Hearth',
    keeper: 'the jarl / the lawspeaker / the jarl’s mother / the thane',
    scene: `Gilded prows rear from every gable. You count the shields along the wall, and hope their owners are out.
      Roof stands upon roof, all smelling of tar. You can hear the boasting from here.
      Two braziers burn before the hall. The door is low, so that you must come in bowing.`,
    aside: 'Leave weapons in the porch / The feast is in its ninth day',
    visit: `At #place# we were asked our ancestors, and ran out after three.
      The song at #place# began on our first night and was going well when we left.`,
  }),
  pagoda: lore('a temple of many eaves', 'pagoda', {
    name: 'The #word# Pagoda / The House of Bells / #word# Temple / The Quiet Stair',
    keeper: 'the abbess / the old monk / the bell keeper',
    scene: `Eave rises over eave, each turned up at the corners. You hear small bells, though there is no wind.
      You leave your shoes with the others. Some have been waiting for years.
      Each storey is smaller and holier than the last. You are expected on the lowest.`,
    aside: 'Shoes off; mind the step / A bell for every worry',
    visit: `At #place# we asked a question, and were handed a broom.
      We rang a bell at #place# for luck, and were told that it was for dinner.`,
  }),
  'step-temple': lore('a stepped temple', 'sanctum', {
    name: 'The Stair of #word# / The Sun’s Steps / #word# Temple / The High Altar',
    keeper: 'the high priest / the day keeper / the fire warden',
    scene: `One stair runs straight up the face of it to a fire. Your knees have already formed an opinion.
      Terrace stands on terrace, each a new king’s answer to the last. You smell resin burning.
      You stand between two flames at the foot of the stair, and someone at the top beckons.`,
    aside: 'A step for each day of the year / The fire has never gone out',
    visit: `We climbed #place# upright, and came down it sitting.
      The priests of #place# foretold our arrival, shortly after it.`,
  }),
  observatory: lore('a domed observatory', 'college', {
    name: 'The #word# Glass / The Star House / #word#’s Eye / The Night College',
    keeper: 'the stargazer / the almanac maker / the professor',
    scene: `A brass tube as long as a boat pokes from the dome. You are asked to walk softly; they are all asleep.
      The dome grinds round a few inches as you come up, and stops, pointing at nothing you can see.
      You find the door chalked with sums, and under them the word “no”.`,
    aside: 'Closed by day, and when cloudy / Next year’s almanac, half price',
    visit: `At #place# we were shown a star that has since been withdrawn.
      From the dome of #place# I saw a ringed planet, or a hair.`,
  }),
  'wizard-tower': lore('a wizard’s crooked tower', 'tower', {
    name: '#word#’s Tower / The #uncanny# Spire / #word#’s Folly / The Crooked Hat',
    keeper: 'the wizard / the apprentice / the conjuror',
    scene: `The tower is wider at the top than is reasonable. Sparks drift from it, and your teeth itch.
      You raise a hand to knock, and the door says that it heard you the first time.
      A stair winds up the outside of the tower. You notice that the birds go round the long way.`,
    aside: 'No hawkers, no curses lifted / Warts removed, or moved',
    visit: `We spent ten minutes in #place#, and came out the day before.
      The neighbours of #place# complain of the noise, and sometimes of being frogs.`,
  }),
  'great-tree': lore('a giant tree with a door in its trunk', 'grove', {
    name: 'The #word# Oak / The Moot Tree / Old #word# / The Grandmother',
    keeper: 'the tree warden / the eldest / the druid',
    scene: `The tree was here first, and the town has the air of being let stay. You find a door between two roots.
      Lanterns hang from boughs as thick as streets. You are in its shade long before you reach it.
      You lay a hand on the bark, and something a long way in takes notice.`,
    aside: 'The council meets inside / Older than the charter',
    visit: `It took #many# of us to join hands round #place#, and some were strangers.
      The council sits inside #place#, and is said to grow more like it every year.`,
  }),
  colossus: lore('a colossal statue of a king', 'shrine', {
    name: 'King #word# / The #forlorn# King / The Founder / Great #word#',
    keeper: 'the custodian / the king’s sweeper / the herald',
    scene: `You come up to about the ankle. Far above, the founder frowns at something beyond the town.
      Half the town tells the time by his shadow. You find a small door in the plinth.
      The stone king leans on his sword. You have the feeling that he has only just stopped moving.`,
    aside: 'Said to be life size / Do not climb the founder',
    visit: `#place.capitalize# is said to be a good likeness, by people who never met him.
      We ate our #food# in the shadow of #place#, and had to keep moving.`,
  }),
};
