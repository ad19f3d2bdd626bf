import { absorbSecondTap } from './double-tap.ts';
import { element } from './element.ts';

export function button(label: string, choose: () => void): HTMLButtonElement {
  const made = element('button', { type: 'button' }, label);
  made.addEventListener('click', (click) => {
    choose();
    absorbSecondTap(click);
  });
  return made;
}
