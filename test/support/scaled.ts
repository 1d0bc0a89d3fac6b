// Linear programs near unit size, and the same programs in other units.
import { between, pick, times } from './cases.js';

/** From 1e-3 to 1e9. */
export const anySize = (random) => 10 ** between(random, -3, 9);

/**
 * A mix of rows that a known design meets at the likely values: zero bounds, equalities, lower limits,
 * and rows that force variables to zero. The first row keeps every variable under 100.
 */
export function awkwardProgram(random, n, m) {
  const inside = times(n, () => (random() < 0.3 ? 0 : between(random, 0.2, 2)));
  const vague = (likely) => {
    const [a, b] = [likely * between(random, 0.85, 1), likely * between(random, 1, 1.15)];
    return random() < 0.5 || likely === 0
      ? likely
      : { min: Math.min(a, b), likely, max: Math.max(a, b) };
  };
  const row = (values, relation, bound, number = vague) => ({
    terms: Object.fromEntries(
      values.flatMap((value, j) => (value === 0 ? [] : [[`x${j}`, number(value)]])),
    ),
    [relation]: number(bound),
  });
  const at = (values) => values.reduce((sum, value, j) => sum + value * inside[j], 0);
  const positive = times(n, () => between(random, 0.5, 3));
  let equalities = 0;
  const others = times(m - 1, () => {
    const values = times(n, (j) => (j > 0 && random() < 0.3 ? 0 : between(random, -2, 2)));
    const kind = pick(random, ['zero', 'zero', 'most', 'least', 'equal', 'forcing']);
    if (kind === 'equal' && ++equalities < n - 1) return row(values, 'equals', at(values), Number);
    if (kind === 'forcing' && inside.includes(0) && random() < 0.5)
      return row(
        inside.map((x, j) => (x === 0 ? positive[j] : 0)),
        'atMost',
        0,
      );
    if (kind === 'zero') return row(values, at(values) > 0 ? 'atLeast' : 'atMost', 0);
    return kind === 'least'
      ? row(values, 'atLeast', at(values) - between(random, 0, 3))
      : row(values, 'atMost', at(values) + between(random, 0, 3));
  });
  return {
    version: 1,
    problem: 'linear',
    variables: Object.fromEntries(
      times(n, (j) => {
        const gain = between(random, -1, 5);
        return [`x${j}`, { gain, max: gain > 0 && random() < 0.5 ? 1e5 : between(random, 2, 6) }];
      }),
    ),
    constraints: [row(positive, 'atMost', at(positive) + between(random, 1, 4)), ...others],
    penalty: -6 * n - 1,
  };
}

/** Each variable, each row and the gain in a unit of its own. Idle bounds become 1e20 and the like. */
export function inOtherUnits(random, program) {
  const alike = random() < 0.3 && anySize(random);
  const units = Object.fromEntries(
    Object.keys(program.variables).map((name) => [name, alike || anySize(random)]),
  );
  const money = anySize(random);
  const mapped = (object, change) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
  const scaled = (number, by) =>
    typeof number === 'number' ? number * by : mapped(number, (value) => value * by);
  const values = (given) => mapped(given, (value, name) => value * units[name]);
  const scenario = {
    ...program,
    variables: mapped(program.variables, ({ gain, max }, name) => ({
      gain: (gain * money) / units[name],
      max: max === 1e5 ? pick(random, [1e15, 1e20, 1e30]) : max * units[name],
    })),
    constraints: program.constraints.map(({ terms, ...limit }) => {
      const size = anySize(random);
      return {
        terms: mapped(terms, (number, name) => scaled(number, size / units[name])),
        ...mapped(limit, (number) => scaled(number, size)),
      };
    }),
    penalty: program.penalty * money,
    designs: program.designs?.map((design) => ({ ...design, values: values(design.values) })),
  };
  if (random() < 0.3) scenario.constraints.push({ terms: { x0: 1 }, atMost: 1e20 });
  return { scenario, units, money };
}
