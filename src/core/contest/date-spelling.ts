// How a contest's file writes its dates and periods.

export const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
export const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
export const SHORT_DAYS = DAYS.map((day) => day.slice(0, 3));
const MONTH = `(${MONTHS.join('|')})`;
const DAY = DAYS.join('|');
const DAY_OF_MONTH = '([1-9]|[12]\\d|3[01])';
const CLOCK = `(?:(${SHORT_DAYS.join('|')}) )?((?:[01]\\d|2[0-3])[0-5]\\d)`;

const NTH = `(1st|2nd|3rd|4th|5th|last) (full weekend|${DAY}) (?:of|from ${DAY_OF_MONTH}) ${MONTH}`;
const FIXED = `${DAY_OF_MONTH} ${MONTH}( \\d{4})?`;
export const DATE = new RegExp(`^(?:${NTH}|${FIXED}|every (${DAY}))$`);
export const PERIOD = new RegExp(`^${CLOCK}-${CLOCK}$`);
