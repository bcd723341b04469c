import { INCOMES, PRICES } from '../../declare/catalog/fact';
import { findFact } from '../../declare/catalog';
import type { Candidate } from '../2-find-types/find-type';
import type { Survey } from '../choices';
import { ratioEdge } from '../2-find-types/edges';
import type { Judged } from './judged';
import { agreesOnAnyScale, findRatios, type Ratio } from '../2-find-types/ratios';

const amountColumn = (scored: Judged<Candidate>[], facts: string[] = []): Candidate | undefined =>
  scored.find(({ choice }) => choice.type === 'number' && facts.includes(choice.fact ?? ''))?.profile;

const position = (all: Judged[], column: Candidate): number =>
  all.findIndex(({ profile }) => profile === column);

/** The parts of a ratio that the library knows, if the file has both. */
function knownParts(scored: Judged<Candidate>[], { choice }: Judged): Ratio | undefined {
  const parts = choice.type === 'number' ? findFact(choice.fact)?.parts : undefined;
  const [top, bottom] = [parts?.top, parts?.bottom].map((facts) => amountColumn(scored, facts));
  return top && bottom && { top, bottom };
}

/** Marks the columns that are worked out from two others, and so not asked. */
export function noteRatios(scored: Judged<Candidate>[], all: Judged[], included: number[]): void {
  const found = findRatios(scored.map(({ profile }) => profile));
  for (const column of scored) {
    const { profile, finding } = column;
    const ratio = found.get(profile) ?? knownParts(scored, column);
    if (!ratio) continue;
    const quotient = `${ratio.top.name} / ${ratio.bottom.name}`;
    if (!agreesOnAnyScale(profile, ratio)) {
      if (included.includes(profile.position)) continue;
      finding.warnings.push(
        `The file’s own figures differ from ${quotient}, and are not used (--include asks for them instead).`,
      );
    }
    finding.ratio = { top: position(all, ratio.top), bottom: position(all, ratio.bottom) };
    finding.reason = `It is ${quotient}, so it is computed and not asked.`;
  }
}

export function measureLoanRatios(scored: Judged<Candidate>[], all: Judged[]): Survey['loanRatios'] {
  const loan = amountColumn(scored, ['loan_amount']);
  return [INCOMES, PRICES].flatMap((facts) => {
    const measure = amountColumn(scored, facts);
    const edge = loan && measure && ratioEdge(loan, measure);
    return edge ? { top: position(all, loan), bottom: position(all, measure), edge } : [];
  });
}
