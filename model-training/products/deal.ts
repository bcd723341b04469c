/** Finds in a check what a rate sheet goes by: by its questions' facts, and by the ids that the built-in checks use. */
import type { Check } from '../../src/core/declare/check';
import { inQuotes } from '../../src/core/declare/formula/formula';
import { askedFact, specialAnswers, type Question } from '../../src/core/declare/declaration';
import { derivedValues } from '../../src/core/declare/derived';
import { priceName } from '../../src/core/offer/priced';
import { NO_SCORE, PAYMENT, type Deal } from '../../src/core/rate-sheet/sheet';

export const askedFor = ({ questions }: Pick<Check, 'questions'>, ...facts: string[]): Question | undefined =>
  facts.map((fact) => questions.find((asked) => askedFact(asked) === fact)).find(Boolean);

/** Each method gives a formula, or nothing if the check lacks what it takes. */
class DealFinder {
  constructor(private readonly check: Check) {}

  private derived(id: string): string | undefined {
    return derivedValues(this.check.declaration).find((value) => value.id === id)?.id;
  }

  /** An answer, or what the check assumes in its place. */
  private answer(...facts: string[]): string | undefined {
    const asked = askedFor(this.check, ...facts);
    return asked?.assume ? `assumed(${asked.id})` : asked?.id;
  }

  private inMonths(months: string[], years: string): string | undefined {
    const inYears = this.answer(years);
    return this.answer(...months) ?? (inYears && `12 * ${inYears}`);
  }

  private percent(id: string): string | undefined {
    const unit = this.check.derived.find((figure) => figure.id === id)?.unit;
    return unit === 'percent' ? id : unit === 'share' ? `100 * ${id}` : undefined;
  }

  private value(): string | undefined {
    return this.answer('car_price', 'home_price', 'price', 'home_value');
  }

  score(): string | undefined {
    const asked = askedFor(this.check, 'credit_score');
    if (!asked) return undefined;
    const isCouple = this.derived('score') && this.derived('priced_score');
    const score = isCouple ? 'known_or(score, priced_score)' : this.answer('credit_score');
    // Whatever a lender's own model calls it, a special answer is no score.
    const specials = specialAnswers(asked).map(({ value }) => `${asked.id} == ${inQuotes(value)}`);
    const hasNone =
      this.derived('no_score') ?? (specials.length > 0 && `known_or(${specials.join(' || ')}, false)`);
    return hasNone ? `${hasNone} ? ${NO_SCORE} : ${score}` : score;
  }

  down(): string | undefined {
    return this.answer('down_payment');
  }

  amount(): string | undefined {
    const [value, down] = [this.value(), this.down()];
    return this.derived('loan') ?? this.answer('loan_amount') ?? (value && down && `(${value} - ${down})`);
  }

  term(): string | undefined {
    return this.amount() && this.inMonths(['term_months'], 'term_years');
  }

  income(): string | undefined {
    const monthly = this.answer('monthly_income');
    return (
      this.derived('income') ??
      this.answer('household_income', 'annual_income') ??
      (monthly && `(12 * ${monthly})`)
    );
  }

  housing(): string | undefined {
    return askedFor(this.check, 'monthly_home_costs') && this.derived('monthly_payment');
  }

  private ofIncome(monthly: string): string | undefined {
    const income = this.income();
    return income && `1200 * (${monthly}) / ${income}`;
  }

  paymentToIncome(): string | undefined {
    return this.amount() && this.ofIncome(this.housing() ?? PAYMENT);
  }

  /** All debts with housing and this loan. The check's own figure serves where it counts them all. */
  debtToIncome(): string | undefined {
    const housing = askedFor(this.check, 'monthly_housing', 'monthly_home_costs');
    if (!housing) return undefined;
    const { reads = [], uses = [] } = this.check.derived.find(({ id }) => id === 'debt_to_income') ?? {};
    const countsLoan = !this.amount() || uses.includes(priceName(this.check.declaration));
    if (countsLoan && reads.includes(this.check.questions.indexOf(housing)))
      return this.percent('debt_to_income');
    const [rent, debts] = [this.answer('monthly_housing'), this.answer('monthly_debt')];
    const withLoan = this.percent('debts_with_loan');
    if (rent && withLoan) return `${withLoan} + ${this.ofIncome(rent)}`;
    return rent && debts && this.ofIncome(`${rent} + ${debts} + ${PAYMENT}`);
  }

  loanToValue(): string | undefined {
    const [amount, value] = [this.amount(), this.value()];
    const owed = this.answer('mortgage_balance') ?? '0';
    return (
      this.percent('loan_to_value') ??
      this.answer('loan_to_value') ??
      (amount && value && `100 * (${amount} + ${owed}) / ${value}`)
    );
  }

  sinceBankruptcy(): string | undefined {
    const [last, months] = [this.answer('last_bankruptcy'), this.answer('months_since_bankruptcy')];
    return last && months && (this.derived('bankruptcy') ?? `is_known(${last}) ? ${months} : unknown()`);
  }

  all(): Deal {
    const deal = {
      score: this.score(),
      amount: this.amount(),
      term: this.term(),
      down: this.down(),
      income: this.income(),
      debtToIncome: this.debtToIncome(),
      paymentToIncome: this.paymentToIncome(),
      loanToValue: this.loanToValue(),
      sinceBankruptcy: this.sinceBankruptcy(),
      financedFee: this.derived('financed_fee'),
      levelPremium: this.derived('level_premium'),
      fallingPremium: this.derived('falling_premium'),
      insuredMonths: this.derived('insured_months'),
      housing: this.housing(),
    };
    return Object.fromEntries(Object.entries(deal).filter(([, formula]) => formula));
  }
}

export const findDeal = (check: Check): Deal => new DealFinder(check).all();
