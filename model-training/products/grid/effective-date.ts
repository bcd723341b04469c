const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const LEAD = /\b(?:effective|as of)(?: date| on| from| as of)?[:, ]+(?:[a-z]+day,? )?/g;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const YEAR = String.raw`(?<year>\d{4}|\d\d)(?!\d)`;

/** The first that gives a real date wins, so 12/01/2026 is in US order and 25/12/2026 is still read. */
const FORMS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.]${DAY}(?!\d)`,
  String.raw`(?<month>\d\d?)[-/]${DAY}[-/]${YEAR}`,
  String.raw`(?<day>1[3-9]|[23]\d)[-/.](?<month>\d\d?)[-/.]${YEAR}`,
  String.raw`(?<month>[a-z]{3})[a-z]*\.? ${DAY},? (?<year>\d{4})`,
  String.raw`${DAY}[- ](?<month>[a-z]{3})[a-z]*\.?,?[- ]${YEAR}`,
].map((form) => new RegExp(`^${form}`));

function isoDate({ year, month, day }: Record<string, string>): string | undefined {
  const monthIndex = /\d/.test(month) ? Number(month) - 1 : MONTHS.indexOf(month);
  const date = new Date(Date.UTC(Number(year.padStart(4, '20')), monthIndex, Number(day)));
  return date.getUTCMonth() === monthIndex ? date.toISOString().slice(0, 10) : undefined;
}

function dateAtStart(text: string): string | undefined {
  const readings = FORMS.map((form) => form.exec(text)?.groups);
  return readings.map((parts) => parts && isoDate(parts)).find(Boolean);
}

/** The date after "effective" or "as of", as YYYY-MM-DD. Undefined if the notes give none, or disagree. */
export function effectiveDate(notes: string[]): string | undefined {
  const dates = notes
    .map((note) => note.toLowerCase())
    .flatMap((note) => [...note.matchAll(LEAD)].map((lead) => note.slice(lead.index + lead[0].length)))
    .flatMap((rest) => dateAtStart(rest) ?? []);
  return new Set(dates).size === 1 ? dates[0] : undefined;
}
