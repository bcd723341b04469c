import jsep from 'jsep';
import { InputError, errorMessage } from '../../errors';
import { FUNCTIONS, type Callable } from './functions';
import { isComparison, operation } from './operators';
import { alike, CONDITION, conform, constant } from './types';
import type { Complain, Formula, Term, Type } from './types';

/** Says what the names in a formula mean. Each method throws an `InputError` for a name that it lacks. */
export interface Scope<Row> {
  value(name: string): Term<Row>;
  /** For `name == 'text'`. */
  is(name: string, text: string, complain: Complain): Formula<Row>;
  /** Its own functions of a plain name, such as `month(column)`. */
  ofName?: Map<string, (name: string) => Term<Row>>;
  tables?: Map<string, Callable>;
}

/** A whole formula, with the first mistake found in it. */
export interface Compiled<Row> extends Term<Row> {
  mistake?: string;
}

const identifierName = (node?: jsep.Expression): string =>
  node?.type === 'Identifier' ? String(node.name) : '';

class Compiler<Row> {
  constructor(
    private readonly scope: Scope<Row>,
    private readonly complain: Complain,
  ) {}

  term(node: jsep.Expression): Term<Row> {
    const { type, value } = node;
    if (type === 'Identifier')
      return { ...this.scope.value(identifierName(node)), name: identifierName(node) };
    if (type === 'BinaryExpression') return this.binary(node as jsep.BinaryExpression);
    if (type === 'UnaryExpression') return this.unary(node as jsep.UnaryExpression);
    if (type === 'CallExpression') return this.call(node as jsep.CallExpression);
    if (type === 'ConditionalExpression') return this.conditional(node as jsep.ConditionalExpression);
    if (typeof value === 'number') return constant(value);
    if (typeof value === 'boolean') return constant(Number(value), CONDITION);
    if (typeof value === 'string') return constant(0, { kind: 'choice', options: [value], written: true });
    throw new InputError('a formula may hold only names, numbers, arithmetic, comparisons and functions');
  }

  private condition(node: jsep.Expression): Formula<Row> {
    return conform(this.term(node), CONDITION, this.complain).value;
  }

  private unary({ operator, argument }: jsep.UnaryExpression): Term<Row> {
    if (operator === '-') return operation('*', [constant(-1), this.term(argument)], this.complain);
    if (operator !== '!') throw new InputError(`there is no operator "${operator}"`);
    const holds = this.condition(argument);
    return { type: CONDITION, value: (row) => 1 - holds(row) };
  }

  private binary({ operator, left, right }: jsep.BinaryExpression): Term<Row> {
    if (typeof right.value === 'string' && (operator === '==' || operator === '!=')) {
      if (!identifierName(left))
        throw new InputError('a comparison with text takes a plain name on its left');
      const matches = this.scope.is(identifierName(left), right.value, this.complain);
      return { type: CONDITION, value: operator === '==' ? matches : (row) => 1 - matches(row) };
    }
    if (isComparison(operator) && isComparison(left.operator))
      this.complain('a comparison cannot be compared again. For a range, write 600 <= x && x <= 850');
    return operation(operator, [this.term(left), this.term(right)], this.complain);
  }

  private conditional({ test, consequent, alternate }: jsep.ConditionalExpression): Term<Row> {
    const holds = this.condition(test);
    const { type, values } = alike([this.term(consequent), this.term(alternate)], this.complain);
    const [then, otherwise] = values;
    function value(row: Row): number {
      const condition = holds(row);
      return Number.isNaN(condition) ? NaN : condition ? then(row) : otherwise(row);
    }
    return { type, value };
  }

  private call({ callee, arguments: args }: jsep.CallExpression): Term<Row> {
    const name = identifierName(callee);
    const ofName = this.scope.ofName?.get(name);
    if (ofName && args.length === 1 && identifierName(args[0])) return ofName(identifierName(args[0]));
    const callable = FUNCTIONS.get(name) ?? this.scope.tables?.get(name);
    if (!callable)
      throw new InputError(ofName ? `${name}() takes a plain name` : `there is no function "${name}"`);
    const { takes = args.length } = callable;
    if (args.length !== takes)
      throw new InputError(`${name}() takes ${takes} value${takes === 1 ? '' : 's'}`);
    const terms = args.map((arg) => this.term(arg));
    return callable.call(terms, this.complain);
  }
}

function parse(source: string): jsep.Expression {
  try {
    return jsep(source);
  } catch (error) {
    if (error instanceof RangeError) throw error;
    throw new InputError(`cannot read the formula "${source}" (${errorMessage(error)})`);
  }
}

/** An option's value as a formula writes it. */
export const inQuotes = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** The parser would take 10,000 for the two values 10 and 0. */
function commaMistake(source: string): string | undefined {
  const [number] = /(?<![\w.])[1-9]\d{0,2}(,\d{3})+(?!\d)/.exec(source.replace(/'[^']*'|"[^"]*"/g, '')) ?? [];
  return (
    number &&
    `write ${number} as ${number.replaceAll(',', '')}, or put a space after each comma between values`
  );
}

/** Compiles to closures: no text is ever run as code, so formulas work under a strict CSP. */
export function compileFormula<Row>(source: string, scope: Scope<Row>, wanted?: Type): Compiled<Row> {
  const comma = commaMistake(source);
  let mistake = comma;
  const complain: Complain = (found) => {
    mistake ??= found;
  };
  try {
    const term = new Compiler(scope, complain).term(parse(source));
    const { type, value, fixed } = wanted ? conform(term, wanted, complain) : term;
    return { type, value, fixed, mistake };
  } catch (error) {
    // Both steps recurse, so only the stack limits a formula.
    if (error instanceof RangeError) throw new InputError('the formula is too long, or nested too deeply');
    throw comma && error instanceof InputError ? new InputError(`${error.message}: ${comma}`) : error;
  }
}
