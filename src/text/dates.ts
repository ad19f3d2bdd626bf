/** A date written year first, as YYYY-MM-DD. No other order is read, since 01/02 is two different days. */
export function dateIn(text: string): string | undefined {
  const parts = /^(\d{4})[-/._–](\d\d?)[-/._–](\d\d?)$|^(\d{4})(\d\d)(\d\d)$/.exec(text.trim());
  const date = parts
    ?.slice(1)
    .filter(Boolean)
    .map((part) => part.padStart(2, '0'))
    .join('-');
  if (!date) return undefined;
  const [year, month, day] = date.split('-').map(Number);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? (isLeap ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
  return month >= 1 && month <= 12 && day >= 1 && day <= length ? date : undefined;
}
