// The limits that `rules` stand for. They are made afresh from the loads and materials on every reading.

import type { Standard } from '../../standards/rules.js';
import { valueOf } from '../../units/quantity.js';
import { baysOf, isOverhang, type Bay } from '../../fem/member.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { DisplacementLimit } from '../../problems/beam/limits/kinds/displacement.js';
import type { Limit } from '../../problems/beam/limits/limit.js';
import { isWood } from '../../problems/beam/model/beam.js';
import {
  reactionCombinations,
  strengthCombinations,
  totalCombinations,
  variableCombinations,
} from '../../standards/combinations.js';
import { kDefOf } from '../../standards/en1995.js';
import type { Path } from '../error.js';
import { FORMAT_VERSION } from '../limits.js';
import { toAllowed } from './allowed.js';
import type { Context } from './context.js';
import type { Options } from './segments.js';

function allowedFor(
  context: Context,
  bays: Bay[],
  key: 'variable' | 'total',
): DisplacementLimit['allowed'] {
  const { standard, deflection = {} } = context.scenario.rules!;
  const { overhang, [key]: max = defaultDeflections(standard)[key] } = deflection;
  if (key === 'total' && /2 ?[*×]? ?(L|span)/i.test(String(overhang)))
    context.findings.warn(
      ['rules', 'deflection', 'overhang'],
      'Under rules, L is twice the overhang already, so this allows twice as much again. For the usual limit, write "L/360" and not "2L/360".',
    );
  // A cantilever is half of a simple span, upside down.
  const spans = bays.map((bay) => (isOverhang(bay) ? { ...bay, to: 2 * bay.to - bay.from } : bay));
  const pathOf = (of: string): Path => ['rules', 'deflection', of === 'max' ? key : of];
  const entry = { max, overhang: overhang || undefined };
  // Under rules L is a bay's own length, whatever the file's version.
  return toAllowed(context, entry, spans, pathOf, FORMAT_VERSION).map((allowed, b) => {
    if (!isOverhang(bays[b])) return allowed;
    return overhang === false
      ? { value: Infinity, text: '' }
      : {
          ...allowed,
          text: allowed.text.replace(/(\d ?[*×]? ?)?(L|span)\b/g, (_, times, name) =>
            times ? `${times}(2${name})` : `2${name}`,
          ),
        };
  });
}

function deflectionLimits(context: Context, beam: Beam, options: Options[]): DisplacementLimit[] {
  const rules = beam.rules!;
  const wooden = (index: number): boolean => index >= 0 && isWood(beam.materials[index]);
  const creeping = totalCombinations(rules, kDefOf(rules));
  const alwaysWood = options.some(({ materials }) => materials.every(wooden));
  const maybeWood =
    !alwaysWood &&
    rules.standard === 'EN' &&
    options.some(({ materials }) => materials.some(wooden));
  const base = { kind: 'displacement', type: 'deflection', always: false } as const;
  const limits: DisplacementLimit[] = [
    {
      ...base,
      id: 'deflection.variable',
      name: 'Deflection, variable loads',
      combinations: variableCombinations(rules),
      allowed: allowedFor(context, baysOf(beam), 'variable'),
    },
    {
      ...base,
      id: 'deflection.total',
      name: 'Deflection, total',
      combinations: alwaysWood ? creeping : totalCombinations(rules),
      ...(maybeWood && { withCreep: creeping }),
      allowed: allowedFor(context, baysOf(beam), 'total'),
    },
  ];
  return limits.filter(({ allowed }) => allowed.some(({ value }) => value !== Infinity));
}

export function derivedLimits(context: Context, beam: Beam, options: Options[]): Limit[] {
  const { scenario, findings } = context;
  const rules = beam.rules!;
  const strength = { combinations: strengthCombinations(rules), always: true, strengthFactor: 1 };
  if (beam.kind === 'bar') {
    for (const key of ['deflection', 'frequency'] as const)
      if (scenario.rules![key])
        findings.fault(
          ['rules', key],
          `A bar has no ${key} to check. Remove this. To limit its stretch, give "limits.elongation".`,
        );
    return [{ ...strength, kind: 'resistance', type: 'stress', id: 'tension', name: 'Tension' }];
  }

  const limits: Limit[] = [
    ...deflectionLimits(context, beam, options),
    { ...strength, kind: 'resistance', type: 'stress', id: 'bending', name: 'Bending' },
    { ...strength, kind: 'resistance', type: 'shear', id: 'shear', name: 'Shear' },
    { ...strength, kind: 'buckling', type: 'buckling', id: 'buckling', name: 'Buckling' },
  ];
  const wooden = options.some(({ materials }) =>
    materials.some((index) => index >= 0 && isWood(beam.materials[index])),
  );
  if (wooden && beam.supports.some(({ bearingLength }) => bearingLength))
    limits.push({
      ...strength,
      combinations: reactionCombinations(rules),
      kind: 'bearing',
      type: 'bearing',
      id: 'bearing',
      name: 'Bearing',
    });
  if (scenario.rules!.frequency !== undefined) {
    const combinations = [{ factors: rules.actions.map(({ kind }) => Number(kind === 'dead')) }];
    const min = valueOf(scenario.rules!.frequency, 'frequency');
    limits.push({
      kind: 'frequency',
      type: 'frequency',
      id: 'frequency',
      name: 'Frequency',
      combinations,
      always: false,
      min,
    });
  }
  return limits.filter(({ combinations }) => combinations.length > 0);
}

export const defaultDeflections = (standard: Standard): Record<'variable' | 'total', string> => ({
  variable: 'L/360',
  total: standard === 'EN' ? 'L/250' : 'L/240',
});
