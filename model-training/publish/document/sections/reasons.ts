import { MAX_REASONS } from '../../../../src/core/explain/explanation';
import { code, markup, note, paragraph, table, type Content } from '../markup';
import type { Subject } from '../subject';

export function reasonsSection({ check }: Subject): Content {
  const { features, policy } = check.declaration;
  const rows = [
    ...check.rules.map(({ id, reason }) => [code(`R-${id}`), reason, '']),
    ...policy.ceilings.map(({ id, reason }) => [code(`C-${id}`), reason, '']),
    ...features.flatMap(({ id, reason, favour, forSpecial, plain }) => [
      [code(`V-${id}`), reason, favour],
      ...(plain ? [[[code(`V-${id}`), markup` <small>otherwise</small>`], plain.reason, plain.favour]] : []),
      ...(forSpecial ? [[code(`S-${id}`), forSpecial.reason, forSpecial.favour]] : []),
    ]),
  ];
  return [
    paragraph(
      `A scored file gives up to ${MAX_REASONS} reasons against each applicant: failed rules first, then the ceilings and variables that took most from the chance of approval. `,
      'A variable is measured against the average applicant, and the effect of a pair is shared between its two variables.',
    ),
    note(
      'A code is R for a rule, C for a ceiling, V for a variable or S for its answers that are no amount, and then its id. Rewording, reordering and retraining leave it as it is. ',
      'These sentences explain an estimate, and are not an adverse action notice.',
    ),
    features.some(({ plain }) => plain) &&
      note(
        'An effect is measured from the mean, so a value may help although it is worse than the median, or the reverse. ',
        'The line marked “otherwise” is said then. It also serves the median itself, a count of bad marks above 0 that helps, and a special answer with no S line.',
      ),
    table({ columns: ['Code', 'When it counts against', 'When it helps'], rows, look: 'words' }),
  ];
}
