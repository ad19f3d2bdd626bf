const formatter = (options: Intl.DateTimeFormatOptions): ((date: string) => string) => {
  const format = new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' });
  return (date) => format.format(Date.parse(date));
};

/** Monday, 21 December 2026 */
export const fullDate = formatter({ dateStyle: 'full' });

/** 21 December 2026 */
export const longDate = formatter({ dateStyle: 'long' });

/** December 2026 */
export const monthOf = formatter({ month: 'long', year: 'numeric' });

/** Whether text is a real date, written YYYY-MM-DD. */
export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}
