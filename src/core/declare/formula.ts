import jsep from 'jsep';
import { InputError, errorMessage } from '../errors';

/** Gives a number. Conditions give 1 or 0, and NaN stands for "not known". */
export type Formula<Row> = (row: Row) => number;

/** Says what the names in a formula mean. Each method throws an `InputError` for a name it lacks. */
export interface Scope<Row> {
  number(name: string): Formula<Row>;
  /** For `name == 'text'`. */
  is(name: string, text: string): Formula<Row>;
  /** For `month(name)`: a date as a count of months. */
  month?(name: string): Formula<Row>;
}

const unknown = (a: number, b: number): boolean => Number.isNaN(a) || Number.isNaN(b);

// Anything over nothing, 0 / 0 too, is the worst ratio rather than an unknown one.
const divide = (a: number, b: number): number => (b === 0 && a >= 0 ? Infinity : a / b);

const ifKnown = (a: number, b: number, holds: boolean): number => (unknown(a, b) ? NaN : Number(holds));
const under = (a: number, b: number): number => ifKnown(a, b, a < b);
const equal = (a: number, b: number): number => ifKnown(a, b, a === b);
const both = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : ifKnown(a, b, true));
const either = (a: number, b: number): number => (a || b ? 1 : ifKnown(a, b, false));
const over = (a: number, b: number): number => under(b, a);

// Each operator has a closure of its own, so that V8 can compile its arithmetic in place.
const OPERATORS = new Map<string, <Row>(a: Formula<Row>, b: Formula<Row>) => Formula<Row>>([
  ['+', (a, b) => (row) => a(row) + b(row)],
  ['-', (a, b) => (row) => a(row) - b(row)],
  ['*', (a, b) => (row) => a(row) * b(row)],
  ['/', (a, b) => (row) => divide(a(row), b(row))],
  ['<', (a, b) => (row) => under(a(row), b(row))],
  ['<=', (a, b) => (row) => 1 - over(a(row), b(row))],
  ['>', (a, b) => (row) => over(a(row), b(row))],
  ['>=', (a, b) => (row) => 1 - under(a(row), b(row))],
  ['==', (a, b) => (row) => equal(a(row), b(row))],
  ['!=', (a, b) => (row) => 1 - equal(a(row), b(row))],
  ['&&', (a, b) => (row) => both(a(row), b(row))],
  ['||', (a, b) => (row) => either(a(row), b(row))],
]);

function payment(amount: number, yearlyRate: number, months: number): number {
  const rate = yearlyRate / 12;
  return rate === 0 ? divide(amount, months) : divide(amount * rate, 1 - (1 + rate) ** -months);
}

const FUNCTIONS = new Map<string, (a: number, b: number, c: number) => number>([
  ['min', (a, b) => Math.min(a, b)],
  ['max', (a, b) => Math.max(a, b)],
  ['known_or', (value, fallback) => (Number.isNaN(value) ? fallback : value)],
  ['payment', payment],
  ['unknown', () => NaN],
]);

/** Straight lines between points given as x1, y1, x2, y2 and so on, and flat beyond the ends. */
function compileSlide<Row>(args: Formula<Row>[]): Formula<Row> {
  if (args.length < 5 || args.length % 2 === 0)
    throw new InputError('slide() takes a value and then two or more points: x1, y1, x2, y2');
  const [input, ...points] = args;
  return (row) => {
    const x = input(row);
    if (Number.isNaN(x)) return NaN;
    let next = 0;
    while (next < points.length && x > points[next](row)) next += 2;
    if (next === 0) return points[1](row);
    if (next === points.length) return points[next - 1](row);
    const from = points[next - 2](row);
    const share = (x - from) / (points[next](row) - from);
    return (1 - share) * points[next - 1](row) + share * points[next + 1](row);
  };
}

const unused = (): number => 0;

const identifierName = (node: jsep.Expression): string =>
  node.type === 'Identifier' ? String(node.name) : '';

/** The name that `month()` or a comparison with text works on. */
function plainName(node: jsep.Expression): string {
  if (node.type !== 'Identifier') throw new InputError('month() and comparisons with text take a plain name');
  return identifierName(node);
}

function compileCall<Row>({ callee, arguments: args }: jsep.CallExpression, scope: Scope<Row>): Formula<Row> {
  const name = identifierName(callee);
  if (name === 'month' && scope.month && args.length === 1) return scope.month(plainName(args[0]));
  if (name === 'slide') return compileSlide(args.map((arg) => compile(arg, scope)));
  const apply = FUNCTIONS.get(name);
  if (!apply) throw new InputError(`there is no function "${name}"`);
  if (args.length !== apply.length) throw new InputError(`${name}() takes ${apply.length} values`);
  const [a = unused, b = unused, c = unused] = args.map((arg) => compile(arg, scope));
  return (row) => apply(a(row), b(row), c(row));
}

function compileBinary<Row>(
  { operator, left, right }: jsep.BinaryExpression,
  scope: Scope<Row>,
): Formula<Row> {
  if (typeof right.value === 'string' && (operator === '==' || operator === '!=')) {
    const matches = scope.is(plainName(left), right.value);
    return operator === '==' ? matches : (row) => 1 - matches(row);
  }
  const combine = OPERATORS.get(operator);
  if (!combine) throw new InputError(`there is no operator "${operator}"`);
  return combine(compile(left, scope), compile(right, scope));
}

function compile<Row>(node: jsep.Expression, scope: Scope<Row>): Formula<Row> {
  const { type, value, operator } = node;
  if (type === 'Literal' && typeof value === 'number') return () => value;
  if (type === 'Identifier') return scope.number(identifierName(node));
  if (type === 'BinaryExpression') return compileBinary(node as jsep.BinaryExpression, scope);
  if (type === 'CallExpression') return compileCall(node as jsep.CallExpression, scope);
  if (type === 'UnaryExpression' && operator === '-') {
    const argument = compile((node as jsep.UnaryExpression).argument, scope);
    return (row) => -argument(row);
  }
  if (type === 'ConditionalExpression') {
    const { test, consequent, alternate } = node as jsep.ConditionalExpression;
    const [holds, then, otherwise] = [test, consequent, alternate].map((part) => compile(part, scope));
    return (row) => {
      const condition = holds(row);
      return Number.isNaN(condition) ? NaN : condition ? then(row) : otherwise(row);
    };
  }
  throw new InputError('a formula may hold only names, numbers, arithmetic, comparisons and functions');
}

function parse(source: string): jsep.Expression {
  try {
    return jsep(source);
  } catch (error) {
    if (error instanceof RangeError) throw error;
    throw new InputError(`cannot read the formula "${source}" (${errorMessage(error)})`);
  }
}

/** Compiles to closures: no text is ever run as code, so formulas work under a strict CSP. */
export function compileFormula<Row>(source: string, scope: Scope<Row>): Formula<Row> {
  try {
    return compile(parse(source), scope);
  } catch (error) {
    // Both steps recurse, so only the stack limits a formula.
    throw error instanceof RangeError
      ? new InputError('the formula is too long, or nested too deeply')
      : error;
  }
}
