import { approvalCurve } from '../../../../src/core/describe/curve';
import { ceilingsAndRules, declaredEffects } from '../../../../src/core/describe/declared';
import { caveats } from '../../../../src/core/describe/model-card';
import { nameWithUnit } from '../../../../src/core/describe/units';
import { logit } from '../../../../src/core/math';
import { described } from '../described';
import { amount, count, decimals } from '../figures';
import { code, heading, note, paragraph, table, titledList, together, type Content } from '../markup';
import { toScore } from '../scorecard';
import type { Subject } from '../subject';

const SHOWN_APPROVALS = [0.1, 0.25, 0.5, 0.75, 0.9];

function curveInPoints({ lender: { basis, bar, spread } }: Subject): Content {
  if (basis === 'decisions') return undefined;
  return together(
    paragraph(
      `Approval is as likely as not at a score of ${decimals(toScore(bar), 1)}. `,
      `The chance of approval is sigmoid((log-odds − ${decimals(bar, 3)}) ÷ ${decimals(spread, 3)}).`,
    ),
    table({
      columns: ['Chance of approval', ...SHOWN_APPROVALS.map((chance) => amount(chance, 'share'))],
      rows: [['Score', ...SHOWN_APPROVALS.map((chance) => count(toScore(bar + spread * logit(chance))))]],
    }),
    note('A page that embeds the check can set another cut-off with ', code('max-risk'), '.'),
  );
}

function trainingRanges({ check }: Subject): Content {
  const rows = check.features.flatMap(({ id, unit, options }, i) => {
    const range = Object.hasOwn(check.encoding.ranges, id) && check.encoding.ranges[id];
    return range && options.length === 0
      ? [[nameWithUnit(check, i), ...range.map((end) => amount(end, unit))]]
      : [];
  });
  return (
    rows.length > 0 &&
    together(
      heading('Where the data ends'),
      note('The ends are rounded outwards. The model has no evidence beyond them.'),
      table({ columns: ['Variable', 'Lowest', 'Highest'], rows }),
    )
  );
}

export function limitsSection(subject: Subject): Content {
  return [
    paragraph(
      'The cut-off, rules and ceilings override the model for everyone alike. Nobody can override a single result.',
    ),
    described(approvalCurve(subject)),
    curveInPoints(subject),
    described(ceilingsAndRules(subject)),
    heading('Declared effects'),
    described(declaredEffects(subject)),
    trainingRanges(subject),
    titledList('Allowed by the analyst to go against lending sense', subject.report.about.overrides),
    described(caveats(subject)),
  ];
}
