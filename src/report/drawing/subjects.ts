import type { Beam } from '../../problems/beam/beam.js';
import type { Entry } from '../../studies/compare.js';
import { formatNumber, type Display } from '../../units/display.js';
import type { Palette } from '../palette.js';
import { entryName, rangeText, responseOf, displacementName, tightestLimit } from '../words.js';
import type { Subject } from './draw.js';
import type { Drawing } from './shapes.js';

export function subjectOf(beam: Beam, entry: Entry, units: Display, palette: Palette): Subject {
  const [judged] = Object.values(entry.under);
  const band = entry.detail.envelope.stations.map(({ at, displacement }) => ({
    at,
    range: displacement,
  }));
  return {
    id: entry.id,
    title: entryName(entry),
    colour: entry.model ? palette.models[entry.model] : palette.ink,
    note: judged
      ? `${displacementName(beam)} ${rangeText(responseOf(judged), units, 'small', 3)} ${units.unit('small')}`
      : '',
    lengths: entry.lengths,
    band: beam.kind === 'bar' ? [band.at(beam.supports[0].at > 0 ? 0 : -1)!] : band,
  };
}

export function scaleNote(beam: Beam, { exaggeration }: Drawing, units: Display): string {
  return `Lengths in ${units.unit('span')}. Band: least to most ${displacementName(beam)}, drawn ×${formatNumber(exaggeration)}; limit ${units.text(tightestLimit(beam), 'small')}.`;
}
