/** A whole number as people write it: 1600, 1,600, 1 600, 1.600 or 1600px. Anything else is NaN. */
export function readWholeNumber(text: string): number {
  const digits = /^(\d+|\d{1,3}(?:[,.'’_\s]\d{3})+)\s*(?:px|pixels)?,?$/i.exec(text.trim())?.[1];
  return digits ? Number(digits.replace(/\D/g, '')) : NaN;
}
