// One limit of one beam design, as the decision core sees it.
import type {
  Cover,
  FailureMode,
  LimitPart,
  LimitState,
  ModeKey,
} from '../../../decision/core/limitState.js';
import {
  flexibilitySlopes,
  jointSlopes,
  stationAt,
  type Adjoint,
  type Station,
} from '../../../fem/adjoint.js';
import { curveOf } from '../../../fem/element.js';
import type { Structure } from '../../../fem/forceMethod.js';
import { ascend } from '../../../numeric/ascent.js';
import type { Cancellation } from '../../../numeric/cancellation.js';
import { derivative, maximise, valueAt } from '../../../numeric/polynomial.js';
import { ROUNDING, SLACK } from '../../../numeric/tolerances.js';
import { bestBy, clamp, dot, filled } from '../../../numeric/vector.js';
import { clampToBox, isPoint, type Box } from '../../../uncertainty/box.js';
import { greatestRise, type Row } from '../../../uncertainty/row.js';
import { stretchesOf, type Stretch } from '../bounds/stretch.js';
import { worstCase } from '../bounds/worstCase.js';
import { gradientOf, stateAt, type Loading, type State } from '../model/loading.js';
import { weightAt, zoneAt, zonesOf, type Check, type Zone } from './check.js';
import { coverOf, partsOf } from './covers.js';

/** The peak of one zone at one point. A class, since a search makes millions and needs few of their gradients. */
export class Peak implements FailureMode {
  readonly limit: number;
  readonly id: number;
  readonly point: number[];
  readonly excess: number;
  /** The utilisation, and that of one unit of the response. */
  readonly value: number;
  readonly weight: number;
  private linearised?: { station: Station; gradient: number[]; adjoint: Adjoint };

  readonly check: Check;

  constructor(
    private readonly owner: BeamLimit,
    readonly state: State,
    readonly zone: Zone,
    readonly element: number,
    readonly t: number,
    response: number,
  ) {
    const check = (this.check = owner.check);
    this.limit = check.index;
    this.id = zone.id;
    this.point = state.point;
    this.weight = zone.sign * weightAt(check, state.structure.elements[element], state.point);
    this.value = this.weight * response;
    this.excess = this.value - 1;
  }

  get at(): number {
    return this.state.structure.elements[this.element].start + this.t;
  }

  private linearise(): NonNullable<Peak['linearised']> {
    if (this.linearised) return this.linearised;
    const { check, state, element } = this;
    const station = stationAt(check.quantity, element, this.t);
    const { gradient, adjoint } = gradientOf(state, station, this.weight);
    const strength = check.strengths[state.structure.elements[element].segment];
    if (strength >= 0) gradient[strength] = this.value / this.point[strength];
    return (this.linearised = { station, gradient, adjoint });
  }

  within(box: Box): Peak {
    return this.owner.follow(this, box)!;
  }

  support(cell: Box): Cover {
    const { check, element, t, zone } = this;
    const station = stationAt(check.quantity, element, t);
    return coverOf(check, this.owner.loading, cell, [station], zone.sign, -1);
  }

  gradient(): number[] {
    return this.linearise().gradient;
  }

  tangent(): Row {
    const weights = this.gradient();
    return { terms: this.check.terms, weights, bound: dot(weights, this.point) - this.excess };
  }

