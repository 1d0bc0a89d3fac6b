// A slip of units seldom leaves the response anywhere near its limit.
import type { Beam } from '../problems/beam/beam.js';
import { typicalUtilisations } from '../problems/beam/typical.js';
import { formatNumber } from '../units/display.js';
import type { Findings } from './error.js';

/** So many times under or over the limit is likelier a slip than a design. */
const SUSPECT = 100;

export function checkMagnitude(beam: Beam, findings: Findings): void {
  const [ratio] = typicalUtilisations(beam);
  const path = ['limits', beam.limits[0].type];
  // Rounding leaves a trace of a load that stands on a support.
  if (ratio < 1e-15)
    return findings.warn(path, 'The loads move nothing. Check their sizes, units and positions.');
  const times = Math.max(ratio, 1 / ratio);
  if (!(times >= SUSPECT * (1 - 1e-9))) return;
  findings.warn(
    path,
    `A typical design's ${beam.limits[0].type} is about ${formatNumber(Number(times.toPrecision(2)))} times ${ratio > 1 ? 'over' : 'under'} this limit. Check the units of the loads, length, section, moduli and limit.`,
  );
}
