/** Invented applicants, and a check's files as the site would hold them. */
import { withCommas } from '../../../../src/core/counts';
import type { Declaration } from '../../../../src/core/declare/declaration';
import type { Product } from '../../../../src/core/rate-sheet/sheet';
import type { Report } from '../../../../src/core/report/report';
import type { ModelFiles } from '../../../../src/core/score/model';
import { askedFor } from '../../../products/deal';
import { onLendersPage } from '../../../products/lenders-page';
import { asText } from '../../../publish/site/files';
import { publishedFiles } from '../../../publish/site/published';
import type { TrainedCheck } from '../../../../src/core/score/check-file';
import type { PricedModel } from '../site-models';

export interface Invented {
  name: string;
  /** Absent, they are not sure of it. */
  score?: number;
  /** As a multiple of the income in the check's own example, which suits its loan. */
  income: number;
}

export const INVENTED: Invented[] = [
  { name: 'Strong', score: 780, income: 1.6 },
  { name: 'Middling', score: 680, income: 1.15 },
  { name: 'Weak', score: 585, income: 0.7 },
  { name: 'Not sure of the score', income: 1.15 },
];

interface Person {
  example: Declaration['example'];
  /** What sets them apart, in words. */
  traits: string[];
}

/** The check's own example, as this person, wanting this product. A lender's form may ask neither score nor income. */
function invent(check: TrainedCheck, product: Product, { score, income }: Invented): Person {
  const example = { ...check.declaration.example };
  const traits: string[] = [];
  for (const [id, [answer]] of Object.entries(product.for)) if (id in example) example[id] = answer;
  const scoreId = askedFor(check, 'credit_score')?.id;
  if (scoreId) {
    if (score) example[scoreId] = score;
    else delete example[scoreId];
    traits.push(score ? `has a credit score of ${score}` : 'is not sure of their credit score');
  }
  const incomeId = askedFor(check, 'household_income', 'annual_income')?.id;
  if (incomeId && incomeId in example) {
    const yearly = 1000 * Math.round((Number(example[incomeId]) * income) / 1000);
    example[incomeId] = yearly;
    traits.push(`earns $${withCommas(yearly)} a year`);
  }
  return { example, traits };
}

export interface Trial {
  files: ModelFiles;
  report: Report;
  traits?: string[];
}

/** An `applicant` takes the place of the check's example. */
export function trial(model: PricedModel, product: Product, applicant?: Invented): Trial {
  const check = onLendersPage(model.check, model.rateSheet);
  const { example = check.declaration.example, traits } = applicant ? invent(check, product, applicant) : {};
  const published = publishedFiles(model, { ...check, declaration: { ...check.declaration, example } });
  return {
    files: { ...model.files, 'check.json': asText(published['check.json']) },
    report: JSON.parse(asText(published['report.json'])),
    traits,
  };
}
