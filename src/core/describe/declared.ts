import type { Feature, Limit } from '../declare/check';
import type { DeclaredEffect, LookupTable } from '../declare/declaration';
import { derivedValues } from '../declare/derived';
import { optionEffects } from '../declare/declared-effect';
import { figure, note, type Block, type Blocks } from './blocks';
import type { Formats } from './formats';
import type { Subject } from './subject';
import { nameWithUnit } from './units';

export const sourceNote = (source: string | undefined, { localized }: Formats): Block =>
  note(`Source: ${source ? localized(source) : 'None is declared, so take it as an assumption.'}`);

function limitCards(prefix: string, limits: Limit[], formats: Formats): Block {
  if (limits.length === 0) return note('This check has none.');
  const cards = limits.map(({ id, reason, formula, source, soft }) => ({
    title: `${prefix}-${id}${soft ? ' (soft)' : ''}`,
    blocks: [
      { text: `“${formats.localized(reason)}”` },
      { text: [{ code: formula }] },
      sourceNote(source, formats),
    ],
  }));
  return { cards };
}

const READINGS = { from: ', from', upTo: ', up to', lines: '' };

function lookupCard(
  { id, name, by, columns, rows, source, asOf }: LookupTable,
  formats: Formats,
): { title: string; blocks: Blocks } {
  const [down, across] = by.map((side) => side.name + (side.read ? READINGS[side.read] : ''));
  const plain = (value: number): string => formats.amount(value, 'plain');
  const keyText = (key: number | string): string => (typeof key === 'number' ? plain(key) : key);
  const table = {
    name,
    columns: [down, ...(columns?.map(keyText) ?? [id])],
    rows: rows.map(([key, ...cells]) => [keyText(key), ...cells.map((cell) => figure(cell, plain))]),
  };
  const lines = by.some(({ read }) => read === 'lines')
    ? ' Straight lines join the figures, past any dash.'
    : '';
  const call = { code: `${id}(${by.map((side) => side.name).join(', ')})` };
  const blocks = [
    note([call, `, as of ${asOf}.`, across ? ` Across: ${across}.` : '', lines]),
    { table, downloadable: false },
    sourceNote(source, formats),
  ];
  return { title: name, blocks };
}

/** A lender's page gives no other lender's prices. */
const tablesToShow = ({ declaration: { tables = [] }, lender }: Subject['check']): LookupTable[] =>
  tables.filter(({ shown }) => !shown || !lender || lender.chance === 'own');

const lookupTables = (tables: LookupTable[], formats: Formats): Blocks =>
  tables.length > 0
    ? [{ heading: 'Tables' }, { cards: tables.map((table) => lookupCard(table, formats)) }]
    : [];

/** A list's item for the formula, if there is one. */
const definition = (name: string, formula?: string): { code: string }[][] =>
  formula ? [[{ code: `${name} = ${formula}` }]] : [];

export function ceilingsAndRules({ check, formats }: Subject): Blocks {
  const { ceilings, rules, declaration } = check;
  const derived = derivedValues(declaration);
  const assumptions = check.questions.flatMap(({ id, assume }) =>
    definition(`assumed(${id})`, assume?.formula),
  );
  const blanks = check.questions.flatMap(({ id, ifBlank }) => definition(id, ifBlank));
  const counted = declaration.features.flatMap(({ id, counted }) => definition(id, counted));
  const spreads = check.questions.flatMap(({ id, typical }) =>
    typical
      ? [[{ code: `${id} = ${typical.formula}` }, `. Source: ${formats.localized(typical.source)}`]]
      : [],
  );
  return [
    { heading: 'Ceilings' },
    note('Each gives the most that the chance can be, for something that the data cannot see.'),
    ceilings.some(({ soft }) => soft) &&
      note([
        'A soft one adds its odds of refusal, so that the other answers still count under it: ',
        { code: '1/chance = 1/model + 1/ceiling − 1' },
        '.',
      ]),
    [...ceilings, ...rules, ...derived].some(({ formula }) => formula.includes('slide(')) &&
      note([
        { code: 'slide(x, a, A, b, B)' },
        ' goes in a straight line from A, where x is a, to B, where x is b.',
      ]),
    limitCards('C', ceilings, formats),
    { heading: 'Rules' },
    note(
      'Where a rule does not hold, the chance is 1 in 100 at most. A rule or ceiling that depends on a blank does not apply.',
    ),
    limitCards('R', rules, formats),
    ...lookupTables(tablesToShow(check), formats),
    { title: 'In place of “Not sure”', list: assumptions },
    { title: 'What a blank in a file means', list: blanks },
    { title: 'What the model gets in place of an answer or figure', list: counted },
    { title: 'What people answer, by their rank from 0 to 1, for the likely range', list: spreads },
    { title: 'Derived values', list: derived.flatMap(({ id, formula }) => definition(id, formula)) },
  ];
}

function effectTable(
  { name, unit, options }: Feature,
  heading: string,
  declared: DeclaredEffect,
  formats: Formats,
): Block {
  const { amount, localized, twoPlaces } = formats;
  const rows =
    declared.points?.map(([at, effect]) => [amount(at, unit), figure(effect, twoPlaces)]) ??
    optionEffects(options, declared).map((effect, i) => [
      localized(options[i].label),
      figure(effect, twoPlaces),
    ]);
  return {
    table: { name: `${name}: declared effect`, columns: [heading, 'Effect'], rows },
    downloadable: false,
  };
}

export function declaredEffects({ check, formats }: Subject): Blocks {
  const cards = check.features.flatMap((feature, i) => {
    const { name, declared } = feature;
    if (!declared) return [];
    const title = `${name} (${declared.addsToLearned ? 'declared, on top of a learned effect' : 'declared'})`;
    return {
      title,
      blocks: [
        effectTable(feature, nameWithUnit(check, i), declared, formats),
        sourceNote(declared.source, formats),
      ],
    };
  });
  if (cards.length === 0) return [note('None. Every effect was learned.')];
  return [
    note(
      'These are stated, not learned, because the training rows do not show them. They are in log-odds, run in straight lines between the amounts listed, and add up with the learned effects. “Not sure” gets 0.',
    ),
    { cards },
  ];
}
