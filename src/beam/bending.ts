// The bent beam as a decision problem: it holds when |δ(s)| ≤ D at every s.
import type { Constraint, ContinuousProblem, Reach } from '../decision/problem.js';
import type { Design } from '../decision/space.js';
import { memo } from '../numeric/memo.js';
import { dot, indices, linspace } from '../numeric/vector.js';
import type { Watch } from '../numeric/watch.js';
import { boxAt, type Box } from '../uncertainty/box.js';
import { worstExcess, type Row } from '../uncertainty/row.js';
import type { Beam } from './beam.js';
import { bendingRivals } from './bendingRivals.js';
import { bendingSearch } from './bendingSearch.js';
import { greatestPeak, leastPeak, peaks } from './envelope.js';
import { influencer, weightsAt, type Influence } from './influence.js';
import { lengthSpace, moduliOf } from './moduli.js';

/** A peak between two fine stations is missed by about 3e-6 of its height. */
const STATIONS = { rough: 41, fine: 641 };

/** The limit at those stations where, for some moduli in the box, the beam both peaks and fails. */
function stationRows(influence: Influence, count: number, terms: number[], box: Box): Row[] {
  const { nodes } = influence.mesh;
  const downward = linspace(0, nodes[nodes.length - 1], count).map((at) =>
    weightsAt(influence, at),
  );
  return [downward, downward.map((weights) => weights.map((weight) => -weight))].flatMap(
    (stations) =>
      stations
        .filter((weights, i) => {
          const canTop = (other?: number[]): boolean =>
            !other ||
            worstExcess(
              { terms, weights: weights.map((weight, k) => weight - other[k]), bound: 0 },
              box,
            ) >= 0;
          return (
            worstExcess({ terms, weights, bound: 1 }, box) > 0 &&
            canTop(stations[i - 1]) &&
            canTop(stations[i + 1])
          );
        })
        .map((weights) => ({ terms, weights, bound: 1 })),
  );
}

export function bendingProblem(beam: Beam, watch: Watch): ContinuousProblem {
  const moduli = moduliOf(beam);
  const { coefficients } = moduli;
  const space = lengthSpace(beam);
  const influenceOf = influencer(beam, moduli);
  const search = bendingSearch(beam, moduli, space, watch);
  const terms = indices(coefficients.length);
  const whole = boxAt(coefficients, 0);

  function constraint(x: Design): Constraint {
    const influence = influenceOf(x);
    return {
      worst: (box) => greatestPeak(influence, box).value - 1,
      best: (box) => leastPeak(influence, box).value - 1,
      rows: memo((fine) =>
        stationRows(influence, fine ? STATIONS.fine : STATIONS.rough, terms, whole),
      ),
      modes: (box) => peaks(influence, box).map(({ weights }) => ({ terms, weights, bound: 1 })),
    };
  }
  async function best(box: Box, reach: Reach): Promise<Design | undefined> {
    const { design, holds } = await search(box, reach);
    return holds ? design : undefined;
  }

  const problem: ContinuousProblem = {
    space,
    coefficients,
    penalty: beam.penalty,
    watch,
    exact: false,
    gain: (x) => dot(space.gain, x),
    constraint,
    best,
    evenBest: best,
    closest: async (box) => (await search(box, 'everywhere')).design,
    likelyRivals: (x) => bendingRivals(problem, x),
  };
  return problem;
}
