import type { Feature } from '../../../../src/core/declare/check';
import type { Unit } from '../../../../src/core/declare/declaration';
import { isLearned } from '../../../../src/core/declare/declared-effect';
import { nameWithUnit } from '../../../../src/core/describe/units';
import { sum } from '../../../../src/core/math';
import { SMALLEST_GROUP, type OutcomeBin } from '../../../../src/core/report/report';
import { isAmount } from '../../../../src/core/declare/special';
import { barChart, lineChart } from '../charts';
import { amount, count, decimals, onScale, percent } from '../figures';
import { code, heading, note, paragraph, sideBySide, table, together, type Content } from '../markup';
import { FACTOR, type PointsTerm } from '../scorecard';
import type { Subject } from '../subject';
import { informationValue, weighBins } from '../weight-of-evidence';

const DIRECTIONS = { up: 'Never lowers', down: 'Never raises', none: 'Free' };

function rangeLabel([from, to]: NonNullable<OutcomeBin['range']>, unit: Unit): string {
  if (from === null) return to === null ? 'Any amount' : `Under ${amount(to, unit)}`;
  return to === null ? `${amount(from, unit)} or more` : `${amount(from, unit)} to <${amount(to, unit)}`;
}

function binsTable(bins: OutcomeBin[], unit: Unit): Content {
  const all = { good: sum(bins.map(({ good }) => good)), bad: sum(bins.map(({ bad }) => bad)) };
  const counts = ({ good, bad }: typeof all): string[] => [
    percent((good + bad) / (all.good + all.bad)),
    count(good),
    count(bad),
    percent(bad / (good + bad)),
  ];
  const rows = weighBins(bins).map(({ weight, information }, i) => {
    const { range, answers } = bins[i];
    const label = (range ? [rangeLabel(range, unit), ...answers] : answers).join('; ');
    return [label, ...counts(bins[i]), decimals(weight, 3), decimals(information, 3)];
  });
  return table({
    columns: ['Bin', 'Share', 'Good', 'Bad', 'Bad rate', 'WoE', 'IV'],
    rows: [...rows, ['All', ...counts(all), '', decimals(informationValue(bins), 3)]],
    look: 'totaled',
  });
}

function curve(title: string, { unit, options }: Feature, { levels: [levels], points }: PointsTerm): Content {
  const known = levels.filter(({ value }) => !Number.isNaN(value));
  const amounts = known.filter(({ value }) => isAmount(value));
  if (options.length > 0 || amounts.length < 2)
    return barChart(known.map(({ label, value }) => [label, points(value)]));
  const specials = known.filter(({ value }) => !isAmount(value));
  const line = lineChart(
    amounts.map(({ value }) => [value, points(value)]),
    { title, show: (value) => onScale(value, unit) },
    { title: 'Points', show: (value) => amount(value, 'plain', 4) },
  );
  return [line, specials.map(({ label, value }) => note(`${label}: ${decimals(points(value), 1)} points`))];
}

/** The question that is asked for a variable, or the formula that works it out. */
function origin({ check }: Subject, index: number): Content {
  const { id, fade } = check.declaration.features[index];
  const formula = check.derived.find((derived) => derived.id === id)?.formula;
  if (formula) return [code(id), ' is worked out as ', code(formula), '.'];
  const { label } = check.questions[check.features[index].question];
  const fading = fade && [' It moves towards ', code(fade.to), ' as ', code(fade.by), ' goes from 0 to 1.'];
  return [code(id), ` is asked as “${label}”`, fading];
}

function variable(subject: Subject, feature: Feature, index: number): Content {
  const { bins } = subject.report.features[index];
  const { unit, declared } = feature;
  const name = nameWithUnit(subject.check, index);
  const stated =
    declared &&
    paragraph(
      declared.addsToLearned
        ? 'A declared effect is added to the learned one.'
        : 'Its effect is declared, not learned, so it has no bins.',
      ' Section 9 gives its source.',
    );
  return together(
    heading(name),
    note(origin(subject, index)),
    sideBySide(curve(name, feature, subject.scorecard.variables[index]), [
      bins?.length ? binsTable(bins, unit) : '',
      stated,
    ]),
  );
}

export function variablesSection(subject: Subject): Content {
  const { check, report } = subject;
  const overview = check.features.map((feature, i) => {
    const { bins, importance } = report.features[i];
    return [
      feature.name,
      DIRECTIONS[feature.direction],
      isLearned(feature) ? decimals(FACTOR * importance, 1) : 'Declared',
      bins?.length ? decimals(informationValue(bins), 3) : '–',
    ];
  });
  return [
    table({
      columns: ['Variable', 'More, yes or a later option', 'Mean effect, in points', 'Information value'],
      rows: overview,
    }),
    note(
      'A curve gives the variable’s points (section 4), with the other variables allowed for. Its bins describe the training rows by that variable alone, so the two may differ. ',
      'Weight of evidence (WoE) is ln(share of the good ÷ share of the bad). Information value (IV) is the sum of (share of the good − share of the bad) × WoE. ',
      `Bins are answers, or deciles with finer steps for rare amounts, joined until each outcome in them has ${SMALLEST_GROUP} people or none. Where it has none, 0.5 is added to both counts.`,
      report.weighted && ' Counts are weighted, with the average row as 1.',
    ),
    check.features.map((feature, i) => variable(subject, feature, i)),
  ];
}
