import type { Theme } from '../../themes/traits.ts';

export interface Tongue {
  /** The temperatures in which it is spoken. */
  climates: readonly Theme['temperature'][];
  words: readonly string[];
}

const tongue = (climates: Tongue['climates'], words: string): Tongue => ({
  climates,
  words: words.trim().split(/\s+/),
});

/** Invented words, from which each tongue's chain learns its sound. */
export const TONGUES = {
  /** Hard northern stops. */
  skarn: tongue(
    ['freezing', 'cold'],
    `skarvin hrodal vengard torvund ulmstad brenvik drangar eskvold fjorsk galdrun haskel ingrom jorvan
    kaldrim lofvar myrdun norvang orsund ragvold sigrum tovrik ulfrom vardun yngvar askrun bjolgar
    dovrum eldvar frodrik grimsal hvalden isgrim jarnok kolvend lundrak morvik nesvold ormstal rosvend
    skoldun stavrin thrandal utvend vinskar arnvid borsund dalgrim engstal fenvald gormund helvang
    idrun kjeldar korsvik lingard munvar njarvel osvend rimdal snorvik svaldrin tornes ulvang vestrum
    aldvik brondal dunvar ervold falkrim grondal holmvar jotrund kvernal marsund nordrim ostvang
    ravndal skjorn solvend tysdal valgrun hjalmund`,
  ),
  /** Long vowels and doubled consonants. */
  ilmai: tongue(
    ['freezing', 'cold'],
    `aavikko ilmaara kuusemo lumivo naavala oulanta pakkari ruoska saarvo tuulema uumala vaalto hiilava
    jaalo kaamo lehtava muurola niemara ollava peuramo raatimo sielu taivara ulappo vuorema ahvela
    halmaa iltavo joutse kaivola louhema metsola nuolava otavo pihlava rautamo sammalo tervaa usvala
    viimala aallo helmivo ikkala jyrmaa koivaro lintava mustaro nurmivo ohtama pyryla routava sumula
    talvuo uurto vilppa ainuva hallavo ilvema kalmio kielava loimaro maarava neitavo orvola puhuro
    revola soimaa tuiskela valkama hirvala karhema lauhava mieliko paasio rannivo suvela tyynela
    vesmaa harmio kotavo lampero siivola`,
  ),
  /** Soft hill speech. */
  gwenlow: tongue(
    ['cold', 'temperate'],
    `aberlyn brynmel caddoc derwyth eldwen ferrol glanmor henlow idwen kelwyn llanver maelor nantwy
    orwen penmael rhydal senwyth talwen trevane wenlow arlech bedwyr carwen dolgarn elvane ffynmor
    garthen hirwen islaw lanwyth merrion nevarn ogwyn perrow rhosmel sarnow tremael tynmor ystrel
    anweth boscarn cerwyth dinmael emlow gwithen halveth kenwyth lledwen morveth nancarn pendeth
    polwen rosveth sulwen tregarn trewyth ardwen brannoc coedwyn drennoc erwyth glaswen gwernol
    hendrel kerrow lowenn maddern menwyth penhal porvane rhunoc selvane tolvern treloy wyddel
    awenor belveth carnoc dunwyth elloc gorweth marloc`,
  ),
  /** Comfortable shire names. */
  thrupp: tongue(
    ['temperate'],
    `addleby bramsey bexcombe cobbery dimmock eppleton fenwold gadsey hobbing ickleby jessop kettersby
    lumsey maddock nettlam oddery pemble quenby ruddock saxmund tiverly uffing wendle yarrick
    ambersey budlow chidding duxley elmsett frimble gossing huxtow inkersal kimble loddery mumbery
    norrick ottering pudsham ranskill sibbery thrupton ullesby wimbery yaxham aldock barnock chelsing
    dorking embling foxtow grindle haddery lavering marlock nibley oswick pillery riddock snettle
    tolsey umberly wattlow aldery binsley crandle dunnery farnock hensham lidgery mersham nunnock
    pottersby rumbley stibbing tadlow wellick withery harble tansley woddle chattery`,
  ),
  /** Flowing and courtly. */
  aurelle: tongue(
    ['temperate', 'hot'],
    `alvenne belisar calvière dorance elisande faurel galienne isaure jorelle lavrance merisol novaire
    orlenne perivel quessane roselan sauvrin tessaly valaine yverne amarel brisane corvelle delaune
    esmerin fiorane girande ilvaine lisandre mavrel nerisse olivane pavonne rivaine solaine tourenne
    verance aubrisse bellore cerisol duvaine estrane florel gavonne lorisse marenne noirel orsaine
    pellise ravenel sorance talmire vionne arlisse bravonne celaine dalmire evrane ferrande iselle
    lunaise montrel orianne pralisse romaise selvane trevise valmire avrel bastane clarenne dorisse
    emerane fontrel lamire miravel ondaine sevarel tavenne vespaire corivande maurisse`,
  ),
  /** Dry and breathy. */
  zahrim: tongue(
    ['hot', 'scalding'],
    `azhar bahzim dashur ezrakh farzan ghadir hazrun ishtam jahrek khadun lazhim mazrak nahzir qadhesh
    rashum sahrik tazhir ushmar wadrim yazmur zafrun akhmir barzad dhamir ferzul ghazmir hamrud ibzan
    jazrim kharzun mehrub nizhar omzah qasrun ruzbah shamir tabruk urzad yashir zahrun ashkar bedzir
    darzim fahrud gulzad harzim izmar jubrah khemir marzud nashim qumrah rahzad shedun tamriz uzhan
    zerbad almuz bashrim dukhan ekhbar faruz ghurab hadrah irzum kashad mirzan nukhal qarzim sabrun
    shirzad tahmur zubrah amrud behzan dezhur hurmaz kezhar mukhar sarzim zemrud`,
  ),
  /** Open syllables, for warm shores. */
  olumai: tongue(
    ['hot'],
    `alohu halemo ikuna kaluva lomai manuvo naliki olumai pelahu ruanu tavake ulemo vailoa ahanu hinalo
    ilavu kemoa lanuke mahilo nukava omalu paneo rotuva temalu umeko vanaki aruva hokena iomale kinalu
    lehavo moanu nemaki okalo puleva ranoa tikalu uvalo velamu anoke huleva kanuo lokemi mariko noelu
    otavi pomalu rikena tuvano wailemo amuri heavu kolea luvano mekalu niuvo orake pilano reihu
    tolemi walanu atemo hanuve keliko lavani mokeva nalumo pahoe ruvaki tanemu wekalo avelu honari
    kuremo limavo muleki parenu teavo wanoke elaku tairu molani`,
  ),
  /** Humming and drum-like. */
  mbaro: tongue(
    ['hot', 'scalding'],
    `ambalo bandewe chomba dambiri enzala fundo gombela ilanda jambiro kalombe lumbara mbarewe ndolo
    ombeze pandoli rumbala sendewe tambiro umbezi wendala yombe zandiri andoro bembala chandu dendewe
    embalu gandiri imbewe jandoro kembala londewe mandiro ndemba onzala pembiri rondewe sambiri
    tendalo unzewe wambiro yandala zembo anzibe bondala chembe dunzala endiri gumbewe inzalo jendu
    kanzewe lembiri mbanzo nyombe ondiri punzala rembalo sunzewe tombala ulembe wunzi yembalo zondewe
    arumbe binzala chunzi dolombe ekanda galembe isondo kirembe lanzoro mulende nyanzo olembi salande
    tulombe warende zilambe morondo`,
  ),
  /** Clicking and volcanic. */
  itzal: tongue(
    ['scalding', 'hot'],
    `acotl chalpo etzal huatec itzapa mixtal nahuac ocotal patzin quetlan tecual tlapan xalco yaxtun
    zacual amatec chimal ecatzin huexal ixtlan mazotl nextal oxtoc petlac quiltec tamoc tlaxin xochal
    yotlan zoltec atzal calpan coatzin epotl huitzal izcal metlan nopatl olotec pochtal quemal tepoc
    tizatl xicual yecatl zumpan axotec cempal cuatlan elotzin hualpa itlac malin necual omextl pantec
    quiatl tenoc tolpan xaltec yalpan zitlal apoc chantec colotl etlan huapal ixcan moltec natzal
    otlac pitzal tacual texcal tzinal xomal yautec zapal azcal citlan michal tonatl`,
  ),
} as const satisfies Record<string, Tongue>;

export type TongueName = keyof typeof TONGUES;
