import { compare, like } from './collation';
import type { Columns } from './columns';

type Value = Columns[string];
type Test<Subject> = (subject: Subject) => boolean;

/** What the real database would reject. */
export class QueryError extends Error {}

const all =
  <S>(tests: Test<S>[]): Test<S> =>
  (subject) =>
    tests.every((test) => test(subject));
const any =
  <S>(tests: Test<S>[]): Test<S> =>
  (subject) =>
    tests.some((test) => test(subject));

const orders: Record<string, Test<number>> = {
  '=': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

export function operatorTest(operator: string, operand: unknown): Test<Value> {
  const name = operator.replace(/^-/, '').replace(' ', '_');
  if (Array.isArray(operand)) {
    if (name === 'not_in') return all(operand.map((one) => operatorTest('!=', one)));
    return any(operand.map((one) => operatorTest(name === 'in' ? '=' : name, one)));
  }
  if (operand === null) return (value) => (value === null) === (name === '=');
  if (typeof operand !== 'string' && typeof operand !== 'number') throw new QueryError(`Bad ${operator}`);
  if (name === 'like' || name === 'not_like') {
    const isLike = like(String(operand));
    return (value) => value !== null && isLike(String(value)) === (name === 'like');
  }
  const holds = orders[name];
  if (!holds) throw new QueryError(`Unknown operator ${operator}`);
  return (value) => value !== null && holds(compare(value, operand));
}

function valueTest(condition: unknown): Test<Value> {
  if (Array.isArray(condition)) {
    return condition[0] === '-and' ? all(condition.slice(1).map(valueTest)) : any(condition.map(valueTest));
  }
  if (condition === null || typeof condition !== 'object') return operatorTest('=', condition);
  return all(Object.entries(condition).map(([operator, operand]) => operatorTest(operator, operand)));
}

/** The API's `q`: an object is AND, an array is OR. `column` finds a field's reader, or throws. */
export function compileQuery<Row>(query: unknown, column: (name: string) => (row: Row) => Value): Test<Row> {
  function clause([key, condition]: [string, unknown]): Test<Row> {
    if (key === '-and') return all(parts(condition));
    if (key === '-or') return any(parts(condition));
    const read = column(key);
    const test = valueTest(condition);
    return (row) => test(read(row));
  }

  function parts(group: unknown): Test<Row>[] {
    if (Array.isArray(group)) return group.map((part) => compileQuery(part, column));
    if (group === null || typeof group !== 'object') throw new QueryError('Not a condition');
    return Object.entries(group).map(clause);
  }

  return Array.isArray(query) && query.length > 0 ? any(parts(query)) : all(parts(query));
}
