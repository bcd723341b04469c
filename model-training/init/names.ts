/** The words of a column name, however it joins them. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

const SPELLED_OUT = new Map(
  Object.entries({
    amnt: 'amount',
    amt: 'amount',
    emp: 'employment',
    inc: 'income',
    num: 'number of',
    cnt: 'number of',
    pct: 'percent',
    hist: 'history',
    cred: 'credit',
    int: 'interest',
    mths: 'months',
    yrs: 'years',
    bal: 'balance',
    util: 'utilization',
  }),
);

export function labelOf(name: string): string {
  const text =
    wordsOf(name)
      .map((word) => SPELLED_OUT.get(word) ?? word)
      .join(' ') || name;
  return text[0].toUpperCase() + text.slice(1);
}

/** A question id that is not yet in `taken`, which it joins. */
export function idOf(name: string, taken: Set<string>): string {
  const plain = wordsOf(name)
    .join('_')
    .normalize('NFKD')
    .replace(/[^a-z0-9_]/g, '');
  const base = /^[a-z]/.test(plain) ? plain : `answer_${plain}`.replace(/_+$/, '');
  let id = base;
  for (let n = 2; taken.has(id); n++) id = `${base}_${n}`;
  taken.add(id);
  return id;
}

const says = (name: string, pattern: RegExp): boolean => pattern.test(wordsOf(name).join(' '));

const BARRED: [what: string, name: RegExp, values?: RegExp][] = [
  ['sex', /\b(sex|gender|(is )?(fe)?male|pregnan\w*)\b/, /^(m|f|male|female|man|woman)$/],
  [
    'marital status',
    /\b(marital\w*|married|marriage|spouse|divorced|widow\w*|family status)\b/,
    /^(married|single|divorced|widow(ed)?|separated)$/,
  ],
  [
    'age',
    /^(?!.*\b(account|credit|file|loan|vehicle|car|business|company|property|building|line|oldest)\b).*\bage\b|\b(\w*birth\w*|dob|born)\b/,
  ],
  ['children', /\b(child\w*|kids|depend[ae]nts?|fam(ily)? (members|size)|household size)\b/],
  [
    'race, origin or religion',
    /\b(race|racial|ethnic\w*|religio\w*|nationality|national origin|citizen\w*|foreign|immigra\w*)\b/,
  ],
  ['disability', /\b(disab\w*|handicap\w*)\b/],
  [
    'the source of income',
    /\b(income (type|source)|source of income|pension\w*|retired|benefits|welfare|public assistance|alimony)\b/,
  ],
  ['a telephone listing', /\b((tele)?phone|mobile?)\b/],
  ['a stand-in for race', /\b(zip(code)?|post(al)? ?code)\b/],
];

/** What a column seems to record, if the law bars or restricts scoring it. */
export function barredTopic(name: string, categories: string[]): string | undefined {
  return BARRED.find(
    ([, pattern, values]) =>
      says(name, pattern) ||
      (values && categories.filter((key) => values.test(key)).length > Math.max(1, categories.length / 2)),
  )?.[0];
}

export const namesIdentifier = (name: string): boolean =>
  says(
    name,
    /^$|^(unnamed \d+|index|row|(full |first |last |customer |applicant )?name)$|\b(id|uuid|guid|ssn|iban|url|e ?mail address)\b|^(customer|client|member|account|application|loan|ref\w*) ?(id|no|nr|number|key|ref)$/,
  );

export const namesPerson = (name: string): boolean =>
  says(name, /\b(customer|client|member|person|applicant|borrower|user|ssn|name)/);

export const namesMoney = (name: string): boolean =>
  !says(name, /\b(term|duration|length|count|num|cnt)\b/) &&
  says(
    name,
    /\b(\w*income|inc|salary|wages?|amount|amnt|amt|balance|bal|debt|payment|price|limit|savings|rent|revenue)\b/,
  );

export const namesLoanAmount = (name: string): boolean =>
  says(name, /^((loan|credit|requested) )?(amount|amnt|amt)( requested)?$/);

export const namesIncome = (name: string): boolean => says(name, /\b(\w*income|inc|salary)\b/);

export const namesDecision = (name: string): boolean =>
  says(name, /\b(approv|accept|decision|grant|declin|reject|denied|eligib)/);

export function namedUnit(name: string): 'years' | 'months' | 'percent' | undefined {
  // "Late payments in 12 months" is a count, not a length of time.
  if (says(name, /\d|\b(last|past|per)\b/)) return undefined;
  return says(name, /\b(years|yrs)\b/)
    ? 'years'
    : says(name, /\b(months|mths)\b/)
      ? 'months'
      : says(name, /\b(percent|pct)\b/)
        ? 'percent'
        : undefined;
}

export const namesDate = (name: string): boolean =>
  says(name, /\b(date|dt|opened|issued|created|applied|timestamp)\b| (d|at|on)$/);
