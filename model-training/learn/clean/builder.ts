import { columnMapping, neededQuestions, recordedMapping } from '../../../src/batch/layout';
import { withImplied } from '../../../src/core/answer/answers';
import type { Values } from '../../../src/core/declare/check';
import { isLearned } from '../../../src/core/declare/declared-effect';
import { limitsOn, withinLimits } from '../../../src/core/score/policy';
import { isAmount } from '../../../src/core/declare/special';
import type { Breakdown, Dataset } from '../dataset/dataset';
import { declaredLogOdds, declaredTerms, type DeclaredTerm } from '../dataset/declared-terms';
import type { Recipe } from '../../declare/recipe';
import { BlankAnswers } from './blank-answers';
import { Grouper } from './breakdowns';
import { Growing } from './growing';
import { Numbering } from './numbering';

function inOrder({ declared, names }: Grouper, group: Uint8Array): Breakdown {
  const known = declared.bins
    ? names.slice(1)
    : names.slice(1).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const ordered = [...known, names[0]];
  const position = names.map((name) => ordered.indexOf(name));
  return {
    label: declared.label,
    fairness: declared.fairness,
    names: ordered,
    group: group.map((index) => position[index]),
  };
}

/** Turns cleaned answers into a dataset, computing features with the code that scoring uses. */
export class DatasetBuilder {
  readonly groupers: Grouper[];
  /** None for a feature whose whole effect is declared, as the fit must learn nothing from it. */
  private readonly columns: (Growing<Float64Array> | undefined)[];
  private readonly groups: Growing<Uint8Array>[];
  private readonly good = new Growing(Uint8Array);
  private readonly person = new Growing(Int32Array);
  private readonly weight = new Growing(Float64Array);
  private readonly income = new Growing(Float64Array);
  private readonly declared = new Growing(Float64Array);
  private readonly stopped?: Growing<Uint8Array>;
  private readonly declaredTerms: DeclaredTerm[];
  private readonly incomeQuestion: number;
  private readonly incomesPerYear: number;
  private readonly named = new Numbering();
  /** For each of `named`, the person's number among everyone. */
  private readonly namedPeople: number[] = [];
  private people = 0;
  /** For each question and then each feature. */
  private readonly seen: { low: number; high: number; missing: number }[];
  private readonly blankAnswers: BlankAnswers;

  constructor(private readonly recipe: Recipe) {
    const { check, training } = recipe;
    this.groupers = training.breakdowns.map((declared) => new Grouper(declared));
    this.groups = this.groupers.map(() => new Growing(Uint8Array));
    this.columns = check.features.map((feature) =>
      isLearned(feature) ? new Growing(Float64Array) : undefined,
    );
    if (check.declaration.outcome.kind === 'repayment') this.stopped = new Growing(Uint8Array);
    this.declaredTerms = declaredTerms(check.features);
    this.incomeQuestion = check.questions.findIndex(({ id }) => id === training.income);
    const income = check.questions[this.incomeQuestion];
    this.incomesPerYear = income?.type === 'number' && income.period === 'month' ? 12 : 1;
    this.blankAnswers = new BlankAnswers(check);
    this.seen = [...check.questions, ...check.features].map(() => ({
      low: Infinity,
      high: -Infinity,
      missing: 0,
    }));
  }

  private see(index: number, value: number): void {
    const seen = this.seen[index];
    if (Number.isNaN(value)) seen.missing++;
    if (!isAmount(value)) return;
    if (value < seen.low) seen.low = value;
    if (value > seen.high) seen.high = value;
  }

  /** `personKey` is any number that identifies the person; without one the row is a person of its own. */
  add(given: Values, good: number, groups: number[], personKey?: number, weight?: number): void {
    const { check } = this.recipe;
    const values = withImplied(check, given);
    const asked = check.questions.length;
    for (let i = 0; i < asked; i++) this.see(i, values[i]);
    this.blankAnswers.count(values);
    const features = check.features.map(({ value }) => value(values));
    if (this.declaredTerms.length > 0) this.declared.push(declaredLogOdds(this.declaredTerms, features));
    this.columns.forEach((column, i) => {
      column?.push(features[i]);
      this.see(asked + i, column ? features[i] : NaN);
    });
    groups.forEach((group, i) => this.groups[i].push(group));
    this.good.push(good);
    this.stopped?.push(Number(withinLimits(limitsOn(check, values), 1) < 0.5));
    if (weight !== undefined) this.weight.push(weight);
    const income = this.incomeQuestion >= 0 ? values[this.incomeQuestion] : undefined;
    if (income !== undefined) this.income.push(isAmount(income) ? income * this.incomesPerYear : NaN);
    this.person.push(this.personNumber(personKey));
  }

  private personNumber(key?: number): number {
    if (key !== undefined) {
      const known = this.namedPeople[this.named.number(key)];
      if (known !== undefined) return known;
      this.namedPeople.push(this.people);
    }
    this.people++;
    return this.people - 1;
  }

  build(): Dataset {
    const { check, training } = this.recipe;
    const { questions, features } = check;
    const { columns } = check.declaration;
    const scored = neededQuestions(check, columns, features.filter(isLearned));
    const declared = this.declared.finish();
    const recorded = features.flatMap(({ id, name }, i) =>
      recordedMapping(check, columns, { id })
        ? { column: name, rows: this.seen[questions.length + i].missing }
        : [],
    );
    const ranged = [
      ...scored
        .filter((i) => questions[i].type === 'number')
        .map((i) => ({ id: questions[i].id, ...this.seen[i] })),
      ...features.flatMap(({ id, question }, i) =>
        question < 0 ? { id, ...this.seen[questions.length + i] } : [],
      ),
    ];
    // A band's middle, or a label's amount, says nothing of how far the values in it ran.
    function banded(id: string): boolean {
      const mapping = columnMapping(columns, { id });
      return typeof mapping === 'object' && (mapping.bands ?? mapping.amounts) !== undefined;
    }
    const good = this.good.finish();
    const blank = new Float64Array(good.length).fill(NaN);
    return {
      features,
      columns: this.columns.map((column) => column?.finish() ?? blank),
      good,
      person: this.person.finish(),
      weight: training.weight ? this.weight.finish() : undefined,
      declared: declared.some((effect) => Math.abs(effect) > 1e-9) ? declared : undefined,
      stopped: this.stopped?.finish(),
      people: this.people,
      income: this.incomeQuestion >= 0 ? this.income.finish() : undefined,
      breakdowns: this.groupers.map((grouper, i) => inOrder(grouper, this.groups[i].finish())),
      ranges: Object.fromEntries(
        ranged
          .filter(({ id, low, high }) => low <= high && !banded(id))
          .map(({ id, low, high }) => [id, [low, high]]),
      ),
      missing: scored
        .flatMap((i) => this.blankAnswers.missingValues(i, this.seen[i].missing))
        .concat(recorded),
    };
  }
}
