import type { Beam } from '../../beam/beam.js';
import type { Entry } from '../../library/compare.js';
import { formatNumber, type Display } from '../../units/display.js';
import type { Palette } from '../palette.js';
import { entryName, rangeText, responseOf } from '../words.js';
import type { Subject } from './draw.js';
import type { Drawing } from './shapes.js';

export function subjectOf(beam: Beam, entry: Entry, units: Display, palette: Palette): Subject {
  const [judged] = Object.values(entry.under);
  return {
    id: entry.id,
    title: entryName(entry),
    colour: entry.model ? palette.models[entry.model] : palette.ink,
    note: judged
      ? `${beam.response} ${rangeText(responseOf(judged), units, 'small', 3)} ${units.unit('small')}`
      : '',
    lengths: entry.lengths,
  };
}

export function scaleNote(beam: Beam, { exaggeration }: Drawing, units: Display): string {
  return `Lengths in ${units.unit('span')}. Band: least to most ${beam.response}, drawn ×${formatNumber(exaggeration)}; limit ${units.text(beam.limit, 'small')}.`;
}
