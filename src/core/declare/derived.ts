import { InputError } from '../errors';
import type { Declaration, DerivedValue, Unit } from './declaration';
import { NUMBER, type Formula } from './formula/types';
import type { Derivation, Names, Values } from './scope';

/** A figure: a derived number with a name and a unit. A file may record it instead of the answers behind it. */
export interface Derived extends Derivation, DerivedValue {
  name: string;
  unit: Unit;
  /** Where `Values` holds it when a file records it. */
  slot: number;
}

/** The derived values in order, with their fields. Before version 4 they were figures, and features' own formulas. */
export function derivedValues(
  declaration: Pick<Declaration, 'figures' | 'derived' | 'features'>,
): (DerivedValue & { field: string })[] {
  const { figures = [], derived = [], features } = declaration;
  return [
    ...figures.map((value, i) => ({ ...value, field: `figures[${i}]` })),
    ...derived.map((value, i) => ({ ...value, field: `derived[${i}]` })),
    ...features.flatMap(({ id, computed }, i) =>
      computed ? { id, ...computed, field: `features[${i}].computed` } : [],
    ),
  ];
}

/** Lets later formulas name each derived value, and returns the figures among them. */
export function compileDerived(declaration: Declaration, names: Names): Derived[] {
  const { questions, columns } = declaration;
  const figures: Derived[] = [];
  for (const { field, ...declared } of derivedValues(declaration)) {
    const { id, name, unit, formula, shown, cost } = declared;
    const isFigure = name !== undefined && unit !== undefined;
    if (!isFigure && (name ?? unit ?? shown ?? cost))
      throw new InputError(`${field}: a figure needs both a name and a unit`);
    const derivation = names.compile(`${field}.formula`, formula, isFigure ? NUMBER : undefined);
    if (!isFigure) {
      names.define(id, derivation, false);
      continue;
    }
    const slot = questions.length + 1 + figures.length;
    const value: Formula<Values> = (values) =>
      (slot < values.length ? values[slot] : undefined) ?? derivation.value(values);
    // What a file records may be any number.
    const type = Object.hasOwn(columns, id) ? NUMBER : derivation.type;
    const figure = { ...declared, ...derivation, name, unit, slot, type, value };
    figures.push(figure);
    // A computed feature may share its id with a question, which keeps the name.
    if (!questions.some((asked) => asked.id === id)) names.define(id, figure, true);
  }
  return figures;
}
