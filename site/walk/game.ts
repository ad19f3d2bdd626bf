import type { Point } from '../../src/geometry/point.ts';
import type { Place } from '../../src/map/types.ts';
import { parsePermalink } from '../../src/spec/permalink.ts';
import { inProse } from '../../src/words/english.ts';
import type { LoadedMap } from './loaded-map.ts';
import { Loader } from './loader.ts';
import { DARK_SCHEME, type WalkSession } from './session.ts';
import { arrivalOf, HOW, spoken, startOverOf } from './rules/words.ts';
import { MapStack } from './stack.ts';
import type { CardContent, Choice } from './view/card.ts';
import { Controls } from './view/controls.ts';
import { FrameLoop } from './view/frame-loop.ts';
import { Panel } from './view/panel.ts';

/** Joins the controls to the rules, and the rules to what is shown. */
export class Game {
  readonly panel: Panel;
  readonly #controls: Controls;
  readonly #frameLoop: FrameLoop;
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
        press: () => this.#step(this.#session?.pilot.press(this.#controls.held)),
        tap: (spot) => this.#headFor(spot),
        toggleMap,
        act: () => card.chooseFirst(),
      },
      signal,
    );
    this.#frameLoop = new FrameLoop(canvas, (seconds) => this.#frame(seconds), signal);
    const retint = (): void => {
      this.#stack.top?.retint();
      this.#refresh();
    };
    matchMedia(DARK_SCHEME).addEventListener('change', retint, { signal });
  }

  begin(permalink: string): void {
    void this.#loader.load({
      address: () => parsePermalink(permalink),
      onLoad: (loadedMap) => this.#open(loadedMap),
      onCancel: this.#close,
    });
  }

  /** The session being played, which while a map is loading is none. */
  get #session(): WalkSession | undefined {
    return this.#loader.card ? undefined : this.#stack.top;
  }

  get #isInside(): boolean {
    return this.#stack.sessions.length > 1;
  }

  #open(loadedMap: LoadedMap, entrance?: Place): void {
    const further = this.#stack.open(loadedMap, entrance);
    this.#arrive();
    if (further) this.#enter(further);
    else if (entrance) this.#stack.save();
  }

  #enter(place: Place): void {
    const [outer, spec] = [this.#session, place.leadsTo];
    if (!outer || !spec) return;
    outer.pilot.stop();
    const earlier = outer.within.get(place);
    if (earlier) {
      this.#stack.sessions.push(earlier);
      this.#stack.save();
      this.#arrive();
    } else {
      void this.#loader.load({
        address: () => ({ ...outer.loadedMap.address, spec }),
        onLoad: (loadedMap) => this.#open(loadedMap, place),
        onCancel: () => this.#stack.save(),
      });
    }
  }

  #goBack(): void {
    if (!this.#session || !this.#isInside) return;
    this.#stack.leave();
    this.#arrive();
  }

  #askToStartOver(): void {
    this.#session?.pilot.stop();
    this.#asksToStartOver = true;
    this.#refresh();
  }

  /** Shows the map that has just come to the top of the stack. */
  #arrive(): void {
    const session = this.#stack.top;
    if (!session) return;
    const how = matchMedia('(pointer: coarse)').matches ? HOW.touch : HOW.keys;
    session.arrive(arrivalOf(session.journey, this.#isInside ? undefined : how));
    this.#asksToStartOver = false;
    this.#refresh();
  }

  #headFor(spot: Point): void {
    const session = this.#session;
    // A tap means nothing until a frame has aimed the camera.
    if (!session?.scene.camera.scale) return;
    session.pilot.headFor(session.scene.camera.toMap(spot, this.panel.measure(session.wholeMap)));
    this.#frameLoop.wake();
  }

  #step(cell: number | undefined): void {
    const session = this.#session;
    if (!session || cell === undefined) return;
    const { journey } = session;
    const { score } = journey;
    const stepEvents = session.stepTo(cell);
    if (journey.score !== score) this.#controls.letGo();
    if (journey.cell === cell) this.#stack.saveSoon();
    else if (stepEvents.length === 0) this.panel.say(`No way through. ${session.hint}`);
    this.#asksToStartOver = false;
    this.#refresh();
  }

  #dismiss(): void {
    if (this.#loader.card) return this.#loader.cancel();
    if (this.#asksToStartOver) this.#asksToStartOver = false;
    else this.#session?.putCardAway();
    this.#refresh();
  }

  #toggleMap(): void {
    const session = this.#session;
    if (!session) return;
    session.wholeMap = !session.wholeMap;
    if (session.wholeMap) this.panel.say(session.hint);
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
      ? [from(this.#stack.sessions.length - 1, 'This map'), from(0, 'The whole walk')]
      : [from(0, 'Yes, from the start')];
    return {
      words: startOverOf(this.#isInside),
      choices: [...choices, { label: 'No', choose: () => this.#dismiss() }],
    };
  }

  /** The choices follow from where the traveller is, whatever the words above them are. */
  #playingCard(session: WalkSession): CardContent {
    const { journey, narrator } = session;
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
      choices.push({ label: 'Result', choose: () => (session.showResult(), this.#refresh()) });
    return { words: narrator.showsResult ? session.result : narrator.narration, choices };
  }

  #refresh(): void {
    const session = this.#stack.top;
    const content =
      this.#loader.card ??
      (session && (this.#asksToStartOver ? this.#startOverCard() : this.#playingCard(session)));
    if (content && this.panel.card.show(content) && content.words)
      this.panel.say(`${spoken(content.words)} ${this.#session?.hint ?? ''}`);
    this.panel.enable(this.#session !== undefined);
    if (!session) return;
    const { journey, hint, wholeMap, dark } = session;
    this.panel.showState(journey, { hint, wholeMap, dark, inside: this.#isInside });
    this.#frameLoop.wake();
  }

  /** Returns true if another frame is needed. */
  #frame(seconds: number): boolean {
    const session = this.#stack.top;
    if (!session) return false;
    const { leading, held } = this.#controls;
    if (leading) this.#headFor(leading);
    this.#step(this.#session?.pilot.next(seconds, held));

    const view = this.panel.measure(session.wholeMap);
    const moving = session.scene.advance(this.#frameLoop.still ? Infinity : seconds, view, session);
    session.scene.draw(this.#frameLoop.contextFor(view), view, session);
    return moving || this.#controls.busy || session.pilot.underWay;
  }
}
