import { describe, expect, test } from 'vitest';
import { openModel, openReport } from '../../../model-training/cli/disk/model-folder';
import { writeDocument } from '../../../model-training/publish/document/document';
import { formats } from '../../../model-training/publish/document/figures';
import { testsOnDecisions } from '../../../src/core/describe/evidence';
import { headlineFigures } from '../../../src/core/describe/model-card';
import { withPolicyInForce } from '../../../src/core/describe/subject';
import { CHECKS } from '../../support/rows/applicants';
import { init, loans, trained } from '../../support/rows/lender-files';

const rows = loans(1500, ({ between, oneOf }, _, i) => ({
  dti: i % 5 ? between(10, 50) : '',
  job: i % 6 ? oneOf(['Office', 'Sales']) : '',
  employment_years: i % 100 === 1 ? '' : between(0, 20),
  chance: i % 5 && i % 6 ? undefined : 0.2,
}));
const own = await trained((await init(rows, { currency: 'CAD' })).recipe, rows);
const lines = [...writeDocument(own).matchAll(/<tr>.*?<\/tr>/gs)].map(([row]) =>
  [...row.matchAll(/<t[hd][^>]*>(.*?)<\/t[hd]>/gs)].map((cell) => cell[1]),
);

describe('a lender’s document', () => {
  test('counts every blank, and says what it is scored as', () => {
    expect(lines).toContainEqual(['Debt payments to income', '300', '20.0%', '“Information not available”']);
    expect(lines).toContainEqual(['Kind of work', '250', '16.7%', '“Information not available”']);
    expect(lines).toContainEqual(['Time in your job', '15', '1.0%', 'Not known']);
  });

  test('says which lines of points no applicant can reach', () => {
    expect(writeDocument(own)).toContain('Only a scored file can hold “Information not available”,');
  });

  test('gives the unit of each table of points', () => {
    const headings = lines.filter((line) => line.length === 2 && line[1] === 'Points').map(([name]) => name);
    expect(headings).toEqual([
      'Income (CAD a year)',
      'Loan amount (CAD)',
      'Debt payments to income',
      'Kind of work',
      'Time in your job (years)',
    ]);
  });
});

function subjectOf(id, hostRisk?) {
  const { model, folder } = openModel(id);
  return withPolicyInForce({ check: model.check, report: openReport(folder), formats, hostRisk });
}

const tiles = (subject) => headlineFigures(subject)[0].tiles.map(([name, value]) => `${name} ${value}`);

describe('the two figures of skill', () => {
  test.each(CHECKS)('%s leads with the one on unseen decisions, and names the other', (id) => {
    const subject = subjectOf(id);
    const [main] = subject.check.declaration.evidence.tests;
    const tested = main ? [`Skill ${formats.twoPlaces(main.skill)}`] : [];
    const inOwnData = `Cross-validated skill ${formats.twoPlaces(subject.report.metrics.skill)}`;
    expect(tiles(subject).filter((tile) => /skill/i.test(tile))).toEqual([...tested, inOwnData]);
    expect(tiles(subject).slice(0, tested.length)).toEqual(tested);

    const titles = (testsOnDecisions(subject).at(-1).cards ?? []).map(({ title }) => title);
    expect(titles.slice(0, 1)).toEqual(tested);
    expect(titles.includes(inOwnData)).toBe(subject.report.kind === 'decision');
  });

  test('a test of another curve than the one in force is no headline', () => {
    expect(tiles(subjectOf('marketplace-loan', 0.1))).not.toContainEqual(expect.stringMatching(/^Skill/));
  });
});
