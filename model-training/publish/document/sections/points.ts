import { withImplied } from '../../../../src/core/answer/answers';
import { isOffered } from '../../../../src/core/declare/offered';
import { nameWithUnit } from '../../../../src/core/describe/units';
import { sigmoid, sum } from '../../../../src/core/math';
import { NOT_KNOWN } from '../../../../src/core/report/report';
import { amount, decimals, percent } from '../figures';
import { heading, markup, note, paragraph, table, together, type Content } from '../markup';
import { FACTOR, OFFSET, toLogOdds, type PointsTerm } from '../scorecard';
import type { Subject } from '../subject';

/** As many as fit across a page. */
const PAIR_COLUMNS = 9;

const shown = (points: number): string => decimals(points, 1);

const termName = ({ check }: Subject, { features }: PointsTerm): string =>
  features.map((feature) => nameWithUnit(check, feature)).join(' × ');

const variableTable = (subject: Subject, term: PointsTerm): Content =>
  table({
    columns: [termName(subject, term), 'Points'],
    rows: term.levels[0].map(({ label, value }) => [label, shown(term.points(value))]),
  });

function pairTables(subject: Subject, term: PointsTerm): Content {
  const [down, across] = term.levels;
  const [downName, acrossName] = term.features.map((feature) => nameWithUnit(subject.check, feature));
  return Array.from({ length: Math.ceil(across.length / PAIR_COLUMNS) }, (_, part) => {
    const columns = across.slice(part * PAIR_COLUMNS, (part + 1) * PAIR_COLUMNS);
    return together(
      table({
        caption: `${downName} (down) × ${acrossName} (across)`,
        columns: [downName, ...columns.map(({ label }) => label)],
        rows: down.map((row) => [
          row.label,
          ...columns.map(({ value }) => shown(term.points(row.value, value))),
        ]),
      }),
    );
  });
}

function workedExample(subject: Subject): Content {
  const { check, scorecard } = subject;
  const answers = withImplied(check, check.example);
  const values = check.features.map(({ value }) => value(answers));
  function answer(feature: number): string {
    const level = scorecard.variables[feature].levels[0].find(({ value }) =>
      Object.is(value, values[feature]),
    );
    if (values[feature] === Infinity) return 'Never';
    return level?.label ?? amount(values[feature], check.features[feature].unit, 6);
  }
  const terms = [...scorecard.variables, ...scorecard.pairs];
  const points = terms.map((term) => term.points(...term.features.map((feature) => values[feature])));
  const score = scorecard.base + sum(points);
  const rows = terms.map((term, i) => [
    termName(subject, term),
    term.features.map(answer).join(' × '),
    shown(points[i]),
  ]);
  return together(
    heading('Worked example'),
    table({
      columns: ['The check’s example applicant', 'Value', 'Points'],
      rows: [['Base', '', shown(scorecard.base)], ...rows, ['Score', '', shown(score)]],
      look: 'totaled',
    }),
    paragraph(
      `The log-odds are ${decimals(toLogOdds(score), 3)}, and the chance of a good outcome ${percent(sigmoid(toLogOdds(score)))}.`,
    ),
  );
}

/** Tells the lines that only a file can reach from "Not known", which they resemble. */
function answersOnlyInFiles({ check }: Subject): Content {
  const answers = check.features.flatMap(({ options, specials }) => [...options, ...specials]);
  const labels = new Set(answers.filter((answer) => !isOffered(answer)).map(({ label }) => `“${label}”`));
  return (
    labels.size > 0 &&
    note(
      `Only a scored file can hold ${[...labels].join(' or ')}, which the form does not offer. An applicant’s “Not sure” is “${NOT_KNOWN}”.`,
    )
  );
}

export function pointsSection(subject: Subject): Content {
  const { base, variables, pairs } = subject.scorecard;
  return [
    paragraph(
      'The scale gives 600 points at odds of 50 good to 1 bad, and 20 more each time the odds double: ',
      `score = ${decimals(OFFSET, 4)} + ${decimals(FACTOR, 4)} × log-odds. `,
      markup`Start from <strong>${shown(base)} base points</strong>, and add one figure from each table.`,
    ),
    note(
      'Between two listed amounts, read along a straight line. Below the first and above the last, the points stay as they are there. ',
      'The sum is the model itself, apart from rounding of up to 0.05 points a figure. Rules and ceilings (section 9) act afterwards.',
    ),
    answersOnlyInFiles(subject),
    markup`<div class="columns">${variables.map((term) => variableTable(subject, term))}</div>`,
    pairs.length > 0 && [
      heading('Pairs'),
      note(
        'These come on top of the two variables’ own points. Between amounts, read along a straight line in each direction.',
      ),
      pairs.map((term) => pairTables(subject, term)),
    ],
    workedExample(subject),
  ];
}
