// A least first natural frequency. Its utilisation is that over f₁, and rises with every reciprocal modulus and
// every mass (Rayleigh), so the ends of a box give its exact range.

import type { Cover } from '../../../../decision/core/limitState.js';
import {
  firstMode,
  massMatrix,
  modeShape,
  stiffnessParts,
  vibrationModel,
  type VibrationModel,
} from '../../../../fem/vibration.js';
import {
  quadraticForm,
  weightedSum,
  type BandMatrix,
  type Eigenpair,
} from '../../../../numeric/eigenvalue.js';
import { weakMemo } from '../../../../numeric/memo.js';
import { dot, filled, indices } from '../../../../numeric/vector.js';
import type { Box } from '../../../../uncertainty/box.js';
import type { Display } from '../../../../units/display.js';
import { scalesAt, type LoadScales } from '../../model/loading.js';
import { arrangedScales } from '../../model/patterns.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import { utilisationOf, type Working } from '../../working/working.js';
import { ComputedMode, workedForces, type ModeDefinition } from '../computed/computedMode.js';
import { planeBeside, wholePart, withTangentModuli } from '../computed/planes.js';
import type { BeamLimit, LimitBase, LimitKind } from '../kind.js';

export interface FrequencyLimit extends LimitBase {
  kind: 'frequency';
  type: 'frequency';
  /** In Hz. */
  min: number;
}

interface Vibration {
  model: VibrationModel;
  modeAt(point: readonly number[]): Eigenpair | undefined;
  /** 1/ω² of this shape at any point: at most the true one, and equal to it where the shape is the mode. */
  quotient(vector: Float64Array): (point: readonly number[]) => number;
}

function vibrationOf({ structure }: Meshed, loads: LoadScales): Vibration {
  const model = vibrationModel(structure);
  const parts = stiffnessParts(model);
  const none = filled(loads.constants.length);
  const slots = indices(none.length).filter((slot) => loads.constants[slot] !== 0);
  const masses = slots.map((slot) => massMatrix(model, none.with(slot, 1)));
  const stiffnesses = parts.map(({ matrix }) => matrix);
  const onStiffness = (point: readonly number[]): number[] =>
    parts.map(({ factor }) => factor(point));
  function onMass(point: readonly number[]): number[] {
    const scales = scalesAt(loads, point);
    return slots.map((slot) => scales[slot]);
  }
  const total = (weights: number[], matrices: BandMatrix[]): BandMatrix =>
    weightedSum(matrices.map((matrix, i) => [weights[i], matrix]));
  function quotient(vector: Float64Array): (point: readonly number[]) => number {
    const [kinetic, strain] = [masses, stiffnesses].map((matrices) =>
      matrices.map((matrix) => quadraticForm(matrix, vector)),
    );
    return (point) => dot(kinetic, onMass(point)) / dot(strain, onStiffness(point));
  }
  const solvedAt = (point: readonly number[]): Eigenpair | undefined =>
    firstMode(
      total([0, ...onMass(point)], [stiffnesses[0], ...masses]),
      total(onStiffness(point), stiffnesses),
    );

  // Where one modulus scales the whole stiffness and the mass is certain, every point has the same mode.
  const oneMode = parts.length === 1 && loads.uncertain.length === 0;
  let first: { vector?: Float64Array; valueAt?(point: readonly number[]): number } | undefined;
  function modeAt(point: readonly number[]): Eigenpair | undefined {
    if (!oneMode) return solvedAt(point);
    if (!first) {
      const vector = solvedAt(point)?.vector;
      first = { vector, valueAt: vector && quotient(vector) };
    }
    return first.vector && { vector: first.vector, value: first.valueAt!(point) };
  }
  return { model, modeAt, quotient };
}

function prepare(
  limit: FrequencyLimit,
  prepared: Prepared,
  index: number,
): (design: Meshed) => BeamLimit {
  const arrangement = { combination: limit.combinations[0] };
  const loads = arrangedScales(prepared, arrangement);
  const vibration = weakMemo((design: Meshed) => vibrationOf(design, loads));
  const utilisation = (eigenvalue = 0): number => 2 * Math.PI * limit.min * Math.sqrt(eigenvalue);

  function definitionFor(own: Meshed): ModeDefinition {
    return {
      prepared,
      limit: index,
      id: 0,
      arrangement,
      compute(design, point) {
        const mode = vibration(design).modeAt(point);
        const shape = mode && modeShape(vibration(design).model, mode);
        return { value: utilisation(mode?.value), at: shape?.at[shape.deflection.indexOf(1)] ?? 0 };
      },
      rises: () => true,
      // Rayleigh's quotient of a fixed shape gives a utilisation that is concave, and nowhere too high.
      support(mode, cell) {
        const shape = vibration(own).modeAt(mode.point);
        const quotient = shape ? vibration(own).quotient(shape.vector) : () => 0;
        return planeBeside(mode, cell, -1, (corner) => utilisation(quotient(corner)));
      },
      async working(design, point) {
        const forces = await workedForces(prepared, arrangement, design, point);
        const mode = vibration(design).modeAt(point);
        const vibrating = mode && modeShape(vibration(design).model, mode);
        return { ...forces, limits: [], utilisation: utilisation(mode?.value), vibrating };
      },
    };
  }

  /** With the moduli's tangents, 1/ω² is convex along each number, and so is the tangent to its root, u ≤ (u₀ + u²/u₀)/2. */
  function cover(design: Meshed, centre: ComputedMode, cell: Box): Cover {
    return planeBeside(centre, cell, 1, (corner) => {
      const softer = withTangentModuli(prepared, centre.point, corner);
      const u = utilisation(vibration(design).modeAt(softer)?.value);
      return centre.value > 0 ? (centre.value + u ** 2 / centre.value) / 2 : u;
    });
  }

  return (design) => {
    const definition = definitionFor(design);
    const worst = ({ hi }: Box): ComputedMode => new ComputedMode(definition, design, hi);
    return {
      always: limit.always,
      modes: (box) => [worst(box)],
      follow: (_, box) => worst(box),
      async bound(box) {
        const mode = worst(box);
        return { worst: mode, bound: mode.excess };
      },
      parts: (other) => [
        wholePart(definition, design, (centre, cell) => cover(design, centre, cell), other),
      ],
    };
  };
}

const firstFrequency = ({ min }: FrequencyLimit, working: Working, units: Display): string =>
  working.vibrating ? units.text(min / utilisationOf(working), 'frequency') : 'no mass moves';

export const frequency: LimitKind<FrequencyLimit> = {
  titles: { frequency: { beam: 'Frequency' } },
  keywords: /frequen|vibrat/i,
  bySegment: false,
  ofStrength: false,
  quantity: () => undefined,
  needs: () => [],
  prepare,
  eased: (limit, times) => ({ ...limit, min: limit.min / times }),
  allowance: ({ min }, _, units) => `at least ${units.text(min, 'frequency')}`,
  compared: (limit, working, units) => [
    firstFrequency(limit, working, units),
    `at least ${units.text(limit.min, 'frequency')}`,
  ],
  steps: (limit, _, working, units) => [
    [
      'First mode',
      `With the downward loads as mass, by finite elements: f₁ = ${firstFrequency(limit, working, units)}`,
    ],
    ['Limit', `The utilisation is ${units.text(limit.min, 'frequency')} over f₁.`],
  ],
  cure: ({ min }, _, most, units) =>
    `a least frequency of ${units.text(Math.floor((100 * min) / most) / 100, 'frequency')}`,
};
