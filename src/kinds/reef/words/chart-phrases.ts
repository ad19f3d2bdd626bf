import { phrasebook } from '../../../words/phrases.ts';

/** A title is also a harbour's label on a realm, so each must suit a stretch of coast. */
export const TITLE_PHRASES = phrasebook({
  title: `#word# #waters# / #word# #shape# / #word# #shape# / #word# #shape# / The #word# #many#`,
  waters: `Roads / Shoals / Reach / Anchorage / {tropical} Reef / {kelp} Skerries / {ice} Ice Roads / {volcanic} Reef`,
  shape: `{sound|barrier} Sound / {sound} Narrows / {sound kelp|ice} Firth / {caldera|barrier|archipelago} Bay / {caldera} Haven
    {keys|rings|archipelago tropical} Keys / {keys|rings|archipelago !tropical} Isles / {keys|archipelago} Passage
    {atoll|high-island tropical|volcanic} Lagoon / {atoll|high-island|rings} Roads / {atoll|high-island} Sound`,
  many: `Banks / Shoals / {tropical} Cays / {kelp} Skerries / {ice} Floes / {volcanic} Cinders / {barrier} Barrier`,
});

export const CHART_PHRASES = phrasebook({
  caption: `#setting# #lure# / #lure# #warning# / #setting# #lure# #warning# / #lure# #warning#`,
  setting: `#title.capitalize#, #reputation#. / #title.capitalize#, #reputation#. / #season.capitalize# off #start#, wind #wind#.`,
  reputation: `surveyed mostly by accident / where the charts are corrected by wreck / #few# fathoms deep on average, which is no help
    first sighted by a keel / uninsurable since records began / more #reef# than water, some days / claimed by three kings and visited by none
    {tropical} as warm as soup and as full of bits / {tropical} lovely from above / {volcanic} not yet finished / {volcanic} where the fish come ready cooked
    {kelp} where it is about to rain / {kelp} half sea and half salad / {ice} open nine days a year / {ice} accurate until it melts`,
  lure: `They say #treasure# lies at #goal#, behind the #lastGuard#. / Only the #lastGuard# stands between you and #treasure#. That, and the #reef#.
    Somebody left #treasure# at #goal# and meant to come back. / Wanted: a crew to fetch #treasure# from #goal#. Swimmers preferred.
    The #ship# sails from #start# for #treasure#. / It is #few# leagues to #goal# as the gull flies, and #many# as the ship does.
    #few.capitalize# ships have gone after #treasure#, and the #reef# has kept them all. / Everyone in #start# knows where #treasure# is. It is getting past the #lastGuard# that is the trouble.
    The cross marks #treasure#. The rest marks reasons not to.`,
  warning: `Soundings are in fathoms and in good faith. / Keep the lead going. / Do not cut corners: they cut back. / Ask at #start# about the #firstGuard#, and watch their faces.
    {tacking} Expect to go about #tacks# times. / {gale} It is blowing a gale, described locally as air. / {calm} Bring oars.
    {kraken} The kraken is drawn smaller than life. / {serpent} The serpent is not a navigation mark. / {leviathan} The leviathan has right of way.
    {isle-turtle} One of the islands is a turtle. / {hulk} The masts mark where someone knew better. / {volcano} The volcano may be used as a light.`,

  departure: `We cleared #place# in the #ship# with the wind #wind#. / The voyage began at #place#, where #visit#.
    The #ship# left #place#, where #visit#. / We weighed from #place# in #season#, owing money.`,
  call: `At #place# #visit#. / We anchored off #place#, where #visit#. / Next came #place#: #visit#. / A boat went in at #place#, where #visit#.`,
  arrival: `So we came to #place#, where #visit#. / On the last of the flood we raised #place#, where #visit#. / At #place#, at last, #visit#.`,
  beat: `We beat up to #place# in #legTacks# tacks, and saw the same rock on each. / The wind stood dead against us for #place#, and we went there sideways.
    It was tack and tack all the way to #place#, and the soup went with us.`,
  incident: `The leadsman called #sounding# fathoms, and then something ruder. / We ran out of #food# and began on the opinions. / My #kin# was sick, but to leeward, and is coming on.
    {dolphins} Dolphins kept us company until they saw where we were going. / {sharks} Sharks followed, in no hurry. / {turtle} A turtle overtook us.
    {whale} A whale blew to windward, and we learned what it had eaten. / {seals} Seals watched us like neighbours. / {narwhals} We passed narwhals, fencing.
    {orcas} Black fins went by, counting us. / {ray} A ray passed under us like a dropped cloak. / {hulk} We dipped our flag to two masts with no ship showing.
    {kraken} An arm came over the rail, felt about, and took the cheese. / {serpent} The serpent took twenty minutes to go by.
    {leviathan} The leviathan yawned, and we lost a mile. / {isle-turtle} We took a bearing on an island, which then left.
    {gale} It blew so hard that the flag had to be sent for. / {calm} For two days we kept pace with our own peelings. / {volcano} Ash fell in the night, and improved the porridge.
    {ice} The ice talked all night, and none of it was kind. / {tropical} The water was so clear that we seemed to be aground in air. / {kelp} We cleared the rudder of kelp, and the cook took it away.`,
  ending: `We have #treasure# aboard, and draw a foot more than the pass allows. / Shared out, #treasure# came to slightly less than the repairs.
    We have buried #treasure# again, somewhere more convenient. / The chest held #treasure# and a note asking what kept us.
    We mean to declare #treasure# at #start#, or some of it. / With #treasure# below, nobody has slept, or let anyone else.
    We have #treasure#, and the same way to go back. / My share of #treasure# has gone to my #kin#, who had it in writing.
    It was #treasure# right enough, and the purser says we very nearly broke even.`,

  motto: `the sea keeps no receipts / trust the lead before the chart / every rock here was found the hard way / the tide has heard that one before
    a fair wind is one that blows on someone else / deep water never sank a ship by itself / what the reef takes it does not lend
    one hand for the ship and one for the spoon / all soundings were true at the time / no harbour is far to a gull
    the shortest course is paved with keels / we sailed round it so that you need not / {ice} the ice is only resting
    {tropical} the brightest water is the thinnest / {volcanic} new land is added without notice / {kelp} where the weed lies the rock is under`,
});
