import { choice } from '../themes/library/turns.ts';
import { factOf } from '../themes/trait-facts.ts';

/** The colour of carpets and banners, or of crystals and caps. */
export const HUES = ['crimson', 'amber', 'emerald', 'azure', 'violet'] as const;
export type Hue = (typeof HUES)[number];

/** The condition that a trait has one of these values. */
export function oneOf(trait: string, ...values: string[]): string {
  return values.map((value) => factOf(trait, value)).join(' {OR} ');
}

/** A choice for each value of `trait`, open only where `home` has one of the values listed for it. */
export function choicesAtHome(
  trait: string,
  home: string,
  homes: Record<string, readonly [weight: number, ...homes: string[]]>,
): string[] {
  return Object.entries(homes).map(([value, [weight, ...values]]) =>
    choice(trait, value, weight, values.length > 0 ? oneOf(home, ...values) : undefined),
  );
}
