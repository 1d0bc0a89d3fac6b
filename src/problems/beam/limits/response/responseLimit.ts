// A limit on a response anywhere along one design: its peaks, their gradients, and its proved bound.
import type {
  Cover,
  LimitPart,
  LimitState,
  ModeKey,
} from '../../../../decision/core/limitState.js';
import {
  flexibilitySlopes,
  jointSlopes,
  stationAt,
  type Adjoint,
  type Station,
} from '../../../../fem/adjoint.js';
import { curveOf } from '../../../../fem/element.js';
import type { Mesh } from '../../../../fem/mesh.js';
import type { StiffnessSolver } from '../../../../fem/stiffness.js';
import { ascend } from '../../../../numeric/ascent.js';
import type { Cancellation } from '../../../../numeric/cancellation.js';
import { derivative, maximise, valueAt } from '../../../../numeric/polynomial.js';
import { ROUNDING, SLACK } from '../../../../numeric/tolerances.js';
import { areEqual, bestBy, clamp, dot, filled } from '../../../../numeric/vector.js';
import { clampToBox, isPoint, type Box } from '../../../../uncertainty/box.js';
import { greatestRise, type Row } from '../../../../uncertainty/row.js';
import { stretchesOf, type Stretch } from '../../bounds/stretch.js';
import { worstCase, type WeightedTarget } from '../../bounds/worstCase.js';
import { gradientOf, stateAt, type Loading, type State } from '../../model/loading.js';
import type { Arrangement } from '../../model/patterns.js';
import type { Meshed } from '../../model/prepared.js';
import type { Working } from '../../working/working.js';
import type { BeamLimit, BeamMode } from '../kind.js';
import { coverOf, partsOf } from './covers.js';
import { weightAt, zoneAt, zonesOf, type ScaledResponse, type Zone } from './scaledResponse.js';
import { workedCase } from './workedCase.js';

/** The peak of one zone at one point. A class, since a search makes millions and needs few of their gradients. */
export class Peak implements BeamMode {
  readonly limit: number;
  readonly id: number;
  readonly point: number[];
  readonly excess: number;
  /** The utilisation, and that of one unit of the response. */
  readonly value: number;
  readonly weight: number;
  private linearised?: { station: Station; gradient: number[]; adjoint: Adjoint };

  readonly scaled: ScaledResponse;

  constructor(
    private readonly owner: ResponseLimit,
    readonly state: State,
    readonly zone: Zone,
    readonly element: number,
    readonly t: number,
    response: number,
  ) {
    const scaled = (this.scaled = owner.scaled);
    this.limit = scaled.index;
    this.id = scaled.firstId + zone.id;
    this.point = state.point;
    this.weight =
      zone.sign * weightAt(scaled, state.structure.elements[element], zone.sign, state.point);
    this.value = this.weight * response;
    this.excess = this.value - 1;
  }

  get at(): number {
    return this.state.structure.elements[this.element].start + this.t;
  }

  private linearise(): NonNullable<Peak['linearised']> {
    if (this.linearised) return this.linearised;
    const { scaled, state, element } = this;
    const station = stationAt(scaled.quantity, element, this.t);
    const { gradient, adjoint } = gradientOf(state, station, this.weight);
    const strength = scaled.strengths[state.structure.elements[element].segment];
    if (strength >= 0) gradient[strength] = this.value / this.point[strength];
    return (this.linearised = { station, gradient, adjoint });
  }

  within(box: Box): Peak {
    return this.owner.follow(this, box)!;
  }

  support(cell: Box): Cover {
    const { scaled, element, t, zone } = this;
    const station = stationAt(scaled.quantity, element, t);
    return coverOf(scaled, this.owner.loading, cell, [station], zone.sign, -1);
  }

  recomputed(solve: StiffnessSolver): number {
    const { scaled, point, state } = this;
    const solution = solve(state.structure, point, state.scales);
    return Math.max(
      ...state.structure.elements.map((element, e) => {
        const curve = curveOf(solution, element, e, scaled.quantity);
        const most = (sign: number): number =>
          sign *
          valueAt(curve, maximise(curve, 0, element.length, sign)) *
          weightAt(scaled, element, sign, point);
        return Math.max(most(1), most(-1));
      }),
    );
  }

  working(): Promise<Working> {
    return workedCase(this.scaled, this.owner.design, this.point);
  }

