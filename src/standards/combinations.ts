// The load combinations of EN 1990 and ASCE 7-16. Any variable case may be absent, so each row of a
// standard stands for one combination under every subset of them.

import { groupIndices, indices } from '../numeric/vector.js';
import type { Action, CaseKind, Category, Combination, Rules } from './rules.js';

/** One row of a standard: the factor that it puts on a load case. */
type Row = (action: Action) => number;

/** The share of its load that a relieved bay keeps. */
const RELIEF: Record<CaseKind, number> = { dead: 1, live: 0, roofLive: 0, snow: 0.5, wind: 1 };

export const reliefOf = ({ actions }: Rules, ofDead = 1): number[] =>
  actions.map(({ kind }) => (kind === 'dead' ? ofDead : RELIEF[kind]));

const VARIABLE_KINDS = ['live', 'roofLive', 'snow', 'wind'] as const;

/** EN 1990, table A1.1. */
function psi({ kind, category }: Action): { psi0: number; psi2: number } {
  const live: Partial<Record<Category, number[]>> = { C: [0.7, 0.6], D: [0.7, 0.6], E: [1, 0.8] };
  const [psi0, psi2] = {
    dead: [1, 1],
    live: live[category ?? 'A'] ?? [0.7, 0.3],
    roofLive: [0, 0],
    snow: category === 'high' ? [0.7, 0.2] : [0.5, 0],
    wind: [0.6, 0],
  }[kind];
  return { psi0, psi2 };
}

/** γ_G·G + γ_Q·(Q₁ + Σ ψ₀·Qᵢ) + k_def·(G + Σ ψ₂·Qᵢ), with one kind leading. */
const enRow =
  (gammaG: number, gammaQ: number, leading: CaseKind, kDef: number): Row =>
  (action) => {
    const { psi0, psi2 } = psi(action);
    const variable = gammaQ * (action.kind === leading ? 1 : psi0);
    return (action.kind === 'dead' ? gammaG : variable) + kDef * psi2;
  };

/** Each kind that is present leads in turn. */
function enRows(present: Set<CaseKind>, gammaG: number, gammaQ: number, kDef = 0): Row[] {
  const leading = VARIABLE_KINDS.filter((kind) => present.has(kind));
  return (leading.length > 0 ? leading : ['dead' as const]).map((kind) =>
    enRow(gammaG, gammaQ, kind, kDef),
  );
}

/** Factors on dead load, live load, roof live load or snow, and wind. */
const ASCE = {
  /** 2.3.1 */
  'US LRFD': [
    [1.4, 0, 0, 0],
    [1.2, 1.6, 0.5, 0],
    [1.2, 1, 1.6, 0],
    [1.2, 0, 1.6, 0.5],
    [1.2, 1, 0.5, 1],
    [0.9, 0, 0, 1],
  ],
  /** 2.4.1 */
  'US ASD': [
    [1, 1, 0, 0],
    [1, 0, 1, 0],
    [1, 0.75, 0.75, 0],
    [1, 0, 0, 0.6],
    [1, 0.75, 0.75, 0.45],
    [0.6, 0, 0, 0.6],
  ],
  variable: [
    [0, 1, 0, 0],
    [0, 0, 1, 0],
    [0, 0.75, 0.75, 0],
    [0, 0, 0, 0.42],
  ],
  total: [
    [1, 1, 0, 0],
    [1, 0, 1, 0],
    [1, 0.75, 0.75, 0],
  ],
};

const usRows = (table: number[][]): Row[] =>
  table.map(
    ([dead, live, roof, wind]) =>
      ({ kind }) =>
        ({ dead, live, roofLive: roof, snow: roof, wind })[kind],
  );

/** The sets of cases that may act together, as indices. Dead load is in each. */
function concurrentCases({ standard, actions }: Rules): number[][] {
  function exclusive(a: CaseKind, b: CaseKind): boolean {
    if (a === 'roofLive') return b === 'snow' || (b === 'wind' && standard === 'EN');
    return a === 'wind' && b === 'wind';
  }
  let sets: number[][] = [[]];
  // Live cases that are alike come and go together, since their patterns leave any of them out already.
  const alike = groupIndices(indices(actions.length), (c) =>
    RELIEF[actions[c].kind] === 0 ? JSON.stringify(actions[c]) : c,
  );
  for (const group of alike) {
    const { kind } = actions[group[0]];
    const joined = sets
      .filter(
        (set) =>
          !set.some((d) => exclusive(kind, actions[d].kind) || exclusive(actions[d].kind, kind)),
      )
      .map((set) => [...set, ...group]);
    sets = kind === 'dead' ? joined : [...sets, ...joined];
  }
  return sets;
}

function combine(
  rules: Rules,
  rowsFor: (present: Set<CaseKind>) => Row[],
  deadRelief = 1,
): Combination[] {
  const { actions } = rules;
  const relief = reliefOf(rules, deadRelief);
  const distinct = new Map<string, Combination>();
  for (const set of concurrentCases(rules)) {
    for (const row of rowsFor(new Set(set.map((c) => actions[c].kind)))) {
      // Rounded, so that 1.5 × 0.7 reads 1.05.
      const factors = actions.map((action, c) =>
        set.includes(c) ? Number(row(action).toPrecision(12)) : 0,
      );
      if (factors.some((factor) => factor !== 0)) distinct.set(factors.join(), { factors, relief });
    }
  }
  return [...distinct.values()];
}

/** EN 1990 (6.10), or ASCE 7-16, chapter 2. */
export function strengthCombinations(rules: Rules): Combination[] {
  const { standard } = rules;
  return combine(rules, (present) =>
    standard === 'EN'
      ? [...enRows(present, 1.35, 1.5), ...enRows(present, 1, 1.5)]
      : usRows(ASCE[standard]),
  );
}

/** Those of strength, and under EN those of equilibrium: each bay's dead load at 1.1 or 0.9 (table A1.2(A)). */
export function reactionCombinations(rules: Rules): Combination[] {
  const equilibrium =
    rules.standard === 'EN'
      ? combine(rules, (present) => enRows(present, 1.1, 1.5), 0.9 / 1.1)
      : [];
  return [...strengthCombinations(rules), ...equilibrium];
}

/** For deflection under the variable loads alone. Empty if there are none. */
export const variableCombinations = (rules: Rules): Combination[] =>
  combine(rules, (present) =>
    rules.standard === 'EN' ? enRows(present, 0, 1) : usRows(ASCE.variable),
  );

/** For deflection under all loads. Under EN, wood creeps by `kDef`. */
export const totalCombinations = (rules: Rules, kDef = 0): Combination[] =>
  combine(rules, (present) =>
    rules.standard === 'EN' ? enRows(present, 1, 1, kDef) : usRows(ASCE.total),
  );
