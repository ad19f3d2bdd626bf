/** Letters that no invented word may contain: obscenities, slurs, and spellings that sound like them. */
const ANYWHERE = `anal anus arse ass bast bitch boll boner boob bugg bum butt chink choad clit cock coon crap cum cunn
cunt dago dam[mn] darki dick dik dild dong dyk fag fak fann fart fck fec fek fok fuc fuk gook gypo hitl hoe homo
hore horn[yi] isis jap jew jih jis jiz kaf+ir kak kik kkk knob kok kond kum kun[dt] kyk lesb merd milf minge mong
muff naz neg[aeir] ni[gq] nonce orgas orgy paed paki pedo pen[iu]s pis poo porn prick pub[ei] pus put[ao] queer quim
rap[ei] rect retar sambo scat scro semen sex shag shat shit shyt skank slag slav slut smeg sod spaz sperm spi[ck]
spunk suck tard test tit toss tran+[iy] turd twat urin vag vulv wan[gk] whor wog wop yid`;

/** Whole words that would read as English, or as a real god or people, and not as a name. */
const WHOLE = `allah aryan satan koran quran torah islam hamas osama obama shiva rama kali haram harem sunni
kill killer hell dead death pain moron loser lame dull dill gall hall hill mill mine well wall fall fell
sand sands snow lake mere tarn pond pool isle moss ford wood tree shore river marsh dune reed lava cave camp
tower stone star ship palm pine herd barrow castle bridge coast tide wave beck burn brook ash[a-z] ice[a-z]`;

/** Real words and places that these chains are known to stumble on. */
const STUMBLED_ON = `aldrin alike ambling amoco adding arena barring belle bellow below bering bramble brine budding
cerise charring chattering elves epochal gadding gavel griddle gumbo haddock havana heave huxley
izmir jorvik karma kashmir kettering kettle killing kimberly kindle lance laurel leave lumbering
madder maine marble marbling marring marvel marvin mellow mumble mumbling nahuatl nettle
nettling nunnery olmec panda pilling pottering pottery prance pudding puddle ramble remake
ridding riddle romaine rostrum rumba rumble rumbling samba sender sibling solar solves toltec
tonal trance travel tuvalu valance valise vandal vandalise vernal vessel wattle wattling welling
withering zapotec`;

const anyOf = (list: string): string => list.split(/\s+/).join('|');
const UNFIT = new RegExp(`${anyOf(ANYWHERE)}|^(${anyOf(WHOLE)}|${anyOf(STUMBLED_ON)})s?$`);

export function isDecent(word: string): boolean {
  const plain = word.toLowerCase().normalize('NFD');
  return !UNFIT.test(plain.replace(/[^a-z]/g, ''));
}
