import { distance, type Point } from '../../src/geometry/point.ts';
import type { Place } from '../../src/map/types.ts';
import { inProse } from '../../src/words/english.ts';
import { addressOf, linkTo, loadGround, type Address } from './load.ts';
import { DARK_SCHEME, Outing } from './outing.ts';
import type { Happening } from './rules/journey.ts';
import { centreOf } from './rules/level.ts';
import { shortestTour } from './rules/par.ts';
import { errandOf, resultOf, taleOf } from './rules/words.ts';
import { Controls } from './view/controls.ts';
import { Film } from './view/film.ts';
import { Panel, type Choice } from './view/panel.ts';

/** A card is put away once the traveller is out of sight of where it was told, and has had this many milliseconds to read it. */
const READING = 6000;

/** Joins the controls to the rules, and the rules to what is shown. */
export class Game {
  readonly panel: Panel;
  readonly #controls: Controls;
  readonly #film: Film;
  readonly #signal: AbortSignal;
  /** The map being walked is last, after those that it was entered from. */
  readonly #outings: Outing[] = [];
  #told: { at: Point; when: number } | undefined;
  #loading = false;

  constructor(close: () => void, signal: AbortSignal) {
    const toggleMap = (): void => this.#showWholeMap(!this.#outing?.wholeMap);
    this.#signal = signal;
    this.panel = new Panel({
      toggleMap,
      goBack: () => this.#goBack(),
      dismiss: () => this.#dismiss(),
      close,
    });
    const { dialog, canvas } = this.panel;
    this.#controls = new Controls(
      dialog,
      canvas,
      {
        press: () => this.#step(this.#outing?.pilot.press(this.#controls.held)),
        tap: (spot) => this.#headFor(spot),
        toggleMap,
        act: () => this.panel.chooseFirst(),
      },
      signal,
    );
    this.#film = new Film(canvas, (seconds) => this.#frame(seconds), signal);
    const retint = (): void => {
      for (const outing of this.#outings) outing.scene.fog.tint(outing.dark);
      this.#refresh();
    };
    matchMedia(DARK_SCHEME).addEventListener('change', retint, { signal });
  }

