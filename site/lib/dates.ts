const formatter = (options: Intl.DateTimeFormatOptions): ((date: string) => string) => {
  const format = new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' });
  return (date) => format.format(Date.parse(date));
};

/** Monday, 21 December 2026 */
export const fullDate = formatter({ dateStyle: 'full' });

/** 21 December 2026 */
export const longDate = formatter({ dateStyle: 'long' });

/** 21 December */
export const dayAndMonth = formatter({ day: 'numeric', month: 'long' });

/** Mon */
export const weekdayOf = formatter({ weekday: 'short' });

/** Dec */
export const shortMonthOf = formatter({ month: 'short' });

/** December 2026 */
export const monthOf = formatter({ month: 'long', year: 'numeric' });
