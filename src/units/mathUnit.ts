// mathjs with its Unit class alone, on plain numbers. The ready-made UnitDependencies would add
// matrices and big numbers: 30 kB more in the app, and a third of a second to set up.
import { ComplexDependencies, createUnitClass, FractionDependencies } from 'mathjs';
import {
  absDependencies,
  addScalarDependencies,
  create,
  divideScalarDependencies,
  equalDependencies,
  factory,
  formatDependencies,
  isNumericDependencies,
  multiplyScalarDependencies,
  numberDependencies,
  powDependencies,
  subtractScalarDependencies,
} from 'mathjs/number';
import { lazy } from '../numeric/memo.js';

const math = lazy(() =>
  create({
    createUnitClass,
    ComplexDependencies,
    FractionDependencies,
    absDependencies,
    addScalarDependencies,
    divideScalarDependencies,
    equalDependencies,
    formatDependencies,
    isNumericDependencies,
    multiplyScalarDependencies,
    numberDependencies,
    powDependencies,
    subtractScalarDependencies,
    // The class requires these three but parses without them, and mathjs's own bring decimal.js.
    createFix: factory('fix', [], () => Math.trunc),
    createRound: factory('round', [], () => Math.round),
    createBigNumber: factory('BigNumber', [], () => Number),
  }),
);

/** A unit's size in SI, and its powers of mass, length, time and the rest. Throws if it is unknown. */
export function parseUnit(text: string): { value: number; dimensions: number[] } {
  return math().Unit.parse(`1 ${text}`);
}

export function isUnitName(name: string): boolean {
  return math().Unit.isValuelessUnit(name);
}
