import type { Check } from '../declare/check';
import { reportedSkill } from '../report/report';
import { note, warning, type Block, type Blocks, type Tile } from './blocks';
import { CROSS_VALIDATED_SKILL, testedSkill } from './evidence';
import type { Formats } from './formats';
import type { Subject } from './subject';

/** A list of sentences from the recipe or the report. */
export const storedList = (title: string, sentences: string[], { localized }: Formats): Block => ({
  title,
  list: sentences.map(localized),
});

export function headlineFigures(subject: Subject): Blocks {
  const { report, formats } = subject;
  const { kind, metrics, rows, people, bad, weighted, warnings } = report;
  const { count, decimals, localized, percent, twoPlaces, threePlaces } = formats;
  const tiles: Tile[] = [
    ['Rows', count(rows), `from ${count(people)} people`],
    [
      'Bad outcomes',
      percent(weighted?.badRate ?? bad / rows),
      `${weighted ? 'weighted; ' : ''}${count(bad)} rows`,
    ],
    ['AUC', threePlaces(metrics.auc), `± ${threePlaces(metrics.aucSpread)}; a coin gets ${decimals(0.5, 1)}`],
    [
      CROSS_VALIDATED_SKILL,
      twoPlaces(reportedSkill(report)),
      `at predicting ${kind === 'decision' ? 'decisions' : 'repayment'} in its own data`,
    ],
    ['Calibration error', percent(metrics.calibrationError), 'stated against observed'],
  ];
  const tested = testedSkill(subject);
  if (tested !== undefined) tiles.unshift(['Skill', twoPlaces(tested), 'on unseen real decisions']);
  return [
    { tiles },
    weighted &&
      note(
        `The figures on this page are weighted: each row counts for as many people as its sample weight says. Unequal weights leave the evidence of about ${count(weighted.effectivePeople)} people, and the intervals allow for that.`,
      ),
    ...warnings.map((text) => warning(`${localized(text)}.`)),
  ];
}

export function dataUsed({ report: { about, weighted }, formats }: Subject): Blocks {
  const facts = [about.data, `Publisher: ${about.publisher}`, `Period: ${about.period}`, about.outcome];
  const leftOut = about.leftOut.map(({ what, why }) => `${what}. ${why}`);
  return [
    storedList('The data', weighted ? facts : [...facts, 'No weights: every row counts alike.'], formats),
    storedList('What is left out, and why', leftOut, formats),
  ];
}

/** The limits that need no report to state. */
export const limitsOfAnswers = ({ declaration: { notAsked } }: Check): string[] => [
  'It rests on the answers given, which nobody checks.',
  ...(notAsked ? [notAsked] : []),
];

export const caveats = ({ check, report: { about }, formats }: Subject): Blocks => [
  storedList('Limits', [...about.limits, ...limitsOfAnswers(check)], formats),
  storedList('Scored, but not checked against fair-lending law', about.unchecked ?? [], formats),
  storedList('What is assumed', about.assumed, formats),
];
