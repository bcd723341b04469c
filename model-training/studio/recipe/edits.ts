import type { ColumnChoice, Finding, Role } from '../../draft/choices';
import { BOUNDS } from '../../draft/4-write-recipe/column-rules';
import { RULE_NAMES, type RuleName } from '../../draft/4-write-recipe/write-rules';
import { useStudio, type Details, type Review } from '../state';
import { shareAsTyped } from './typed';

export const allows = ({ types, groups }: Finding, role: Role): boolean =>
  ({ scored: types.length > 0, audit: groups !== undefined, 'left-out': true })[role];

/** A column's choice with the person's changes, as far as this file's column allows them. */
export function edited(
  finding: Finding,
  start: ColumnChoice,
  edit: Partial<ColumnChoice> = {},
): ColumnChoice {
  const { role, type, options } = edit;
  return {
    ...start,
    ...edit,
    role: role && allows(finding, role) ? role : start.role,
    type: type && finding.types.includes(type) ? type : start.type,
    options: start.options.map((option) => options?.find(({ value }) => value === option.value) ?? option),
  };
}

export function editColumn(column: string, changed: Partial<ColumnChoice>): void {
  useStudio.setState(({ edits }) => ({
    edits: new Map(edits).set(column, { ...edits.get(column), ...changed }),
    unsavedChoices: true,
  }));
}

export function currentDetails({ survey, start }: Review, typed: Partial<Details>): Details {
  const { title, summary, currency = '', publisher = '', period = '', maxRisk, rules = {} } = start;
  const risk = maxRisk === undefined ? '' : shareAsTyped(maxRisk);
  const limits = Object.fromEntries(RULE_NAMES.map((rule) => [rule, String(rules[rule] ?? '')]));
  const columnLimits = survey.columns.flatMap(({ column }, i) =>
    BOUNDS.map((bound) => [`${bound} ${column}`, String(start.columns[i][bound] ?? '')]),
  );
  const given = Object.entries(typed).filter(([, text]) => text !== undefined);
  return {
    title,
    summary,
    currency,
    publisher,
    period,
    risk,
    ...(limits as Record<RuleName, string>),
    ...Object.fromEntries([...columnLimits, ...given]),
  };
}

export function editDetails(changed: Partial<Details>): void {
  useStudio.setState(({ details }) => ({ details: { ...details, ...changed }, unsavedChoices: true }));
}
