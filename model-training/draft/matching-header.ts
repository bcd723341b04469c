import { columnKey } from '../../src/core/answer/spelling';

/** How this file spells a column that a recipe, a flag or an earlier file named, if it has it. */
export function matchingHeader(header: string[], name: string | undefined): string | undefined {
  if (!name) return undefined;
  return header.includes(name) ? name : header.find((column) => columnKey(column) === columnKey(name));
}
