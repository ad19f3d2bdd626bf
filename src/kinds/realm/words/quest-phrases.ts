import type { Rules } from '../../../words/grammar.ts';
import { paragraphs, phrasebook, phrases } from '../../../words/phrases.ts';
import type { RealmTheme } from '../themes.ts';

/** What the keeper of each kind of gate wants to see. */
export const TOKENS = {
  pass: phrases('seal / warrant / cipher / key / horn / banner / signet'),
  bridge: phrases('medal / permit / tally / writ / badge / brooch / glove'),
  ferry: phrases('charm / token / ticket / coin / whistle / lamp / pennant'),
};

/**
 * A place's note in the key, and what is read aloud after its `look`. The facts are its type, objective, content
 * and water. One that opens a gate has a `#token#` and a `#gate#`, and the fact `opens`.
 */
export const PLACE_PHRASES = phrasebook({
  note: `{start} #sent# / {goal} #done# / {opens} #opener# / {!start !goal !opens} #aside#`,
  opener: `{key|find} Get the #token# for the #gate# / {key} Has the #token# for the #gate# / {find} Find the #token# for the #gate#
    {key town} Beg the #token# for the #gate# / {enemy} Win the #token# for the #gate# / {enter} Below: the #token# for the #gate#
    {enter} Fetch the #token# for the #gate# / Holds the #token# for the #gate# / #token.capitalize# for the #gate#`,
  aside: `{harbour} Boats for the reef / {harbour} Hire a boat; bring a bucket / {harbour} Sail from here to the reef
    {chest} A strongbox, long unclaimed / {chest} Somebody’s savings, buried / {chest} A tax chest that went astray
    {enemy} Held against all comers / {enemy} They have been expecting you / {enemy} Trouble, with a view
    {cave} A way underground / {cave} Deeper than it looks / {cave} Bring rope, and a friend / {dungeon} Steps down; bring a lamp
    {dungeon} Not as empty as reported / {dungeon} More below than above / {!harbour !chest !enemy !cave !dungeon} #offer#`,
  offer: `{quiet} Nothing happens here, restfully / {quiet} A night’s peace / {lore} Old news, and good / {lore} Someone here remembers
    {supplies} Stock up on #food# / {supplies} Fresh boots and #drink# / {treasure} Worth turning out your bag for / {treasure} Gold, lightly guarded
    {healing} Mends most things / {healing} A bonesetter of some repute / {hazard} Mind where you stand / {hazard} Unsafe, and proud of it
    {vermin} Shake out your blankets / {vermin} Overrun with small biters / {foes} Keep a hand on your purse / {foes} In unfriendly hands
    {champion} A champion wants a word / {champion} Someone very large lives here / {quiet} A good place to do nothing
    {lore} Ask about the road ahead / {lore} The true story, at length / {lore} Has a better map than this
    {supplies} Rope, oil and advice / {supplies} Last #food# for miles / {supplies} Change your #beast# here
    {treasure} Somebody dropped a fortune / {treasure} Richer than it looks / {treasure} Pays for the detour
    {healing} Good for the feet / {healing} Cures while you wait / {healing} Arrive limping, leave walking
    {hazard} Touch nothing / {vermin} Keep the #food# off the floor / {foes} Go armed, or go round`,

  site: `{onCoast} by the sea / {onCoast} on the shore / {byRiver} on the river / {byRiver} by the river / {byLake} by the lake / {bySpring} round a spring
    {dry} well away from any water / {dry} in open country`,
  task: `{start} You are to make for #goal#, #purpose#. / {goal} #deed#
    {opens key} The #token# for the #gate# is kept here, and may be borrowed. / {opens key} Ask nicely, and you may have the #token# that they want at the #gate#.
    {opens find} The #token# for the #gate# is hidden somewhere about. / {opens enemy} Whoever holds this place holds the #token# for the #gate#.
    {opens enter} The #token# for the #gate# lies somewhere below. / {opens enter} Without the #token# that was lost inside, you will not cross the #gate#.
    {opens key} They will not let you by at the #gate# without the #token#, which is here. / {opens find} Search well, for the #token# for the #gate# was last seen here.
    {opens enemy} You must win the #token# for the #gate# from those who took it. / {opens enter} The last keeper of the #gate# went in there, and took the #token# with him.
    {chest} There is a locked chest here, and no sign of an owner. / {chest} The corner of a strongbox shows above the ground. / {chest} Someone has hidden a chest, not very well.
    {enemy !opens} You will have to fight for the place. / {enemy !opens} There is no getting by without a quarrel. / {enemy !opens} They do not look as if they can be talked to.
    {enter !opens} What lies below is on another map. / {enter !opens} You may go down, if you have a lamp. / {enter !opens} It is a long way in, and they say it pays.
    {find !opens} Look about you before you go on.
    {find !opens} There is something here worth a careful search. / {enter !opens} Nothing obliges you to go in.`,
  found: `{quiet} For once, nothing is the matter. / {quiet} It is so quiet that you lower your voice. / {quiet} Nobody wants anything from you.
    {lore} Someone has written down the road ahead, with corrections. / {lore town} An old woman tells you how the realm really began.
    {lore} A pedlar trades you the news of three provinces for yours. / {lore} An older map than this turns up, with a town on it that has since been mislaid.
    {lore !town} Earlier travellers have scratched their advice on a stone. / {supplies} You can lay in #food# and #drink# for a week.
    {supplies !town} A carrier has left a load here and not come back. / {supplies town} You can buy rope, boots and #food#.
    {treasure goal} There is a reward, and it has been gathering interest. / {treasure !goal} Something glints where it should not. / {treasure} There is gold here, and it has not been counted lately.
    {healing} A bonesetter here asks no questions. / {healing !town !inn} A hermit has a salve for what ails you. / {healing} A night here will mend most wounds.
    {hazard} The ground gives a little under your foot. / {hazard town} There is a fever about, and a cross on one door. / {hazard !town} A stone drops from above, and then another.
    {hazard} A notice says “Danger”, and the rest has been bitten off. / {quiet} The #beast# goes to sleep, and you see its point.
    {vermin} Small things with teeth are already in your baggage. / {vermin} The rats here do not give way. / {vermin !town} Something scuttles, in the plural.
    {foes} Armed men step out, and one of them is counting you. / {foes town} A gang has the run of the streets. / {foes goal} The guard has been doubled, and not in your honour. / {foes !town !goal} Robbers have made themselves at home.
    {champion dragon goal} Its steward fights all callers, to save it the trouble. / {champion} A champion bars the way, and has plainly done this before. / {champion} The best sword in the realm is here, and is not on your side.`,
});