  begin(permalink: string): void {
    void this.#fetch(
      () => addressOf(permalink),
      (outing) => this.#goInto(outing),
    );
  }

  /** The outing being played, which while a map is loading is none. */
  get #outing(): Outing | undefined {
    return this.#loading ? undefined : this.#outings.at(-1);
  }

  async #fetch(address: () => Address, then: (outing: Outing) => void): Promise<void> {
    this.#outing?.pilot.stop();
    this.#loading = true;
    this.panel.tell({ heading: 'One moment', text: 'The map is being drawn.' });
    try {
      const outing = new Outing(await loadGround(address(), this.#signal, () => this.#film.wake()));
      this.#loading = false;
      if (!this.#signal.aborted) then(outing);
    } catch (error) {
      this.#loading = false;
      const again = { label: 'Try again', choose: () => void this.#fetch(address, then) };
      this.panel.tell({ heading: 'The map did not come', text: (error as Error).message }, [again]);
    }
  }

  #goInto(outing: Outing): void {
    this.#outings.push(outing);
    const { journey, aim } = outing;
    const { start, goal } = journey.level;
    const errand = errandOf(journey, aim ?? goal);
    if (journey.steps > 0) this.#resume();
    else if (this.#outings.length > 1)
      this.panel.tell({ heading: start.name, text: start.text }, this.#choicesHere(), errand);
    else this.panel.welcome({ heading: start.name, text: start.text }, this.#choicesHere(), errand);
    this.#told = { at: journey.at, when: performance.now() };
    this.#refresh();
  }

  #goBack(): void {
    if (!this.#outing || this.#outings.length < 2) return;
    this.#outings.pop()?.pilot.stop();
    this.#resume();
  }

  #resume(): void {
    const outing = this.#outings[this.#outings.length - 1];
    const { place, level, at } = outing.journey;
    const tale = { heading: place?.name ?? level.map.title, text: 'You are back where you were.' };
    outing.scene.fog.tint(outing.dark);
    this.panel.tell(tale, this.#choicesHere());
    this.#told = { at, when: performance.now() };
    this.#showWholeMap(false);
  }

  #choicesHere(): Choice[] {
    const outing = this.#outing;
    const place = outing?.journey.place;
    if (!outing || !place) return [];
    if (place.leadsTo)
      return [{ label: `Enter ${inProse(place.name)}`, choose: () => this.#enter(outing, place) }];
    const atTheWayOut = place.role === 'start' && this.#outings.length > 1;
    return atTheWayOut ? [{ label: 'Leave', choose: () => this.#goBack() }] : [];
  }

  #enter(outer: Outing, place: Place): void {
    const [earlier, spec] = [outer.within.get(place), place.leadsTo];
    outer.pilot.stop();
    if (earlier) this.#goInto(earlier);
    else if (spec) {
      void this.#fetch(
        () => ({ spec, style: outer.ground.address.style }),
        (inner) => {
          outer.within.set(place, inner);
          this.#goInto(inner);
        },
      );
    }
  }

  #headFor(spot: Point): void {
    const outing = this.#outing;
    if (!outing) return;
    outing.pilot.headFor(outing.scene.camera.toMap(spot, this.panel.measure(outing.wholeMap)));
    this.#film.wake();
  }

  #step(cell: number | undefined): void {
    const outing = this.#outing;
    if (!outing || cell === undefined) return;
    const { journey, scene } = outing;
    const happenings = journey.stepTo(cell);
    scene.fog.look();
    outing.wholeMap = false;
    if (
      this.#told &&
      distance(this.#told.at, journey.at) > journey.level.manner.sight &&
      performance.now() - this.#told.when > READING
    ) {
      this.panel.hideCard();
      this.#told = undefined;
    }
    for (const happening of happenings) this.#tell(outing, happening);
    if (happenings.length === 0 && journey.cell !== cell)
      this.panel.say(`No way through. ${this.#errand(outing)}`);
    this.#refresh();
  }

  #tell(outing: Outing, happening: Happening): void {
    const { journey, scene } = outing;
    const tale = taleOf(journey, happening);
    const found = happening.type === 'place' && happening.first;
    if (found || happening.type === 'passed')
      scene.ring(happening.type === 'place' ? centreOf(happening.place) : happening.gate.centre);
    // A tapped route stops at a new place, so that its words can be read.
    if (found) outing.pilot.stop();
    outing.aim = journey.score === undefined ? journey.nextAim() : undefined;
    this.#told = { at: journey.at, when: performance.now() };
    if (happening.type === 'place' && happening.place === journey.level.goal) {
      const tour = (outing.tour ??= shortestTour(journey.level));
      const result = resultOf(journey, tour.length - 1, linkTo(outing.ground.address).href);
      this.panel.showResult(tale, result, this.#choicesAtTheEnd(outing));
      outing.pilot.stop();
      this.#controls.letGo();
      outing.wholeMap = true;
    } else {
      this.panel.tell(tale, this.#choicesHere(), this.#errand(outing));
    }
  }

  #choicesAtTheEnd(outing: Outing): Choice[] {
    const again = (): void => {
      this.#outings.pop();
      this.#goInto(new Outing(outing.ground));
    };

    const last =
      this.#outings.length > 1
        ? { label: 'Leave', choose: () => this.#goBack() }
        : { label: 'Start again', choose: again };
    return [...this.#choicesHere(), last, { label: 'Wander', choose: () => this.#dismiss() }];
  }

  #dismiss(): void {
    this.panel.hideCard();
    this.#showWholeMap(false);
  }

  #showWholeMap(wholeMap: boolean): void {
    const outing = this.#outing;
    if (!outing) return;
    outing.wholeMap = wholeMap;
    if (wholeMap) this.panel.say(this.#errand(outing));
    this.#refresh();
  }

  #errand({ journey, aim }: Outing): string {
    return errandOf(journey, aim ?? journey.level.goal);
  }

  #refresh(): void {
    const outing = this.#outings.at(-1);
    if (!outing) return;
    const { journey, wholeMap, dark } = outing;
    this.panel.showState(journey, this.#errand(outing), {
      wholeMap,
      dark,
      inside: this.#outings.length > 1,
    });
    this.#film.wake();
  }

  /** Returns true if another frame is needed. */
  #frame(seconds: number): boolean {
    const outing = this.#outings.at(-1);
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
