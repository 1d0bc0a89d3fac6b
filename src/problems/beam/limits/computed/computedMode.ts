// A failure mode whose utilisation is any function of the design and the uncertain numbers. Its derivatives are
// differences, and its worst case is sought at the corners of a box.

import type { Cover } from '../../../../decision/core/limitState.js';
import { structureOf } from '../../../../fem/forceMethod.js';
import type { StiffnessSolver } from '../../../../fem/stiffness.js';
import { lazy, memo, weakMemo } from '../../../../numeric/memo.js';
import { SLACK } from '../../../../numeric/tolerances.js';
import { areEqual, dot, filled, indices } from '../../../../numeric/vector.js';
import { clampToBox, type Box } from '../../../../uncertainty/box.js';
import type { Row } from '../../../../uncertainty/row.js';
import { arrangedScales, type Arrangement } from '../../model/patterns.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import type { Working } from '../../working/working.js';
import type { BeamMode } from '../kind.js';
import { scaledResponse } from '../response/scaledResponse.js';
import { workedCase } from '../response/workedCase.js';

export interface Computed {
  value: number;
  at: number;
  reason?: string;
}

export interface ModeDefinition {
  prepared: Prepared;
  limit: number;
  id: number;
  arrangement: Arrangement;
  compute(design: Meshed, point: number[]): Computed;
  /** Whether the utilisation never falls as number k rises. */
  rises(design: Meshed, k: number): boolean;
  /** The same value, with the forces of the stiffness method. Left out where no force enters. */
  recomputed?(design: Meshed, point: number[], solve: StiffnessSolver): number;
  working(design: Meshed, point: number[]): Promise<Working>;
  /** A closer plane than the constant that `rises` gives. */
  support?(mode: ComputedMode, cell: Box): Cover;
}

/** Relative. Far above an eigenvalue's rounding. */
const STEP = 1e-4;

/** For each joint, the design with it a step into the longer of its two segments. */
function nearbyDesigns(
  { lengths }: Meshed,
  { beam, primary, properties }: Prepared,
): ({ design: Meshed; move: number } | undefined)[] {
  const step = STEP * beam.length;
  return lengths.map((length, i) => {
    // A segment of no length stays so, since its coming into being is a jump.
    const after = lengths.findIndex((other, j) => j > i && other > 0);
    if (length === 0 || after < 0 || Math.max(length, lengths[after]) <= step) return undefined;
    const move = step * (lengths[after] >= length ? 1 : -1);
    const moved = lengths.with(i, length + move).with(after, lengths[after] - move);
    return {
      design: { lengths: moved, structure: structureOf(primary(), properties, moved) },
      move,
    };
  });
}

/** All of a design's modes share them, and so share their meshes and eigenvalues. */
const nearbyCache = weakMemo((design: Meshed) =>
  memo((prepared: Prepared) => nearbyDesigns(design, prepared)),
);

export class ComputedMode implements BeamMode {
  readonly limit: number;
  readonly id: number;
  readonly arrangement: Arrangement;
  readonly value: number;
  readonly excess: number;
  readonly at: number;
  readonly reason?: string;

  constructor(
    private readonly definition: ModeDefinition,
    private readonly design: Meshed,
    readonly point: number[],
    computed = definition.compute(design, point),
  ) {
    ({ limit: this.limit, id: this.id, arrangement: this.arrangement } = definition);
    ({ value: this.value, at: this.at, reason: this.reason } = computed);
    this.excess = this.value - 1;
  }

  private movedTo(point: number[]): ComputedMode {
    return areEqual(point, this.point)
      ? this
      : new ComputedMode(this.definition, this.design, point);
  }

  /** The numbers with which the utilisation may fall. */
  open({ lo, hi }: Box): number[] {
    return indices(lo.length).filter(
      (k) => lo[k] < hi[k] && !this.definition.rises(this.design, k),
    );
  }

