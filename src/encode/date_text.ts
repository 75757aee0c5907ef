// `toISOString` takes several times as long as this, which shows on a list of rows.
const DAY = 86_400_000;

/** The days from 1 March of the year 0 to 1 January 1970, and the days in 400 years. */
const DAYS_TO_1970 = 719_468;
const ERA = 146_097;

const [DASH, T, COLON, POINT, Z] = [45, 84, 58, 46, 90];

/** The character code of a number's digit for `unit`, which is a power of ten. */
function digit(number: number, unit: number): number {
  return 48 + (number / unit | 0) % 10;
}

/** The RFC 3339 text of a time in UTC; nothing if its year has other than four digits. */
export function dateText(time: number): string | undefined {
  // Years count from March here, so that a leap day ends one.
  const days = Math.floor(time / DAY) + DAYS_TO_1970;
  const era = Math.floor(days / ERA);
  const inEra = days - era * ERA;
  const leapDays = (inEra / 1460 | 0) - (inEra / 36_524 | 0) +
    (inEra / (ERA - 1) | 0);
  const years = (inEra - leapDays) / 365 | 0;
  const inYear = inEra - (365 * years + (years >> 2) - (years / 100 | 0));
  // Any five months in a row from March on have 153 days.
  const months = (5 * inYear + 2) / 153 | 0;
  const day = inYear - ((153 * months + 2) / 5 | 0) + 1;
  const month = months < 10 ? months + 3 : months - 9;
  const year = era * 400 + years + (month <= 2 ? 1 : 0);
  if (!(year >= 0 && year <= 9999)) return undefined;

  const inDay = time - (days - DAYS_TO_1970) * DAY | 0;
  const hour = inDay / 3_600_000 | 0;
  const minute = (inDay / 60_000 | 0) % 60;
  const second = (inDay / 1000 | 0) % 60;
  // deno-fmt-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH,
    digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON,
    digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), POINT,
    digit(inDay, 100), digit(inDay, 10), digit(inDay, 1), Z,
  );
}
