import { questionOptions, type Declaration, type Policy, type Question } from '../declare/declaration';
import { isOlderVersion } from '../declare/mistakes';
import { hash } from '../hash';
import type { TrainedCheck } from './check-file';

/** What a question does to a chance. */
function bearing(asked: Question): unknown[] {
  const { id, skip, assume } = asked;
  if (asked.type !== 'number')
    return [
      id,
      skip,
      assume?.formula,
      questionOptions(asked).map(({ value, neutral }) => (neutral ? [value] : value)),
    ];
  const words = asked.words?.map(({ value, amount }) => [value, amount]);
  const specials = asked.special?.map(({ value, spellings }) => [value, spellings]);
  return [id, skip, assume?.formula, asked.unit, words, specials];
}

const ceilingPart = ({ most, soft }: Policy['ceilings'][number]): unknown => (soft ? [most] : most);

/** Everything besides the model and the curve that moves a chance. */
const chanceParts = ({ outcome, questions, derived, tables, policy, columns }: Declaration): unknown[] => [
  outcome.kind,
  questions.map(bearing),
  derived?.map(({ id, unit, formula }) => [id, unit, formula]),
  tables?.map(({ id, by, columns, rows }) => [id, by.map(({ read }) => read), columns, rows]),
  policy.ceilings.map(ceilingPart),
  policy.rules.map(({ about, when, holds, of = about, atLeast, atMost, exempt = [], refuses = [] }) => [
    when,
    holds ?? of,
    atLeast,
    atMost,
    ...exempt,
    ...refuses,
  ]),
  columns,
  ...questions.flatMap(({ id, ifBlank }) => (ifBlank ? [id, ifBlank] : [])),
];

/** The part of that which versions 1 to 3 stamped. Their stamps must still hold. */
function olderChanceParts({ policy, questions }: Declaration): unknown[] {
  const limits = [...policy.ceilings.map(ceilingPart), ...policy.rules.map(({ holds }) => holds)];
  const words = questions.flatMap((asked) => (asked.type === 'number' && asked.words) || []);
  return [limits, words.map(({ amount }) => amount)];
}

/** Sums up everything that decides the headline, so that a test of it can tell when it no longer holds. */
export function evidenceStamp(declaration: Declaration, fingerprint: string): string {
  const { maxRisk, spread, curve } = declaration.policy;
  const parts = isOlderVersion(declaration) ? olderChanceParts(declaration) : chanceParts(declaration);
  return hash(JSON.stringify([fingerprint, maxRisk, spread, curve?.bar, curve?.spread, ...parts])).toString(
    36,
  );
}

/** The declaration without its tests, if anything that moves a chance was edited after they were made. */
export function withoutStaleTests({ declaration, fingerprint }: TrainedCheck): Declaration {
  const { evidence } = declaration;
  if (!evidence?.stamp || evidence.stamp === evidenceStamp(declaration, fingerprint)) return declaration;
  return { ...declaration, evidence: { ...evidence, tests: [] } };
}
