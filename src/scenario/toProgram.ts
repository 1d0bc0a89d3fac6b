import { corner, gainSpan } from '../decision/core/design.js';
import type { Program, ProgramConstraint } from '../problems/linear/program.js';
import { programSpace } from '../problems/linear/programSystem.js';
import { meetsRow, NO_BOUND } from '../numeric/lp.js';
import { exactly, isExact } from '../uncertainty/uncertain.js';
import { formatNumber } from '../units/format.js';
import type { Findings, Path } from './error.js';
import { lookupIn, type Lookup } from './names.js';
import { toUncertain } from './toUncertain.js';
import type { LinearScenarioV3 } from './format.js';

function toConstraint(
  entry: LinearScenarioV3['constraints'][number],
  path: Path,
  lookup: Lookup,
  findings: Findings,
): ProgramConstraint {
  const relations = (['atMost', 'atLeast', 'equals'] as const).filter(
    (key) => entry[key] !== undefined,
  );
  if (relations.length !== 1)
    findings.fault(path, 'Give exactly one of atMost, atLeast and equals.');
  const [relation = 'atMost'] = relations;
  const terms = Object.entries(entry.terms).map(([name, number]) => {
    const where = [...path, 'terms', name];
    const coefficient = toUncertain(number, Number, where, findings);
    if (relation === 'equals' && typeof number === 'object' && !isExact(coefficient)) {
      findings.fault(
        where,
        'An equality takes exact numbers only, since an uncertain one could never surely hold. Use atMost or atLeast.',
      );
    }
    return { variable: lookup(name, where), coefficient };
  });
  if (new Set(terms.map(({ variable }) => variable)).size < terms.length)
    findings.warn(
      [...path, 'terms'],
      'One variable is given twice, in two spellings, and its terms are added. Keep one.',
    );
  const bound = entry[relation];
  return {
    terms,
    relation,
    bound:
      bound === undefined
        ? exactly(NaN)
        : toUncertain(bound, Number, [...path, relation], findings),
  };
}

/** What can be checked only once the variables and constraints are sound. */
function checkSpace(program: Program, findings: Findings): void {
  const space = programSpace(program);
  if (!corner(space, space.gain)) {
    findings.fault(
      ['constraints'],
      "No values within the variables' bounds meet all the equalities. Widen the bounds, or change an equality.",
    );
    return;
  }
  const [least] = gainSpan(space);
  if (program.penalty >= least) {
    findings.fault(
      ['penalty'],
      `The penalty is too mild: it must lie below every design's gain. Give less than ${formatNumber(least, 6)}.`,
    );
  }
  for (const { name, gain, max } of program.variables) {
    if (gain >= 0 || max < NO_BOUND || program.penalty > gain * NO_BOUND) continue;
    findings.warn(
      ['variables', name, 'max'],
      'This bound calls for a penalty so far below the gains that their differences are lost in rounding, except under the interval model. Give a realistic max, and a penalty to match.',
    );
  }
  program.designs.forEach(({ values }, d) => {
    if (!space.linearRows.every((row) => meetsRow(row, values, 1e-6))) {
      findings.fault(
        ['designs', d, 'values'],
        'These values break an equality. Make them meet it.',
      );
    }
  });
}

export function toProgram(scenario: LinearScenarioV3, findings: Findings): Program {
  const variables = Object.entries(scenario.variables).map(([name, { gain, min = 0, max }]) => {
    if (min > max)
      findings.fault(
        ['variables', name, 'min'],
        `min (${min}) is above max (${max}). Lower min, or raise max.`,
      );
    return { name, gain, min, max };
  });
  if (variables.length === 0) findings.fault(['variables'], 'There are none. Give at least one.');
  const lookup = lookupIn(Object.keys(scenario.variables), 'variable', findings);
  const designs = (scenario.designs ?? []).map(({ name, values: typed }, d) => {
    const path = ['designs', d, 'values'];
    const given = new Map(
      Object.entries(typed).map(([key, value]) => [lookup(key, [...path, key]), value]),
    );
    const values = variables.map(({ name: key, min, max }, i) => {
      const value = given.get(i);
      if (value === undefined || value < min || value > max)
        findings.fault([...path, key], `Give a value from ${min} to ${max}.`);
      return value ?? NaN;
    });
    return { name, values };
  });
  const program: Program = {
    problem: 'linear',
    name: scenario.name ?? 'Untitled linear program',
    description: scenario.description ?? '',
    variables,
    constraints: scenario.constraints.map((entry, i) =>
      toConstraint(entry, ['constraints', i], lookup, findings),
    ),
    penalty: scenario.penalty,
    designs,
  };
  if (findings.faults.length === 0) checkSpace(program, findings);
  return program;
}
