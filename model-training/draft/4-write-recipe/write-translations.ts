import { withCommas } from '../../../src/core/counts';
import { coverage, type Phrases } from '../../../src/core/declare/translation';
import { fillGaps } from '../../../src/core/gaps';
import { PHRASEBOOKS } from '../../declare/languages/phrasebooks';
import type { RecipeFile } from '../../declare/recipe';
import { CEILING_WORDS, COLUMN_RULE_WORDS, LABEL_WORDS, PLAIN_WORDS, RULE_WORDS } from '../draft-words';
import { BOUNDS, limitGap, limitUnit } from './column-rules';
import type { Decided } from './column-uses';
import { RULE_KINDS, RULE_NAMES } from './write-rules';

/** Sentences with gaps, and what a draft puts in them. `name` is a phrase of its own, as `limit` may be, and the rest are figures or codes. */
interface Filling {
  frames: string[];
  gaps: Record<string, string>;
}

const { asked, computed, error, usualHint, usualHintWithZero, rangeHint, rangeHintWithZero } = PLAIN_WORDS;
const WITH_NAME = [
  ...Object.values(asked),
  ...Object.values(computed),
  error,
  CEILING_WORDS.other,
  COLUMN_RULE_WORDS.refuses,
];
const WITH_RANGE = [usualHint, usualHintWithZero, rangeHint, rangeHintWithZero];
const WITH_CODES = [LABEL_WORDS.codedNoInformation, LABEL_WORDS.twiceCodedNoInformation];

function columnFillings({ finding: { spread, currency = '' }, choice, fact }: Decided): Filling[] {
  const codes = choice.special.map(({ spellings: [code = '', high = ''] }) => ({ code, low: code, high }));
  const counts = choice.options.map(({ value }) => String(parseFloat(value)));
  return [
    { frames: WITH_NAME, gaps: { name: choice.name } },
    { frames: WITH_RANGE, gaps: { low: withCommas(spread?.low ?? 0), high: withCommas(spread?.high ?? 0) } },
    { frames: [LABEL_WORDS.inCurrency], gaps: { name: fact?.question.label ?? '', code: currency } },
    ...codes.map((gaps) => ({ frames: WITH_CODES, gaps })),
    ...counts.map((count) => ({ frames: LABEL_WORDS.lengths, gaps: { count } })),
  ];
}

const limitFillings = (column: Decided, currency: string | undefined): Filling[] =>
  BOUNDS.map((bound) => ({
    frames: [COLUMN_RULE_WORDS[bound]],
    gaps: { name: column.choice.name, limit: limitGap(limitUnit(column), currency, column.choice[bound]) },
  }));

/** Fills each frame in English and in the phrasebook's language alike. A name that it lacks leaves the sentence out. */
function filledPhrases({ frames, gaps }: Filling, phrasebook: Phrases): [string, string][] {
  if ('name' in gaps && !Object.hasOwn(phrasebook, gaps.name)) return [];
  const translatedGaps = {
    ...gaps,
    name: phrasebook[gaps.name],
    limit: phrasebook[gaps.limit] ?? gaps.limit,
  };
  return frames.map((frame) => [fillGaps(frame, gaps), fillGaps(phrasebook[frame], translatedGaps)]);
}

/**
 * A draft's sentences in each language, with a blank to fill in for each that is the lender's own. A title that no
 * phrasebook has is taken for a product's name, and stays as it is.
 */
export function writeTranslations(draft: RecipeFile, scored: Decided[]): RecipeFile['translations'] {
  const fillings = [
    ...scored.flatMap(columnFillings),
    ...scored.flatMap((column) => limitFillings(column, draft.currency)),
    ...RULE_NAMES.map((rule) => ({
      frames: [RULE_WORDS[rule]],
      gaps: { limit: limitGap(RULE_KINDS[rule].unit, draft.currency) },
    })),
  ];
  const languages = Object.entries(PHRASEBOOKS).map(([language, phrasebook]) => {
    const filled = fillings.flatMap((filling) => filledPhrases(filling, phrasebook));
    const { used, missing } = coverage(draft, { ...Object.fromEntries(filled), ...phrasebook });
    const own = missing.map((sentence) => [sentence, sentence === draft.title ? sentence : '']);
    return [language, { ...Object.fromEntries(own), ...used }];
  });
  return Object.fromEntries(languages);
}