  /** For a displacement, by segment: the utilisation that a unit of 1/EI adds, and a unit of 1/GAs. */
  segmentWork(): { bending: number; shear: number }[] {
    const { station, adjoint } = this.linearise();
    return flexibilitySlopes(adjoint, station, this.state.solution.forces, this.weight);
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
      const curve = curveOf(state.solution, elements[e], e, this.check.quantity);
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
function peakIn(owner: BeamLimit, state: State, zone: Zone, where?: number): Peak | undefined {
  const { check } = owner;
  const { elements, bayNodes } = state.structure;
  let [element, place, highest] = [-1, 0, -Infinity];
  for (let e = bayNodes[zone.bay]; e < bayNodes[zone.bay + 1]; e++) {
    const { segment, start, length } = elements[e];
    if (zone.segment >= 0 && segment !== zone.segment) continue;
    const from = start >= zone.from ? 0 : zone.from - start;
    const to = start + length <= zone.to ? length : zone.to - start;
    if (from >= to || (where !== undefined && element >= 0 && start > where)) continue;
    const curve = curveOf(state.solution, elements[e], e, check.quantity);
    const t =
      where === undefined
        ? maximise(curve, from, to, zone.sign, highest)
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

/** A linear estimate can fall this far short of a mode's worst case, so only those further down are left out. */
const ESTIMATE_MARGIN = 1.25;

export class BeamLimit implements LimitState {
  readonly always: boolean;
  readonly jumps: boolean;
  readonly loading: Loading;
  private last?: State;
  /** The last proof, if it left no gap to speak of. */
  private closed?: { box: Box; worst: Peak; bound: number };

  constructor(
    readonly check: Check,
    structure: Structure,
  ) {
    this.always = check.limit.always;
    this.jumps = check.weights.length > 0;
    this.loading = { structure, combination: check.combination };
  }

  /** Modes that are asked for at the same point share one solve. */
  private stateAt(point: number[]): State {
    return this.last?.point === point ? this.last : (this.last = stateAt(this.loading, point));
  }

  private worstFrom(start: Peak, box: Box): Peak {
    return ascend((point) => peakIn(this, this.stateAt(point), start.zone)!, box, start);
  }

  modes(box: Box, floor: number): Peak[] {
    const { check } = this;
    const state = this.stateAt(box.hi);
    const peaks = zonesOf(check, state.structure).flatMap(
      (zone) => peakIn(this, state, zone) ?? [],
    );
    peaks.sort((a, b) => b.value - a.value);
    let top = peaks[0].value;
    const matters = (value: number): boolean => value >= Math.min(floor, top);
    if (isPoint(box)) return peaks.filter(({ value }, i) => i === 0 || matters(value));
    const found: Peak[] = [];
    for (const peak of peaks) {
      // At a support nothing moves, and at a pin nothing bends, so there is no slope to follow, and beside one
      // there is hardly any. Start from a free end or the middle instead.
      const { from, to } = peak.zone;
      const { left, right } = check.bays[peak.zone.bay];
      const moves = check.quantity === 'displacement';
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
    const start = peakIn(this, state, this.check.zone(id));
    return start && !single ? this.worstFrom(start, box) : start;
  }

  async bound(
    box: Box,
    cancellation: Cancellation,
    enough?: number,
  ): Promise<{ worst: Peak; bound: number }> {
    if (this.closed?.box === box) return this.closed;
    const { check, loading } = this;
    const { elements } = loading.structure;
    let [worst] = this.modes(box, Infinity);
    const targets = stretchesOf(loading.structure, check.quantity).map((target) => {
      const weight = weightAt(check, elements[target.element], box.hi);
      return { target, weights: [weight, -weight] };
    });
    const { place, point, bound } = await worstCase(loading, box, {
      cancellation,
      targets,
      start: worst,
      enough: enough === undefined ? undefined : 1 + enough,
    });
    if (place) {
      const element = elements[(place.target as Stretch).element];
      const { id } = zoneAt(check, element, place.t, Math.sign(place.weight));
      const weakest = point.slice();
      for (const k of check.strengths) if (k >= 0) weakest[k] = box.hi[k];
      worst = bestBy(
        [worst, this.follow({ limit: check.index, id, point: weakest }, box) ?? worst],
        ({ value }) => value,
      );
    }
    const result = { box, worst, bound: Math.max(bound, worst.value) - 1 };
    if (result.bound - worst.excess <= SLACK * worst.value) this.closed = result;
    return result;
  }

  parts(other?: LimitState): LimitPart[] {
    return partsOf(this, other instanceof BeamLimit ? other : undefined);
  }
}
