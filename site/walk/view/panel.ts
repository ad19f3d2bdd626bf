import type { Journey } from '../rules/journey.ts';
import type { Result, Tale } from '../rules/words.ts';
import type { Viewport } from './camera.ts';

export interface Choice {
  label: string;
  choose(): void;
}

const HOW =
  'Walk with the arrow keys or W, A, S and D, or tap a spot. The needle shows your bearing. M shows the whole map.';

/** Text only ever enters the page as text. */
function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function button({ label, choose }: Choice): HTMLButtonElement {
  const made = element('button', { type: 'button' }, label);
  made.addEventListener('click', choose);
  return made;
}

/** All of the walk that is not drawn: the dialog, the bar along its top, and the card that tells the tale. */
export class Panel {
  readonly canvas = element('canvas', {
    tabindex: '0',
    role: 'application',
    'aria-label': `The map. ${HOW}`,
  });
  readonly dialog: HTMLDialogElement;
  readonly #title = element('h2', { id: 'walk-title' }, 'Walk it');
  readonly #errand = element('p', { class: 'walk-errand' });
  readonly #steps = element('span', {});
  readonly #keys = element('span', {});
  readonly #card = element('div', { class: 'walk-card', hidden: '' });
  readonly #voice = element('p', { class: 'walk-voice', role: 'status' });
  readonly #mapButton: HTMLButtonElement;
  readonly #backButton: HTMLButtonElement;
  readonly #dismiss: () => void;

  constructor(commands: { toggleMap(): void; goBack(): void; dismiss(): void; close(): void }) {
    this.#dismiss = commands.dismiss;
    const onMap = (label: string, command: () => void): HTMLButtonElement =>
      button({ label, choose: () => (command(), this.canvas.focus()) });
    this.#mapButton = onMap('Map', commands.toggleMap);
    this.#backButton = onMap('Go back', commands.goBack);
    this.#backButton.hidden = true;
    const bar = element(
      'div',
      { class: 'walk-bar' },
      this.#title,
      element(
        'div',
        { class: 'walk-buttons' },
        this.#backButton,
        this.#mapButton,
        button({ label: 'Close', choose: commands.close }),
      ),
      this.#errand,
      element('p', { class: 'walk-tally' }, this.#keys, this.#steps),
    );
    const field = element('div', { class: 'walk-field' }, this.canvas, this.#card);
    this.dialog = element(
      'dialog',
      { class: 'walk', 'aria-labelledby': 'walk-title' },
      bar,
      field,
      this.#voice,
    );
  }

  /** The card stands at the foot of a narrow screen. On a wide one it is in a corner, and only matters to the whole map. */
  measure(wholeMap: boolean): Viewport {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const { offsetWidth, offsetHeight, offsetLeft } = this.#card;
    const across = offsetWidth > 0.6 * width;
    return {
      width,
      height,
      hiddenFoot: across ? offsetHeight : 0,
      hiddenSide:
        !across && offsetWidth > 0 && (wholeMap || offsetHeight > 0.4 * height)
          ? offsetLeft + offsetWidth
          : 0,
    };
  }

  showState(
    journey: Journey,
    errand: string,
    state: { wholeMap: boolean; inside: boolean; dark: boolean },
  ): void {
    const { map, keys } = journey.level;
    const texts = new Map<HTMLElement, string>([
      [this.#title, map.title],
      [this.#errand, errand],
      [this.#keys, `Keys ${keys.filter((key) => journey.visited.has(key)).length}/${keys.length}`],
      [this.#steps, `Steps ${journey.steps}`],
    ]);
    for (const [holder, text] of texts) if (holder.textContent !== text) holder.textContent = text;
    this.#mapButton.setAttribute('aria-pressed', String(state.wholeMap));
    this.#backButton.hidden = !state.inside;
    this.canvas.classList.toggle('walk-dark', state.dark);
    this.canvas.dataset.at = journey.at.map(Math.floor).join(',');
  }

  /** Speaks to a screen reader alone. */
  say(text: string): void {
    this.#voice.textContent = text;
  }

  tell({ heading, text, news }: Tale, choices: readonly Choice[] = [], spoken: string = ''): void {
    const lines = [
      element('p', {}, text),
      ...(news ? [element('p', { class: 'walk-news' }, news)] : []),
    ];
    this.#show([element('h3', {}, heading), ...lines], choices);
    this.say(`${heading}. ${text} ${news ?? ''} ${spoken}`);
  }

  welcome(tale: Tale, choices: readonly Choice[], errand: string): void {
    const touch = matchMedia('(pointer: coarse)').matches;
    const news = touch
      ? 'Tap a spot to go there, or hold and lead. The needle shows your bearing.'
      : HOW;
    this.tell({ ...tale, news }, choices, errand);
  }

  showResult(
    tale: Tale,
    { verdict, stars, summary, share }: Result,
    choices: readonly Choice[],
  ): void {
    const line = element('p', { class: 'walk-share' }, share);
    const copy = async (): Promise<void> => {
      let outcome = 'Copied';
      try {
        await navigator.clipboard.writeText(share);
      } catch {
        // A page served without HTTPS has no clipboard.
        getSelection()?.selectAllChildren(line);
        outcome = 'Selected: now copy it';
      }
      this.#card.querySelector('button')?.replaceChildren(outcome);
      this.say(outcome);
    };
    this.#show(
      [
        element(
          'h3',
          {},
          verdict,
          ' ',
          element('span', { class: 'walk-stars', 'aria-hidden': 'true' }, stars),
        ),
        element('p', { class: 'walk-news' }, summary),
        line,
        element('p', {}, element('b', {}, `${tale.heading}. `), tale.text),
        element('p', { class: 'walk-aside' }, 'Your way is in red, and the shortest is dotted.'),
      ],
      [{ label: 'Copy line', choose: () => void copy() }, ...choices],
    );
    this.say(`You have reached ${tale.heading}. ${tale.text} ${verdict}: ${summary}`);
    this.#card.querySelector('button')?.focus();
  }

  /** Takes the card's first choice, if it offers one. */
  chooseFirst(): void {
    if (!this.#card.hidden) this.#card.querySelector<HTMLElement>('.walk-buttons button')?.click();
  }

  hideCard(): void {
    if (this.#card.contains(document.activeElement)) this.canvas.focus();
    this.#card.hidden = true;
  }

  #show(lines: readonly Node[], choices: readonly Choice[]): void {
    this.hideCard();
    const words = element('div', { class: 'walk-words' }, ...lines);
    this.#card.replaceChildren(
      words,
      element('div', { class: 'walk-buttons' }, ...choices.map(button)),
    );
    const dismiss = button({ label: '×', choose: () => this.#dismiss() });
    dismiss.className = 'walk-dismiss';
    dismiss.setAttribute('aria-label', 'Put this card away');
    this.#card.append(dismiss);
    this.#card.hidden = false;
    if (words.scrollHeight > words.clientHeight) {
      words.tabIndex = 0;
      words.toggleAttribute('data-scrolls');
    }
  }
}
