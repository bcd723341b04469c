/** The parts of a declaration as their author writes them, without the defaults that reading fills in. */
import type { Written } from '../../src/core/declare/declaration';

type Item<List> = NonNullable<List> extends (infer One)[] ? One : never;
type Policy = NonNullable<Written['policy']>;

export type Question = Item<Written['questions']>;
export type NumberQuestion = Extract<Question, { type: 'number' }>;
export type Feature = Item<Written['features']>;
export type Derived = Item<Written['derived']>;
export type Table = Item<Written['tables']>;
export type NextStep = Item<Written['nextSteps']>;
export type Comparison = Item<Written['sideBySide']>;
export type Filter = Item<Written['filters']>;
export type Rule = Item<Policy['rules']>;
export type Ceiling = Item<Policy['ceilings']>;
