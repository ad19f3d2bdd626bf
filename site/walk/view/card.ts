import type { Result, Narration } from '../rules/words.ts';
import { button } from './button.ts';
import { element } from './element.ts';

export interface Choice {
  label: string;
  choose(): void;
  /** The Enter key takes the first choice that is not minor. */
  minor?: boolean;
  /** Shown plainly, though Enter may take it. */
  plain?: boolean;
}

/** With no words, only the choices stand on the map. */
export interface CardContent {
  words?: Narration | Result;
  choices: readonly Choice[];
}

/** The card at the foot of the map: a narration or the result, and the choices that are open. */
export class Card {
  readonly root = element('div', { class: 'walk-card', hidden: '' });
  readonly #map: HTMLElement;
  readonly #say: (text: string) => void;
  readonly #words = element('div', { class: 'walk-words' });
  readonly #buttons = element('div', { class: 'walk-buttons' });
  readonly #dismiss: HTMLButtonElement;
  #choices: readonly Choice[] = [];
  #shown = { words: '', labels: '' };

  /** The focus goes back to `map` when what had it is taken away. */
  constructor(map: HTMLElement, dismiss: () => void, say: (text: string) => void) {
    this.#map = map;
    this.#say = say;
    this.#dismiss = button('×', () => (map.focus(), dismiss()));
    this.#dismiss.className = 'walk-dismiss';
    this.#dismiss.ariaLabel = 'Put this card away';
    this.root.append(this.#words, this.#buttons, this.#dismiss);
  }

  /** Redraws only what differs, so that a button stays under a finger. Returns true if the words are new. */
  show({ words, choices }: CardContent): boolean {
    const copy = words && 'share' in words && { label: 'Copy line', choose: () => this.#copy() };
    this.#choices = copy ? [copy, ...choices] : choices;
    const before = this.#shown;
    const shown = { words: JSON.stringify(words ?? null), labels: JSON.stringify(this.#choices) };
    if (shown.words === before.words && shown.labels === before.labels) return false;
    this.#shown = shown;

    if (this.root.contains(document.activeElement)) this.#map.focus();
    this.root.hidden = !words && choices.length === 0;
    this.root.classList.toggle('walk-bare', !words);
    this.#words.hidden = this.#dismiss.hidden = !words;
    this.#buttons.replaceChildren(
      ...this.#choices.map((choice, index) => {
        const made = button(choice.label, () => this.#choices[index].choose());
        made.classList.toggle('walk-chief', choice === this.#chief && !choice.plain);
        return made;
      }),
    );
    const isNew = shown.words !== before.words;
    if (isNew) {
      this.#words.replaceChildren(...(words ? linesOf(words) : []));
      this.#words.scrollTop = 0;
    }
    const scrolls = this.#words.scrollHeight > this.#words.clientHeight;
    this.#words.toggleAttribute('data-scrolls', scrolls);
    this.#words.tabIndex = scrolls ? 0 : -1;
    return isNew;
  }

  chooseFirst(): void {
    this.#chief?.choose();
  }

  get #chief(): Choice | undefined {
    return this.#choices.find(({ minor }) => !minor);
  }

  async #copy(): Promise<void> {
    const line = this.#words.querySelector('.walk-share');
    const pressed = this.#buttons.firstElementChild;
    if (!line) return;
    let outcome = 'Copied';
    try {
      await navigator.clipboard.writeText(line.textContent);
    } catch {
      // A page served without HTTPS has no clipboard.
      line.scrollIntoView({ block: 'nearest' });
      getSelection()?.selectAllChildren(line);
      outcome = 'Selected: now copy it';
    }
    pressed?.replaceChildren(outcome);
    this.#say(outcome);
  }
}

function linesOf(words: Narration | Result): HTMLElement[] {
  if (!('share' in words)) {
    const { heading, text, news } = words;
    const lines = [element('h3', {}, heading), element('p', {}, text)];
    return news ? [...lines, element('p', { class: 'walk-news' }, news)] : lines;
  }
  const stars = element('span', { class: 'walk-stars', 'aria-hidden': 'true' }, words.stars);
  return [
    element('h3', {}, words.verdict, ' ', stars),
    element('p', { class: 'walk-news' }, words.summary),
    element('p', { class: 'walk-aside' }, 'Your way is red. Par, the shortest, is dotted.'),
    element('p', { class: 'walk-share' }, words.share),
    element('p', {}, element('b', {}, `${words.heading}. `), words.text),
  ];
}
