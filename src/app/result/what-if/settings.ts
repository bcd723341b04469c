/** What the person has set in what-if, read as the form reads an answer. */
import { wholeQuestion } from '../../../core/answer/answers';
import { WAIT, type Edit } from '../../../core/plan/changes';
import type { Draft } from '../../answers/draft';
import { typedPercent } from '../../answers/drafts';
import type { NumberFormatter } from '../../answers/formatter';
import { readNumber } from '../../answers/read-number';
import { findSlip, slipContext, type Slip } from '../../answers/slips';
import type { Result } from '../result';
import type { ChoiceDial, Dial } from './dials';

/** What was typed, or else an exact value, which showing it must not round. */
export type Setting = Draft | Edit;

/** What a box shows and means. Without an `edit` there is an error. */
export interface Reading {
  text: string;
  edit?: Edit;
  error?: string;
  slip?: Slip;
}

const exactText = ({ to, percent }: Edit, formatter: NumberFormatter): string =>
  percent ? formatter.amount(to, 'percent') : formatter.plain(to);

type Context = Pick<Result, 'scorer' | 'assessment' | 'formatter' | 'percents'>;

/** `whole` is the amount of which this one may be typed as a percentage. */
function readTyped(
  { scorer, formatter }: Context,
  { asked, question }: Dial,
  draft: Draft,
  whole?: number,
): Reading {
  const { text } = draft;
  const slip =
    question === WAIT
      ? undefined
      : findSlip(asked, draft, slipContext(scorer.check, asked, formatter, whole));
  const amount = slip?.message ?? readNumber(asked, draft, formatter, whole);
  if (typeof amount === 'string') return { text, error: amount, slip };
  const percent = typedPercent(asked, draft, formatter);
  return {
    text,
    edit: percent === undefined ? { question, to: amount } : { question, to: percent, percent: true },
  };
}

/** The person's own answer, as a percentage if they typed one. */
function ownSetting({ percents }: Context, { question, from }: Dial | ChoiceDial): Edit {
  const percent = percents[question];
  return percent === undefined ? { question, to: from } : { question, to: percent, percent: true };
}

export interface Readings {
  /** One for each dial. */
  readings: Reading[];
  /** Those that differ from the person's answers. */
  edits: Edit[];
  usable: boolean;
}

/** `settings` are by question. A dial that has none shows the person's own answer. */
export function readSettings(
  context: Context,
  dials: (Dial | ChoiceDial)[],
  settings: Map<number, Setting>,
): Readings {
  function amountOf(question: number): number {
    const dial = dials.find((each) => each.question === question);
    return (dial && read(dial).edit?.to) ?? context.assessment.values[question];
  }
  function read(dial: Dial | ChoiceDial): Reading {
    const setting = settings.get(dial.question) ?? ownSetting(context, dial);
    if ('to' in setting) return { text: exactText(setting, context.formatter), edit: setting };
    const whole = wholeQuestion(context.scorer.check, dial.asked);
    // Only an amount's dial has a box to type in.
    return readTyped(context, dial as Dial, setting, whole < 0 ? undefined : amountOf(whole));
  }
  const readings = dials.map(read);
  const edits = readings.flatMap(({ edit }, i) => {
    const own = ownSetting(context, dials[i]);
    return edit && (edit.to !== own.to || edit.percent !== own.percent) ? edit : [];
  });
  return { readings, edits, usable: readings.every(({ edit }) => edit) };
}
