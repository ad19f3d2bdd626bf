import type { Point } from '../../src/geometry/point.ts';
import type { Place } from '../../src/map/types.ts';
import { parsePermalink } from '../../src/spec/permalink.ts';
import { inProse } from '../../src/words/english.ts';
import type { Ground } from './ground.ts';
import { Loader } from './loader.ts';
import { DARK_SCHEME, type Outing } from './outing.ts';
import { arrivalOf, HOW, spoken, startOverOf } from './rules/words.ts';
import { MapStack } from './stack.ts';
import type { CardContent, Choice } from './view/card.ts';
import { Controls } from './view/controls.ts';
import { Film } from './view/film.ts';
import { Panel } from './view/panel.ts';

/** Joins the controls to the rules, and the rules to what is shown. */
export class Game {
  readonly panel: Panel;
  readonly #controls: Controls;
  readonly #film: Film;
  readonly #stack: MapStack;
  readonly #loader: Loader;
  readonly #close: () => void;
  #asksToStartOver = false;

  constructor(close: () => void, signal: AbortSignal) {
    const toggleMap = (): void => this.#toggleMap();
    this.#close = close;
    this.#stack = new MapStack(signal);
    this.#loader = new Loader(signal, () => this.#refresh());
    this.panel = new Panel({
      toggleMap,
      goBack: () => this.#goBack(),
      startOver: () => this.#askToStartOver(),
      dismiss: () => this.#dismiss(),
      close,
    });
    const { dialog, canvas, card } = this.panel;
    this.#controls = new Controls(
      dialog,
      canvas,
      {
        press: () => this.#step(this.#outing?.pilot.press(this.#controls.held)),
        tap: (spot) => this.#headFor(spot),
        toggleMap,
        act: () => card.chooseFirst(),
      },
      signal,
    );
    this.#film = new Film(canvas, (seconds) => this.#frame(seconds), signal);
    const retint = (): void => {
      this.#stack.top?.retint();
      this.#refresh();
    };
    matchMedia(DARK_SCHEME).addEventListener('change', retint, { signal });
  }

  begin(permalink: string): void {
    void this.#loader.load({
      address: () => parsePermalink(permalink),
      onLoad: (ground) => this.#open(ground),
      onCancel: this.#close,
    });
  }

  /** The outing being played, which while a map is loading is none. */
  get #outing(): Outing | undefined {
    return this.#loader.card ? undefined : this.#stack.top;
  }

  get #isInside(): boolean {
    return this.#stack.outings.length > 1;
  }

  #open(ground: Ground, entrance?: Place): void {
    const further = this.#stack.open(ground, entrance);
    this.#arrive();
    if (further) this.#enter(further);
    else if (entrance) this.#stack.save();
  }

  #enter(place: Place): void {
    const [outer, spec] = [this.#outing, place.leadsTo];
    if (!outer || !spec) return;
    outer.pilot.stop();
    const earlier = outer.within.get(place);
    if (earlier) {
      this.#stack.outings.push(earlier);
      this.#stack.save();
      this.#arrive();
    } else {
      void this.#loader.load({
        address: () => ({ spec, style: outer.ground.address.style }),
        onLoad: (ground) => this.#open(ground, place),
        onCancel: () => this.#stack.save(),
      });
    }
  }

  #goBack(): void {
    if (!this.#outing || !this.#isInside) return;
    this.#stack.leave();
    this.#arrive();
  }

  #askToStartOver(): void {
    this.#outing?.pilot.stop();
    this.#asksToStartOver = true;
    this.#refresh();
  }

  /** Shows the map that has just come to the top of the stack. */
  #arrive(): void {
    const outing = this.#stack.top;
    if (!outing) return;
    const how = matchMedia('(pointer: coarse)').matches ? HOW.touch : HOW.keys;
    outing.arrive(arrivalOf(outing.journey, this.#isInside ? undefined : how));
    this.#asksToStartOver = false;
    this.#refresh();
  }

  #headFor(spot: Point): void {
    const outing = this.#outing;
    // A tap means nothing until a frame has aimed the camera.
    if (!outing?.scene.camera.scale) return;
    outing.pilot.headFor(outing.scene.camera.toMap(spot, this.panel.measure(outing.wholeMap)));
    this.#film.wake();
  }

  #step(cell: number | undefined): void {
    const outing = this.#outing;
    if (!outing || cell === undefined) return;
    const { journey } = outing;
    const { score } = journey;
    const happenings = outing.stepTo(cell);
    if (journey.score !== score) this.#controls.letGo();
    if (journey.cell === cell) this.#stack.saveSoon();
    else if (happenings.length === 0) this.panel.say(`No way through. ${outing.errand}`);
    this.#asksToStartOver = false;
    this.#refresh();
  }

  #dismiss(): void {
    if (this.#loader.card) return this.#loader.cancel();
    if (this.#asksToStartOver) this.#asksToStartOver = false;
    else this.#outing?.putCardAway();
    this.#refresh();
  }

  #toggleMap(): void {
    const outing = this.#outing;
    if (!outing) return;
    outing.wholeMap = !outing.wholeMap;
    if (outing.wholeMap) this.panel.say(outing.errand);
    this.#refresh();
  }

  #startOverCard(): CardContent {
    const from = (depth: number, label: string): Choice => ({
      label,
      choose: () => {
        this.#stack.startOver(depth);
        this.#arrive();
      },
    });
    const choices = this.#isInside
      ? [from(this.#stack.outings.length - 1, 'This map'), from(0, 'The whole walk')]
      : [from(0, 'Yes, from the start')];
    return {
      words: startOverOf(this.#isInside),
      choices: [...choices, { label: 'No', choose: () => this.#dismiss() }],
    };
  }

  /** The choices follow from where the traveller is, whatever the words above them are. */
  #playingCard(outing: Outing): CardContent {
    const { journey, narrator } = outing;
    const { entrance, level } = journey;
    const isDone = journey.score !== undefined;
    const choices: Choice[] = [];
    if (entrance) {
      const label = `Enter ${inProse(entrance.name)}`;
      // At the start, a bold button would be taken for the way to begin.
      choices.push({ label, choose: () => this.#enter(entrance), plain: entrance === level.start });
    }
    if (this.#isInside && (isDone || journey.isNear(level.start)))
      choices.push({ label: 'Leave', choose: () => this.#goBack(), plain: !isDone });
    if (narrator.showsResult) choices.push({ label: 'Wander', choose: () => this.#dismiss() });
    else if (isDone)
      choices.push({ label: 'Result', choose: () => (outing.showResult(), this.#refresh()) });
    return { words: narrator.showsResult ? outing.result : narrator.tale, choices };
  }

  #refresh(): void {
    const outing = this.#stack.top;
    const content =
      this.#loader.card ??
      (outing && (this.#asksToStartOver ? this.#startOverCard() : this.#playingCard(outing)));
    if (content && this.panel.card.show(content) && content.words)
      this.panel.say(`${spoken(content.words)} ${this.#outing?.errand ?? ''}`);
    this.panel.enable(this.#outing !== undefined);
    if (!outing) return;
    const { journey, errand, wholeMap, dark } = outing;
    this.panel.showState(journey, { errand, wholeMap, dark, inside: this.#isInside });
    this.#film.wake();
  }

  /** Returns true if another frame is needed. */
  #frame(seconds: number): boolean {
    const outing = this.#stack.top;
    if (!outing) return false;
    const { leading, held } = this.#controls;
    if (leading) this.#headFor(leading);
    this.#step(this.#outing?.pilot.next(seconds, held));

    const view = this.panel.measure(outing.wholeMap);
    const moving = outing.scene.advance(this.#film.still ? Infinity : seconds, view, outing);
    outing.scene.draw(this.#film.contextFor(view), view, outing);
    return moving || this.#controls.busy || outing.pilot.underWay;
  }
}
