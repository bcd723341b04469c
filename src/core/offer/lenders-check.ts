/** What a check may show on a lender's page. None of it moves a chance. */
import type { Check, Derived, Values } from '../declare/check';
import type { Formula } from '../declare/formula/types';
import { isOlderVersion } from '../declare/mistakes';
import type { TrainedCheck } from '../score/check-file';
import { findOffer, hasGap, type Offer } from './offer';
import { priceName } from './priced';

/** A product states the first three itself, with its terms. The last rests on closing costs that are not the lender's. */
const LEFT_OUT = ['apr', 'monthly_payment', 'total_interest', 'payback_months'];

/** A ratio that the chance goes by is no price, though a price may lie behind it. */
const isRatio = ({ features, ceilings }: Check, { id, unit }: Derived): boolean =>
  unit !== 'money' && (features.some((each) => each.id === id) || ceilings.some(({ about }) => about === id));

const unshown = (figure: Derived): Derived => ({ ...figure, shown: undefined, cost: false });

/** Leaves out the advice to look elsewhere. A built-in check from before version 4 does not mark it. */
export function withoutShopping(check: TrainedCheck): TrainedCheck {
  const isUnmarked = check.lender?.chance !== 'own' && isOlderVersion(check.declaration);
  return { ...check, nextSteps: check.nextSteps.filter(({ shopsAround }) => !shopsAround && !isUnmarked) };
}

/** `typical` tells of an assumed rate without its number. */
export function withoutAssumedRates(check: TrainedCheck, typical: string): TrainedCheck {
  const assumptions = check.assumptions.map((assumption) => {
    const asked = check.questions[assumption.question];
    const isRate = asked.type === 'number' && asked.unit === 'percent';
    return isRate ? { ...assumption, text: typical } : assumption;
  });
  // The page gives the dates of its tables, and none of theirs is shown.
  return { ...check, assumptions, declaration: { ...check.declaration, tables: [] } };
}

/** With no price of the lender's to give: the ratios stay, and every cost goes. */
export function withoutPrices(check: TrainedCheck): TrainedCheck {
  return {
    ...check,
    derived: check.derived.map((figure) => (isRatio(check, figure) ? figure : unshown(figure))),
    comparisons: check.comparisons
      .filter(({ alternatives }) => !alternatives.some(({ instead }) => instead))
      .map((comparison) => ({ ...comparison, figures: [] })),
    savings: [],
    nextSteps: check.nextSteps.filter(({ aboutPrice }) => !aboutPrice),
  };
}

/**
 * At one product's price. A cost is known only where the product is on offer. Unless `isWithinReach` is false,
 * plans and the highest amount keep to its guidelines, and `limit` says so where they stop that amount.
 */
export function withinOffer({ priced, gaps }: Offer, isWithinReach: boolean, limit: string): TrainedCheck {
  const { check } = priced;
  // No amount would do while there is a gap that the amount has no part in.
  const highest = gaps.every(({ reads }) => reads.includes(check.highest?.question ?? -1))
    ? check.highest
    : undefined;
  const allows = (values: Values): boolean => !isWithinReach || !hasGap(priced, values);
  function ifOffered(cost: Formula<Values>): Formula<Values> {
    return (values) => {
      const { fit, price } = findOffer(priced, values);
      return price && fit !== 'does_not_meet' ? cost(values) : NaN;
    };
  }
  function onPage(figure: Derived): Derived {
    if (LEFT_OUT.includes(figure.id)) return unshown(figure);
    if (isRatio(check, figure)) return figure;
    const isLenders = figure.shown && figure.uses.includes(priceName(check.declaration));
    return isLenders ? { ...figure, value: ifOffered(figure.value), cost: false } : unshown(figure);
  }
  return {
    ...check,
    allows,
    derived: check.derived.map(onPage),
    // The products and their terms take the place of those that compare costs.
    comparisons: check.comparisons.filter(({ figures }) => figures.length === 0),
    savings: check.savings.map((saving) => ({ ...saving, cost: ifOffered(saving.cost) })),
    nextSteps: check.nextSteps.map((step) =>
      step.aboutPrice ? { ...step, applies: ifOffered(step.applies) } : step,
    ),
    highest: highest && {
      ...highest,
      holds: (values) => (allows(values) ? highest.holds(values) : 0),
      limits: [{ text: limit, binds: (values) => Number(!allows(values)) }, ...highest.limits],
    },
  };
}