/** Each errand: the start's note, the goal's note, why one sets out, what is left to do at the goal, and how it ended. */
function errands(text: string): Rules[] {
  return paragraphs(text, ['sent', 'done', 'purpose', 'deed', 'ending']);
}

export const ERRANDS: Record<RealmTheme['seat'], Rules[]> = {
  capital:
    errands(`Set out with the missing crown / Hand the crown in / with a crown that turned up in a well
    All that remains is to find who has been ruling without it.
    They thanked us for the crown and put it in the cupboard with the others.

    Carry the census; it is one short / Be counted / to correct the census
    Here you must prove that you exist.
    We are now officially alive, and have had the bill.

    The heir is your lodger / Get the heir to the throne / with the rightful heir, who has a cold
    The coronation is at noon, with or without you.
    The heir took one look at the throne and asked if the room at home was still free.

    Take word that the treaty lapsed / Get it signed again / with a peace treaty that ran out last week
    It needs one signature, and the signer is at lunch.
    Peace was renewed for another year, at a slightly higher rate.

    Bring the realm’s one true yard / Settle the length of the mile / with the standard yard, in a padded case
    The surveyors are waiting to learn how large the country is.
    The realm turned out to be a little smaller than had been thought, and we left quickly.`),
  castle: errands(`Serve a summons on the duke / Put it in his hand / with a summons for the duke
    It must be put into his hand, and he keeps both behind his back.
    The duke read the summons, corrected the spelling and asked us to stay for the hunting.

    Take the ransom; do not spend it / Buy back the queen / with most of a queen’s ransom
    You have only to explain the shortfall.
    The queen had taken over the castle by then, and kept the ransom herself.

    Return a borrowed siege ladder / Lean it where you found it / to return a siege ladder
    It would be best to explain before you put it up.
    They had quite forgotten lending it, and the old quarrel began afresh.`),
  temple:
    errands(`Carry the flame; keep it dry / Relight the holy lamp / with a flame that must not go out
    The lamp is waiting, and nobody need know about the matches.
    The lamp burns again, with a flame that is very nearly the original.

    Take a question from the council / Ask it, and write it down / with one question for the oracle
    You may ask once, so do not ask whether this is the place.
    The answer was yes, and we have been trying ever since to remember how we put it.

    Walk a vow for your #kin# / Lay the vow down / to keep a vow made by #kin.a#
    The last ten yards are to be done on your knees.
    The vow was discharged, and we were told that a letter would have done.`),
  'wizard-tower':
    errands(`The season is stuck; complain / Have the year started again / to complain that it has been #season# for three years
    Somewhere inside, a lever wants pulling.
    It was a dead moth in the works, and there was no charge.

    Return an overdue spellbook / Pay the fine / with a book that is ninety years overdue
    The fine is not payable in money.
    We paid the fine, and do not miss the memory, whatever it was.

    The mayor is a toad; seek help / Have the mayor turned back / with the mayor, in a jar
    You need only say which toad it is.
    The mayor was restored, and the town has since asked what it would cost to reverse it.`),
  'great-tree':
    errands(`Take the last seed home / Plant it among the roots / with a seed the size of a loaf
    There is a hole ready, dug a century ago.
    We planted it, and were asked to look in again in three hundred years.

    Bring a lawsuit to the moot / Plead it under the boughs / with a lawsuit about a hedge
    The court sits when a leaf falls.
    The tree found for the hedge.`),
  dragon: errands(`Deliver the yearly tribute / Get a receipt / with the yearly tribute
    Whatever happens, get a receipt.
    We have the receipt, or the corner of it that did not burn.

    The treasury needs a loan / Ask about the interest / to raise a loan for the treasury
    You are authorised to offer a province.
    The terms were better than the bank’s.`),
  'floating-isle': errands(`The court has drifted off / Throw up a rope / with a very long rope
    The government is up there, and has not noticed.
    We made the rope fast to a stump, and the realm has been governed from there since.

    Take the post to the high court / Send it up in the basket / with seven years of post
    Somebody will have to sign for it.
    It was nearly all bills, and they came down again on our heads.`),
};
