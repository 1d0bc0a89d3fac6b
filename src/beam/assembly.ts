// Finite elements in a row, in mixed form: the unknowns are each node's displacements u and the
// forces Q on each element's right end. An element enters by its flexibility, which goes to zero
// with its length, whereas its stiffness would swamp its neighbours'. Any supports will do.
//   compatibility of element e:  u_{e+1} − T·u_e − F·Q_e = sag_e
//   equilibrium of node i:       Q_{i−1} − Tᵀ·Q_i − resultant_i = load_i + reaction_i
import { bandedSystem } from '../numeric/banded.js';

export interface Element {
  /** T: how the right end moves when the left one does and the element stays rigid. */
  transfer: number[][];
  /** F: how the right end moves under its own forces when the left one is clamped. */
  flexibility: number[][];
  /** How it moves under the load along the element. */
  sag: number[];
  /** That load's resultant about the left end. */
  resultant: number[];
}

export interface Node {
  load: number[];
  /** Whether each displacement is held at zero. */
  held: boolean[];
}

export interface Equilibrium {
  /** By node. */
  displacements: number[][];
  reactions: number[][];
  /** By element. */
  endForces: number[][];
}

export function solveElements(nodes: Node[], elements: Element[]): Equilibrium {
  const d = nodes[0].load.length;
  const u = (i: number): number => 2 * d * i;
  const q = (e: number): number => 2 * d * e + d;
  const system = bandedSystem(u(elements.length) + d, 2 * d - 1);
  const right: number[] = [];
  nodes.forEach(({ load, held }, i) => {
    const element = elements.at(i);
    for (let a = 0; a < d; a++) {
      right.push(held[a] ? 0 : load[a] + (element?.resultant[a] ?? 0));
      if (held[a]) system.set(u(i) + a, u(i) + a, 1);
      else if (i > 0) system.set(u(i) + a, q(i - 1) + a, 1);
      for (let b = 0; element && !held[a] && b < d; b++)
        system.set(u(i) + a, q(i) + b, -element.transfer[b][a]);
    }
    for (let a = 0; element && a < d; a++) {
      right.push(element.sag[a]);
      system.set(q(i) + a, u(i + 1) + a, 1);
      for (let b = 0; b < d; b++) {
        system.set(q(i) + a, u(i) + b, -element.transfer[a][b]);
        system.set(q(i) + a, q(i) + b, -element.flexibility[a][b]);
      }
    }
  });

  const unknowns = system.solve(right);
  const endForces = elements.map((_, e) => unknowns.slice(q(e), q(e) + d));
  const reaction = (i: number, a: number): number => {
    const element = elements.at(i);
    const onward = element
      ? endForces[i].reduce(
          (total, force, b) => total + element.transfer[b][a] * force,
          element.resultant[a],
        )
      : 0;
    return (i > 0 ? endForces[i - 1][a] : 0) - onward - nodes[i].load[a];
  };
  return {
    displacements: nodes.map((_, i) => unknowns.slice(u(i), u(i) + d)),
    reactions: nodes.map(({ held }, i) => held.map((isHeld, a) => (isHeld ? reaction(i, a) : 0))),
    endForces,
  };
}