  gradient(): number[] {
    return this.linearise().gradient;
  }

  tangent(): Row {
    const weights = this.gradient();
    return {
      terms: this.scaled.prepared.numbers.terms,
      weights,
      bound: dot(weights, this.point) - this.excess,
    };
  }

  /** For a displacement, by segment: the utilisation that a unit of 1/EI adds, and a unit of 1/GAs. */
  segmentWork(): { bending: number; shear: number }[] {
    const { station, adjoint } = this.linearise();
    return flexibilitySlopes(adjoint, station, this.state.solution.forces, this.weight);
  }

  get arrangement(): Arrangement {
    return this.scaled.arrangement;
  }

  slope(): number[] {
    const { state, zone, element: e, t } = this;
    const { station, adjoint } = this.linearise();
    const { elements, jointNodes } = state.structure;
    const joints = jointSlopes(adjoint, station, state.solution, state.scales);
    // A stress at the end of its segment moves with that joint, unless a support or a load holds it there.
    const last = t === elements[e].length;
    if (zone.segment >= 0 && (last || t === 0)) {
      const joint = zone.segment + Number(last);
      const curve = curveOf(state.solution, elements[e], e, this.scaled.quantity);
      if (jointNodes[joint] === e + Number(last) && joint < joints.length)
        joints[joint] += valueAt(derivative(curve), t);
    }
    // A segment's length moves every joint after it.
    const slope = filled(joints.length);
    for (let i = joints.length - 2; i >= 0; i--)
      slope[i] = slope[i + 1] + this.weight * joints[i + 1];
    return slope;
  }
}

/** With `where`, the value at that position in place of the peak. */
function peakIn(owner: ResponseLimit, state: State, zone: Zone, where?: number): Peak | undefined {
  const { scaled } = owner;
  const { elements, bayNodes } = state.structure;
  let [element, place, highest] = [-1, 0, -Infinity];
  // A displacement's peak is at least that of the nodes, which spares most elements their roots.
  let floor = -Infinity;
  if (scaled.quantity === 'displacement')
    for (let node = bayNodes[zone.bay]; node <= bayNodes[zone.bay + 1]; node++)
      floor = Math.max(floor, zone.sign * state.solution.deflections[node]);
  for (let e = bayNodes[zone.bay]; e < bayNodes[zone.bay + 1]; e++) {
    const { segment, start, length } = elements[e];
    if (zone.segment >= 0 && segment !== zone.segment) continue;
    const from = start >= zone.from ? 0 : zone.from - start;
    const to = start + length <= zone.to ? length : zone.to - start;
    if (from >= to || (where !== undefined && element >= 0 && start > where)) continue;
    const curve = curveOf(state.solution, elements[e], e, scaled.quantity);
    const t =
      where === undefined
        ? maximise(curve, from, to, zone.sign, Math.max(floor, highest))
        : clamp(where - start, from, to);
    const value = zone.sign * valueAt(curve, t);
    if (value > highest || where !== undefined) {
      element = e;
      place = t;
      highest = value;
    }
  }
  return element < 0
    ? undefined
    : new Peak(owner, state, zone, element, place, zone.sign * highest);
}

/** Each element's stretch, each way, at the least strengths. */
export function targetsOf(scaled: ScaledResponse, mesh: Mesh, box: Box): WeightedTarget[] {
  return stretchesOf(mesh, scaled.quantity).map((target) => ({
    target,
    weights: [1, -1].map(
      (sign) => sign * weightAt(scaled, mesh.elements[target.element], sign, box.hi),
    ),
  }));
}

/** A linear estimate can fall this far short of a mode's worst case, so only those further down are left out. */
const ESTIMATE_MARGIN = 1.25;

/** Modes are mostly worst at a few corners. */
const KEPT_STATES = 6;

export class ResponseLimit implements BeamLimit {
  readonly always: boolean;
  readonly jumps: boolean;
  readonly loading: Loading;
  /** A cache of the last solves. */
  private readonly states: State[] = [];
  /** A cache of the last proof, if it left no gap to speak of. */
  private closed?: { box: Box; worst: Peak; bound: number };

  constructor(
    readonly scaled: ScaledResponse,
    readonly design: Meshed,
  ) {
    this.always = scaled.always;
    this.jumps = scaled.strength !== undefined;
    this.loading = { structure: design.structure, loads: scaled.loads };
  }

