import { withCommas } from '../../src/core/counts';
import type { Declaration, EvidenceTest } from '../../src/core/declare/declaration';
import { evidenceStamp } from '../../src/core/score/evidence';
import { PHRASEBOOKS } from '../declare/languages/phrasebooks';
import { fillGaps } from '../../src/core/gaps';

/** What one run of training made. */
export interface Run {
  fingerprint: string;
  rows: number;
  people: number;
}

type Evidence = NonNullable<Declaration['evidence']>;
type Translations = Declaration['translations'];

/** A count typed into a sentence, as in "125,000 real decisions". Neither a year nor "9 in 100 people" is one. */
const TYPED_COUNT =
  /(?<!\d in |[$\d,])(?!(?:19|20)\d\d )\d[\d,]{2,}(?= (?:[\p{L}’-]+ ){0,2}(?:decisions|applications|applicants|loans|borrowers|cards|accounts|households|people|rows)\b)/gu;
/** A count may be rounded by this share. */
const ROUNDING = 0.05;

export const UNMATCHED_SOURCE = 'It comes from how {rows} past loans were repaid.';

/** The counts typed into a sentence that are not this run's. */
function wrongCounts(sentence: string, { rows, people }: Run): string[] {
  const isRight = (count: number): boolean =>
    [rows, people].some((real) => Math.abs(count - real) <= ROUNDING * real);
  return (sentence.match(TYPED_COUNT) ?? []).filter((typed) => !isRight(Number(typed.replaceAll(',', ''))));
}

/** `english` with this run's counts, or else its translation with the same counts. */
function withCounts(english: string, run: Run, sentence = english): string {
  const digits = (count: string): string => count.replace(/\D/g, '');
  const wrong = wrongCounts(english, run).map(digits);
  const corrected = sentence.replace(/\d(?:[\d,.]*\d)?/g, (count) =>
    wrong.includes(digits(count)) ? '{rows}' : count,
  );
  return fillGaps(corrected, { rows: withCommas(run.rows), people: withCommas(run.people) });
}

/** Keeps each translation of the `counted` sentences under its English, as that now reads. */
function settledTranslations({ translations }: Declaration, counted: string[], run: Run): Translations {
  const settled = Object.entries(translations ?? {}).map(([language, own]) => {
    const replacement = counted.includes(UNMATCHED_SOURCE) && PHRASEBOOKS[language]?.[UNMATCHED_SOURCE];
    const phrases = Object.entries(replacement ? { [UNMATCHED_SOURCE]: replacement, ...own } : own);
    const filled = phrases.map(([english, translation]) =>
      counted.includes(english)
        ? [withCounts(english, run), withCounts(english, run, translation)]
        : [english, translation],
    );
    return [language, Object.fromEntries(filled)];
  });
  return translations && Object.fromEntries(settled);
}

function settledPolicy({ policy }: Declaration, run: Run, warnings: Set<string>): Declaration['policy'] {
  const { curve } = policy;
  if (!curve?.fittedTo || curve.fittedTo === run.fingerprint) return policy;
  warnings.add(
    'The curve from risk to approval was fitted to another model, so here it is an assumption. The command line can fit it, with validate (--kind decision --save)',
  );
  const source = 'An assumption: this curve was fitted to a model that learned from other rows.';
  return { ...policy, curve: { bar: curve.bar, spread: curve.spread, source, assumed: true } };
}

const hasFigures = ({ rows, skill, groups, finding }: EvidenceTest): boolean =>
  (rows ?? skill ?? groups) !== undefined || /\d/.test(finding);

/** The declaration as this run's model may show it: with the run's own counts, and no other model's figures. */
export function settleEvidence(
  given: Declaration,
  run: Run,
): { declaration: Declaration; warnings: string[] } {
  const warnings = new Set<string>();
  const sentences: string[] = [];
  function counted(sentence: string): string {
    sentences.push(sentence);
    for (const typed of wrongCounts(sentence, run))
      warnings.add(
        `The recipe tells applicants of ${typed} rows, but this model learned from ${withCommas(run.rows)}, so it says that. Write {rows} for the count`,
      );
    return withCounts(sentence, run);
  }
  const policy = settledPolicy(given, run, warnings);
  const declaration = { ...given, summary: counted(given.summary), basis: counted(given.basis), policy };

  function settled(evidence: Evidence): Evidence {
    const holds = evidence.stamp === evidenceStamp(declaration, run.fingerprint);
    const tests = evidence.tests.filter((test) => holds || !hasFigures(test));
    if (tests.length < evidence.tests.length)
      warnings.add(
        'The recipe’s tests were made on another model, so this one does not show them. Test it with validate',
      );
    const unmatched = evidence.kind === 'matched' && policy.curve?.assumed;
    return {
      ...evidence,
      phrase: counted(evidence.phrase),
      source: counted(unmatched ? UNMATCHED_SOURCE : evidence.source),
      tests,
      stamp: holds ? evidence.stamp : undefined,
    };
  }

  const evidence = given.evidence && settled(given.evidence);
  const translations = settledTranslations(given, sentences, run);
  return { declaration: { ...declaration, evidence, translations }, warnings: [...warnings] };
}
