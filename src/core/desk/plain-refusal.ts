const UNITS: Readonly<Record<string, string>> = {
  Hz: ' Hz',
  Ms: ' ms',
  Seconds: ' s',
  Minutes: ' minutes',
  Percent: '%',
  Mb: ' MB',
  Db: ' dB',
  Wpm: ' WPM',
};
const COUNTED: Readonly<Record<string, string>> = { string: ' characters', array: ' entries' };
const BOUNDS: Readonly<Record<string, string>> = {
  '<=': 'at most',
  '<': 'less than',
  '>=': 'at least',
  '>': 'more than',
};

/**
 * The hub names a value that it refuses as a script would, such as `radios.0.modem.markHz`, and may
 * give the checker's own words. This says it to an operator. Any other refusal stays as it is.
 */
export function plainRefusal(refusal: string, sentJson: string): string {
  const [, path = '', reason = ''] = /^([a-z][\w.-]*): (.*)$/s.exec(refusal) ?? [];
  const names = path.split('.').filter((name) => !/^\d*$/.test(name));
  // A file's name has the same shape.
  if (!sentJson.includes(`"${names[0]}":`)) return refusal;
  if (!/^(Too big|Too small|Invalid|Unrecognized)\b/.test(reason)) return reason;

  const words = names.at(-1)!.split(/(?=[A-Z])/);
  const unit = UNITS[words.at(-1)!];
  const name = (unit ? words.slice(0, -1) : words).join(' ').toLowerCase();
  const subject = name.charAt(0).toUpperCase() + name.slice(1);
  const [, kind = '', sign = '', bound] =
    /expected (\w+) to \w+ ([<>]=?)(-?[\d.]*\d)/.exec(reason) ?? [];
  if (bound)
    return `${subject}: give ${BOUNDS[sign]} ${bound}${COUNTED[kind] ?? unit ?? ''}.`.replace(
      /at least 1 (characters|entries)/,
      'a value',
    );
  if (/expected int\b/.test(reason)) return `${subject}: give a whole number.`;
  return /expected number\b/.test(reason)
    ? `${subject}: give a number.`
    : `${subject}: that cannot be used.`;
}