  within(box: Box): ComputedMode {
    const open = this.open(box);
    let best = this.movedTo(
      clampToBox(this.point, box).map((value, k) => (open.includes(k) ? value : box.hi[k])),
    );
    for (let before; before !== best;) {
      before = best;
      for (const k of open) {
        const ends = [box.lo[k], box.hi[k]].map((end) => best.movedTo(best.point.with(k, end)));
        for (const mode of ends) if (mode.value > (1 + SLACK) * best.value) best = mode;
      }
    }
    return best;
  }

  private readonly gradient = lazy((): number[] => {
    const { lo, hi } = this.definition.prepared.whole;
    return this.point.map((value, k) => {
      const step = STEP * Math.max(Math.abs(value), hi[k] - lo[k]);
      if (lo[k] === hi[k]) return 0;
      const [below, above] = [value - step, value + step].map(
        (to) => this.movedTo(this.point.with(k, to)).value,
      );
      return (above - below) / (2 * step);
    });
  });

  /** The plane with these slopes that has this excess at the mode's point. */
  plane(weights: number[], excess: number): Row {
    return {
      terms: this.definition.prepared.numbers.terms,
      weights,
      bound: dot(weights, this.point) - excess,
    };
  }

  tangent(): Row {
    return this.plane(this.gradient(), this.excess);
  }

  /** A segment's length moves every joint after it. */
  slope(): number[] {
    const { prepared, compute } = this.definition;
    const slope = filled(this.design.lengths.length);
    for (let i = slope.length - 2; i >= 0; i--) {
      const near = nearbyCache(this.design)(prepared)[i];
      slope[i] = slope[i + 1];
      if (near) slope[i] += (compute(near.design, this.point).value - this.value) / near.move;
    }
    return slope;
  }

  support(cell: Box): Cover {
    if (this.definition.support) return this.definition.support(this, cell);
    const none = filled(this.point.length);
    const flat = (value: number): Cover => ({
      rows: [this.plane(none, value - 1)],
      partGap: 0,
      numberGaps: none,
    });
    // Where it may fall with some number, no smaller cell would give more than 0, so a proof need not go on.
    return this.open(cell).length === 0
      ? flat(this.movedTo(cell.lo).value)
      : { ...flat(0), cost: Infinity };
  }

  recomputed(solve: StiffnessSolver): number {
    return this.definition.recomputed?.(this.design, this.point, solve) ?? this.value;
  }

  working(): Promise<Working> {
    return this.definition.working(this.design, this.point);
  }
}

/** The mode at its worst in the box, sought from a point: by default the softest and weakest. */
export const worstIn = (
  definition: ModeDefinition,
  design: Meshed,
  box: Box,
  from = box.hi,
): ComputedMode => new ComputedMode(definition, design, clampToBox(from, box)).within(box);

export const highestFirst = <M extends BeamMode>(modes: M[]): M[] =>
  modes.toSorted((a, b) => b.value - a.value);

/** Whether the forces in a design are the same at any moduli: it is determinate, or one modulus scales its whole stiffness. */
export function hasFixedForces({ structure }: Meshed): boolean {
  const { primary, elements, layout } = structure;
  return (
    primary.redundants.count === 0 ||
    (layout.member.supports.every(({ type }) => type !== 'spring') &&
      elements.every(
        ({ compliance, exactShear }) => compliance === elements[0].compliance && exactShear === 0,
      ))
  );
}

/** For a force against a resistance that no rise in strength or modulus lowers. */
export const risesWith =
  ({ numbers }: Prepared): ModeDefinition['rises'] =>
  (design, k) => {
    const { of } = numbers.labels[k];
    return of === 'modulus' ? hasFixedForces(design) : of !== 'load';
  };

/** The forces under an arrangement as a working, for a check that then says where it governs and what it allows. */
export function workedForces(
  prepared: Prepared,
  arrangement: Arrangement,
  design: Meshed,
  point: number[],
): Promise<Working> {
  const scaled = scaledResponse(true, arrangement.combination, prepared, 0, {
    quantity: 'moment',
    capacity: () => 1,
  });
  return workedCase(
    { ...scaled, arrangement, loads: arrangedScales(prepared, arrangement) },
    design,
    point,
  );
}
