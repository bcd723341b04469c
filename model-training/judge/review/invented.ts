/** A handful of applicants who differ only in the answers that have a better and a worse. */
import type { Feature, Values } from '../../../src/core/declare/check';
import { questionOptions, type Direction, type Question } from '../../../src/core/declare/declaration';
import { numberFormats } from '../../../src/core/describe/formats';
import { inHundred, isGood, isLow } from '../../../src/core/explain/display';
import { clamp, sum } from '../../../src/core/math';
import type { Mix, Report } from '../../../src/core/report/report';
import type { TrainedCheck } from '../../../src/core/score/check-file';
import type { Scorer } from '../../../src/core/score/scorer';
import { columnName, expectedLean } from './against-sense';

/** Each is better, in every such answer, than this share of the file's rows. An assumption. */
const STANDINGS = { Strong: 0.85, Good: 0.68, Typical: 0.5, Weak: 0.25, Hopeless: 0 };

export interface Invented {
  name: string;
  values: Values;
  chance: number;
  failsRule: boolean;
}

function betterWay(check: TrainedCheck, feature: Feature, { about }: Report, middle: number): Direction {
  if (about.overrides?.includes(columnName(check, feature.id))) return 'none';
  // A list of options, or days counted down from 0, may run either way.
  const hasSense = check.questions[feature.question].type !== 'choice' && middle >= 0;
  const expected = hasSense ? expectedLean(check, feature) : 'none';
  return expected === 'none' ? feature.direction : expected;
}

/** A range is rounded outward, and so may pass what the form takes. */
const asAnswer = (question: Question, value: number): number =>
  question.type === 'number' ? clamp(value, question.min, question.max) : value;

/** A feature's value at a rank from 0 to 1 among the training rows, to the nearest tenth below. */
function valueAt({ options }: Feature, { edges, shares }: Mix, [low, high]: number[], rank: number): number {
  const steps = options.length > 0 ? [...options.keys()] : [low, ...edges];
  const known = sum(shares.slice(0, steps.length));
  const reached = steps.findLast((_, i) => sum(shares.slice(0, i)) <= rank * known) ?? steps[0];
  return rank === 1 && options.length === 0 ? high : reached;
}

function inventAnswers(check: TrainedCheck, report: Report, standing: number): Values {
  const values = check.example.slice();
  for (const feature of check.features) {
    const { id, question, options } = feature;
    const { mix } = report.features.find((learned) => learned.id === id) ?? {};
    const range = options.length > 0 ? [] : check.encoding.ranges[id];
    if (question < 0 || !mix || !range) continue;
    const way = betterWay(check, feature, report, valueAt(feature, mix, range, 0.5));
    if (way === 'none') continue;
    const value = valueAt(feature, mix, range, way === 'up' ? standing : 1 - standing);
    values[question] = asAnswer(check.questions[question], value);
  }
  return values;
}

/** From the strongest down. There are none if no answer has a better and a worse. */
export async function tryInvented(scorer: Scorer, report: Report): Promise<Invented[]> {
  const names = Object.keys(STANDINGS);
  const answers = Object.values(STANDINGS).map((standing) => inventAnswers(scorer.check, report, standing));
  if (new Set(answers.map(String)).size === 1) return [];
  const results = await scorer.assess(answers);
  return results.map(({ approval, failedRules }, i) => ({
    name: names[i],
    values: answers[i],
    chance: approval,
    failsRule: failedRules.length > 0,
  }));
}

const gets = ({ name, chance }: Invented): string =>
  `The ${name.toLowerCase()} applicant gets ${inHundred(chance)} in 100`;

/** A rule may stop a strong applicant for good reason, as one that sets a smallest loan does. */
export function outOfOrder(applicants: Invented[]): string[] {
  const allowed = applicants.filter(({ failsRule }) => !failsRule);
  const reversed = allowed.flatMap((weaker, i) => {
    const stronger = allowed
      .slice(0, i)
      .findLast(({ chance }) => inHundred(chance) < inHundred(weaker.chance) - 1);
    return stronger
      ? `${gets(weaker)}, and the ${stronger.name.toLowerCase()} one only ${inHundred(stronger.chance)}`
      : [];
  });
  const extremes = allowed.flatMap((one) => {
    if (one === applicants[0] && isLow(one.chance)) return `${gets(one)}, which is a low chance`;
    return one === applicants.at(-1) && isGood(one.chance) ? `${gets(one)}, which is a good chance` : [];
  });
  return [...reversed, ...extremes];
}

export const OTHER_ANSWERS = 'Their other answers are those of the check’s example.';

const { amount } = numberFormats(() => 'en-US');

const answerText = (question: Question, value: number): string =>
  question.type === 'number' ? amount(value, question.unit) : questionOptions(question)[value].label;

/** A header, the chances, and then a row for each answer in which the applicants differ. */
export function inventedTable({ questions }: TrainedCheck, applicants: Invented[]): string[][] {
  const differing = questions.flatMap((question, i) => {
    const answers = applicants.map(({ values }) => values[i]);
    const unit =
      question.type === 'number' && /years|months/.test(question.unit) ? `, in ${question.unit}` : '';
    return new Set(answers).size > 1
      ? [[question.name + unit, ...answers.map((value) => answerText(question, value))]]
      : [];
  });
  const chances = applicants.map(
    ({ chance, failsRule }) => `${inHundred(chance)}${failsRule ? ', by a rule' : ''}`,
  );
  return [
    ['Invented applicant', ...applicants.map(({ name }) => name)],
    ['Chance in 100', ...chances],
    ...differing,
  ];
}
