// A frequency needs a mass: some load that acts downward where the beam can move.

import { isWeight, type Load } from '../../fem/member.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Context } from './context.js';
import { writtenLimits } from './limits.js';

function isMass(load: Load, { supports }: Beam): boolean {
  if (load.type === 'distributed') return Math.max(load.intensity, load.endIntensity) > 0;
  if (load.type === 'point')
    return load.force > 0 && !supports.some(({ at, type }) => at === load.at && type !== 'spring');
  return isWeight(load);
}

export function checkMass({ scenario, findings }: Context, beam: Beam): void {
  const written = writtenLimits(scenario.limits);
  beam.limits.forEach(({ type, combinations: [{ factors }] }, i) => {
    if (type !== 'frequency' || beam.kind === 'bar') return;
    const path = written[i]?.path ?? ['rules', 'frequency'];
    const scales = beam.loadCases.map(({ scale: { cuts } }, c) => [
      factors[c] * cuts[0].min,
      factors[c] * cuts[0].max,
    ]);
    if (scales.flat().some((scale) => scale < 0))
      findings.fault(
        path,
        'A mass cannot be negative. Give each load case that this counts a factor and a scale of zero or more.',
      );
    else if (!beam.loads.some((load) => scales[load.case][1] > 0 && isMass(load, beam)))
      findings.fault(
        path,
        `The beam has no mass, so it has no frequency. Add its self-weight, or a downward ${written[i] ? 'load that this check counts' : 'dead load'}.`,
      );
  });
}