  /** Modes that are asked for at the same point share one solve. */
  private stateAt(point: number[]): State {
    const { states } = this;
    for (let i = states.length - 1; i >= 0; i--)
      if (areEqual(states[i].point, point)) return states[i];
    const state = stateAt(this.loading, point);
    if (states.push(state) > KEPT_STATES) states.shift();
    return state;
  }

  private worstFrom(start: Peak, box: Box): Peak {
    return ascend((point) => peakIn(this, this.stateAt(point), start.zone)!, box, start);
  }

  modes(box: Box, floor: number): Peak[] {
    const { scaled } = this;
    const state = this.stateAt(box.hi);
    const peaks: Peak[] = [];
    for (const zone of zonesOf(scaled, state.structure)) {
      const peak = peakIn(this, state, zone);
      if (peak) peaks.push(peak);
    }
    if (isPoint(box)) {
      const least = Math.min(floor, bestBy(peaks, ({ value }) => value).value);
      return peaks.filter(({ value }) => !(value < least)).sort((a, b) => b.value - a.value);
    }
    peaks.sort((a, b) => b.value - a.value);
    let top = peaks[0].value;
    const matters = (value: number): boolean => value >= Math.min(floor, top);

    const found: Peak[] = [];
    for (const peak of peaks) {
      // At a support nothing moves, and at a pin nothing bends, so there is no slope to follow, and beside one
      // there is hardly any. Start from a free end or the middle instead.
      const { from, to } = peak.zone;
      const { left, right } = scaled.prepared.layout.bays[peak.zone.bay];
      const moves = scaled.quantity === 'displacement';
      const idle = (moves ? peak.value : Math.abs(peak.value)) <= ROUNDING * Math.abs(top);
      const away = moves && !left ? from : moves && !right ? to : (from + to) / 2;
      const promising = (one: Peak): boolean => {
        const estimate = one.value + greatestRise(one.gradient(), one.point, box);
        // Where a load pattern turns the response round, the moduli's slopes turn too, and the estimate is no guide.
        return (
          found.length === 0 ||
          (one.value < 0 && estimate > 0) ||
          matters(ESTIMATE_MARGIN * estimate)
        );
      };
      let start = peak;
      if (idle || !promising(peak)) {
        if (!idle && !moves) continue;
        start = peakIn(this, state, peak.zone, away)!;
        if (!promising(start)) continue;
      }
      const worst = this.worstFrom(start, box);
      top = Math.max(top, worst.value);
      found.push(worst);
    }
    return found
      .filter(({ value }, i) => matters(value) || i === 0)
      .sort((a, b) => b.value - a.value);
  }

  follow({ id, point }: ModeKey, box: Box): Peak | undefined {
    const single = isPoint(box);
    const state = this.stateAt(single ? box.lo : clampToBox(point, box));
    const start = peakIn(this, state, this.scaled.zone(id - this.scaled.firstId));
    return start && !single ? this.worstFrom(start, box) : start;
  }

  async bound(
    box: Box,
    cancellation: Cancellation,
    enough?: number,
  ): Promise<{ worst: Peak; bound: number }> {
    if (this.closed?.box === box) return this.closed;
    const { scaled, loading } = this;
    const { elements } = loading.structure;
    let [worst] = this.modes(box, Infinity);
    const { place, point, bound } = await worstCase(loading, box, {
      cancellation,
      targets: targetsOf(scaled, loading.structure, box),
      start: worst,
      enough: enough === undefined ? undefined : 1 + enough,
    });
    if (place) {
      const element = elements[(place.target as Stretch).element];
      const { id } = zoneAt(scaled, element, place.t, Math.sign(place.weight));
      const weakest = point.slice();
      for (const k of scaled.strengths) if (k >= 0) weakest[k] = box.hi[k];
      worst = bestBy(
        [
          worst,
          this.follow({ limit: scaled.index, id: scaled.firstId + id, point: weakest }, box) ??
            worst,
        ],
        ({ value }) => value,
      );
    }
    const result = { box, worst, bound: Math.max(bound, worst.value) - 1 };
    if (result.bound - worst.excess <= SLACK * worst.value) this.closed = result;
    return result;
  }

  parts(other?: LimitState): LimitPart[] {
    return partsOf(this, other instanceof ResponseLimit ? other : undefined);
  }
}
