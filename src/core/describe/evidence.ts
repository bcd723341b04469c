import type { EvidenceTest } from '../declare/declaration';
import { reportedSkill } from '../report/report';
import { figure, note, type Blocks } from './blocks';
import type { Formats } from './formats';
import { hasCutOff, type Subject } from './subject';

function findings({ against, rows, finding, groups, calibration }: EvidenceTest, formats: Formats): Blocks {
  const { count, localized, wholePercent } = formats;
  const byGroup = groups?.map((group) => [
    localized(group.name),
    figure(group.rows, count),
    figure(group.predicted, wholePercent),
    figure(group.observed, wholePercent),
  ]);
  const columns = ['Group', 'Rows', 'Told', calibration ? 'Published' : 'Approved'];
  return [
    { text: localized(against) + (rows ? ` (${count(rows)} rows)` : '') },
    note(localized(finding)),
    byGroup && { table: { name: against, columns, rows: byGroup } },
  ];
}

/** The skill within the training data goes by this name, so that plain "Skill" is always that of a test. */
export const CROSS_VALIDATED_SKILL = 'Cross-validated skill';

/** Whether a cut-off has replaced the curve with which the tests were made. */
const testedAnotherCurve = ({ check, lender }: Subject): boolean =>
  hasCutOff(lender) && check.declaration.evidence?.kind === 'matched';

/** The skill of the first test on real decisions, which is the main one. */
export const testedSkill = (subject: Subject): number | undefined =>
  testedAnotherCurve(subject) ? undefined : subject.check.declaration.evidence?.tests.at(0)?.skill;

function cardTitle({ skill, calibration }: EvidenceTest, formats: Formats): string {
  if (calibration) return 'A calibration to published totals, and no test';
  return skill === undefined ? 'Skill not measured' : `Skill ${formats.twoPlaces(skill)}`;
}

export function testsOnDecisions(subject: Subject): Blocks {
  const { check, report, formats } = subject;
  const { evidence } = check.declaration;
  const crossValidated: EvidenceTest = {
    against: 'The decisions in its own data, by cross-validation',
    rows: report.rows,
    finding: 'Each person was scored by a model that never saw them, before ceilings and rules.',
  };
  const cards = (evidence?.tests ?? []).map((test) => ({
    title: cardTitle(test, formats),
    blocks: findings(test, formats),
  }));
  if (report.kind === 'decision')
    cards.push({
      title: `${CROSS_VALIDATED_SKILL} ${formats.twoPlaces(reportedSkill(report))}`,
      blocks: findings(crossValidated, formats),
    });
  const tone = evidence?.kind === 'study' ? 'warning' : undefined;
  const standing: Blocks = [evidence && { text: `${formats.localized(evidence.phrase)}.`, tone }];
  if (cards.length === 0)
    return [
      ...standing,
      { text: 'This model has not been tested on real decisions with the policy now in force.' },
    ];
  return [
    ...standing,
    note(
      'Skill is how much of the error of telling everyone the average the check removes, by the Brier score. At 0 it adds nothing, below 0 it does worse than saying nothing, and 1 is perfect.',
    ),
    testedAnotherCurve(subject) &&
      note('These tests used the observed curve, not the cut-off in force here.'),
    { cards },
  ];
}
