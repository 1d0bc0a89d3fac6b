// The statics of each bay as a simple span, from which the force method starts.
import { filled } from '../numeric/vector.js';
import { endMoment, endShear } from './element.js';
import type { CaseLoads } from './loads.js';
import { bayLength, intensityOn, type Mesh, type Scales } from './mesh.js';

export interface Statics {
  forces: number[];
  /** Upward, at each end of each bay. */
  reactions: number[];
}

export function unloaded({ elements, layout }: Mesh): Statics {
  return { forces: filled(4 * elements.length), reactions: filled(2 * layout.bays.length) };
}

export function simpleSpans(mesh: Mesh, loads: CaseLoads): Statics {
  const { layout, elements, bayNodes } = mesh;
  const statics = unloaded(mesh);
  const { forces, reactions } = statics;
  for (let bay = 0; bay < layout.bays.length; bay++) {
    // First as if nothing held the left end, then with the reaction that brings the moment back to zero.
    let M = bay === 0 ? -loads.couples[0] : 0;
    let V = bay === 0 ? -loads.forces[0] : 0;
    for (let e = bayNodes[bay]; e < bayNodes[bay + 1]; e++) {
      const { length, mark, endsOnMark } = elements[e];
      const q = intensityOn(layout, loads, elements[e]);
      const r = loads.slopes[mark];
      forces[4 * e] = M;
      forces[4 * e + 1] = V;
      forces[4 * e + 2] = q;
      forces[4 * e + 3] = r;
      M = endMoment(length, M, V, q, r) - (endsOnMark ? loads.couples[mark + 1] : 0);
      V = endShear(length, V, q, r) - (endsOnMark ? loads.forces[mark + 1] : 0);
    }
    const left = -M / bayLength(layout, bay);
    reactions[2 * bay] = left;
    reactions[2 * bay + 1] = -V - left;
    for (let e = bayNodes[bay]; e < bayNodes[bay + 1]; e++) {
      forces[4 * e] += left * elements[e].offset;
      forces[4 * e + 1] += left;
    }
  }
  return statics;
}

/** Superposes the load cases. */
export function combined(mesh: Mesh, cases: readonly Statics[], scales: Scales): Statics {
  const statics = unloaded(mesh);
  const bays = mesh.layout.bays.length;
  for (let c = 0; c < cases.length; c++) {
    const { forces, reactions } = cases[c];
    for (let bay = 0; bay < bays; bay++) {
      const scale = scales[c * bays + bay];
      if (scale === 0) continue;
      for (let i = 4 * mesh.bayNodes[bay]; i < 4 * mesh.bayNodes[bay + 1]; i++)
        statics.forces[i] += scale * forces[i];
      statics.reactions[2 * bay] += scale * reactions[2 * bay];
      statics.reactions[2 * bay + 1] += scale * reactions[2 * bay + 1];
    }
  }
  return statics;
}

/**
 * A unit force at a distance t along element e, carried to that element's start as a force and a couple.
 * What the element itself does between the two points is left to the caller.
 */
export function unitLoad(mesh: Mesh, e: number, t: number): Statics {
  const { elements, bayNodes } = mesh;
  const { bay, offset } = elements[e];
  const statics = unloaded(mesh);
  const right = (offset + t) / bayLength(mesh.layout, bay);
  for (let i = bayNodes[bay]; i < bayNodes[bay + 1]; i++) {
    const V = i < e ? 1 - right : -right;
    statics.forces[4 * i] = V * elements[i].offset + (i < e ? 0 : offset + t);
    statics.forces[4 * i + 1] = V;
  }
  statics.reactions[2 * bay] = 1 - right;
  statics.reactions[2 * bay + 1] = right;
  return statics;
}
