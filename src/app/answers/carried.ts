import { readWrittenNumber } from '../../core/answer/written-number';
import type { Question } from '../../core/declare/declaration';
import type { Draft, Drafts } from './draft';

/** An answer as `carry` names it: its option, or for an amount `none` or `some`. */
function gist({ text, english = text, notSure }: Draft): string | undefined {
  const amount = readWrittenNumber(english)?.['.'];
  if (notSure) return undefined;
  return amount === undefined ? text : amount === 0 ? 'none' : 'some';
}

/** What the answers given in other checks make of this question. */
export function carriedDraft({ carry = [] }: Question, drafts: Drafts): Draft | undefined {
  const given = (id: string): Draft | undefined => (Object.hasOwn(drafts, id) ? drafts[id] : undefined);
  const found = carry.map((from) => {
    if (typeof from === 'string') return given(from);
    const fits = Object.entries(from.if).every(([id, wanted]) => gist(given(id) ?? { text: '' }) === wanted);
    return fits ? { text: from.answer } : undefined;
  });
  return found.find(Boolean);
}
