// Every kind of load, reduced to what acts on the marks of a member and between them.
import { filled } from '../numeric/vector.js';
import type { Load } from './member.js';

/** One load case. Each list is by mark. */
export interface CaseLoads {
  forces: number[];
  couples: number[];
  /** The line load just after each mark, and its slope from there to the next. */
  intensities: number[];
  slopes: number[];
  /** How many times the member's own weight acts. */
  weights: number;
}

/** Where a load needs a node. */
export function positionsOf(load: Load): number[] {
  return load.type === 'distributed' ? [load.from, load.to] : 'at' in load ? [load.at] : [];
}

export const markAt = (marks: readonly number[], position: number): number =>
  Math.max(
    0,
    marks.findLastIndex((at) => at <= position),
  );

function apply(load: Load, marks: readonly number[], into: CaseLoads): void {
  switch (load.type) {
    case 'axial':
    case 'point':
      into.forces[markAt(marks, load.at)] += load.force;
      break;
    case 'moment':
      into.couples[markAt(marks, load.at)] += load.moment;
      break;
    case 'distributed': {
      const slope = (load.endIntensity - load.intensity) / (load.to - load.from);
      for (let m = markAt(marks, load.from), end = markAt(marks, load.to); m < end; m++) {
        into.intensities[m] += load.intensity + slope * (marks[m] - load.from);
        into.slopes[m] += slope;
      }
      break;
    }
    case 'selfWeight':
    case 'hangingWeight':
      into.weights++;
  }
}

export function loadsByCase(loads: readonly Load[], marks: readonly number[]): CaseLoads[] {
  const cases: CaseLoads[] = [];
  for (const load of loads) {
    while (cases.length <= load.case) {
      const none = (): number[] => filled(marks.length);
      cases.push({
        forces: none(),
        couples: none(),
        intensities: none(),
        slopes: none(),
        weights: 0,
      });
    }
    apply(load, marks, cases[load.case]);
  }
  return cases;
}
