import type { Journey } from '../rules/journey.ts';
import { HOW } from '../rules/words.ts';
import { button } from './button.ts';
import type { Viewport } from './camera.ts';
import { Card } from './card.ts';
import { element } from './element.ts';

export type PanelCommands = Record<
  'toggleMap' | 'goBack' | 'startOver' | 'dismiss' | 'close',
  () => void
>;

export interface PanelState {
  hint: string;
  wholeMap: boolean;
  inside: boolean;
  dark: boolean;
}

/** All of the walk that is not drawn: the dialog, the bar along its top, and the card. */
export class Panel {
  readonly canvas = element('canvas', {
    tabindex: '0',
    role: 'application',
    'aria-label': `The map. ${HOW.keys}`,
  });
  readonly dialog: HTMLDialogElement;
  readonly card: Card;
  readonly #title = element('h2', { id: 'walk-title' }, 'Walk it');
  readonly #hint = element('p', { class: 'walk-hint' });
  readonly #steps = element('span', {});
  readonly #keys = element('span', {});
  readonly #voice = element('p', { class: 'walk-voice', role: 'status' });
  readonly #mapButton = element('button', { type: 'button' }, 'Map');
  readonly #backButton: HTMLButtonElement;
  readonly #overButton: HTMLButtonElement;

  constructor(commands: PanelCommands) {
    const onMap = (command: () => void) => (): void => (command(), this.canvas.focus());
    this.card = new Card(this.canvas, commands.dismiss, (text) => this.say(text));
    this.#mapButton.addEventListener('click', onMap(commands.toggleMap));
    this.#backButton = button('Go back', onMap(commands.goBack));
    this.#overButton = button('Start over', onMap(commands.startOver));
    this.#backButton.hidden = true;
    const bar = element(
      'div',
      { class: 'walk-bar' },
      this.#title,
      this.#hint,
      element('p', { class: 'walk-tally' }, this.#keys, this.#steps),
      element(
        'div',
        { class: 'walk-buttons' },
        this.#backButton,
        this.#overButton,
        this.#mapButton,
        button('Close', commands.close),
      ),
    );
    const field = element('div', { class: 'walk-field' }, this.canvas, this.card.root);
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
    const { offsetWidth, offsetHeight, offsetLeft, classList } = this.card.root;
    if (classList.contains('walk-bare')) return { width, height, hiddenFoot: 0, hiddenSide: 0 };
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

  /** The buttons that need a map are off while there is none to play. */
  enable(isPlaying: boolean): void {
    for (const control of [this.#backButton, this.#overButton, this.#mapButton])
      control.disabled = !isPlaying;
  }

  showState(journey: Journey, state: PanelState): void {
    const { map, keys } = journey.level;
    const texts = new Map<HTMLElement, string>([
      [this.#title, map.title],
      [this.#hint, state.hint],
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
}
