import { isBlank } from '../../../src/core/answer/spelling';
import type { Check, Values } from '../../../src/core/declare/check';
import {
  specialAnswers,
  type ColumnMapping,
  type Option,
  type Question,
} from '../../../src/core/declare/declaration';
import { isOffered } from '../../../src/core/declare/offered';
import { declaredValue } from '../../../src/core/declare/scope';
import type { Report } from '../../../src/core/report/report';

/** The special answers or options that stand for a blank cell, or for no record. */
function answersForBlanks(asked: Question, mapping?: ColumnMapping): Option[] {
  if (asked.type !== 'choice')
    return specialAnswers(asked).filter((answer) => !isOffered(answer) || answer.spellings.some(isBlank));
  const spelled = Object.entries((typeof mapping === 'object' && mapping.values) || {});
  const forBlanks = spelled.flatMap(([spelling, value]) => (isBlank(spelling) ? value : []));
  return asked.options.filter((option) => !isOffered(option) || forBlanks.includes(option.value));
}

/** Counts the missing values that are scored as answers, which a count of the unknown ones would pass over. */
export class BlankAnswers {
  private readonly tallies: { question: number; value: number; answer: string; rows: number }[];

  constructor(private readonly check: Check) {
    this.tallies = check.questions.flatMap((asked, question) =>
      answersForBlanks(asked, check.declaration.columns[asked.id]).map(({ value, label }) => ({
        question,
        value: declaredValue(asked, value),
        answer: label,
        rows: 0,
      })),
    );
  }

  count(values: Values): void {
    for (const tally of this.tallies) if (values[tally.question] === tally.value) tally.rows++;
  }

  /** A question's lines in the report, given how many of its answers are `unknown`. */
  missingValues(question: number, unknown: number): Report['missing'] {
    const column = this.check.questions[question].name;
    const scored = this.tallies
      .filter((tally) => tally.question === question && tally.rows > 0)
      .map(({ rows, answer }) => ({ column, rows, answer }));
    return unknown > 0 || scored.length === 0 ? [{ column, rows: unknown }, ...scored] : scored;
  }
}
