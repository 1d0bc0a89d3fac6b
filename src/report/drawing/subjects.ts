// What one row of the drawing shows of a design.
import { stationsOf } from '../../fem/response.js';
import { cumulative, extent, indices, type Range } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { writtenFactors } from '../../problems/beam/limits/kind.js';
import type { DisplacementLimit } from '../../problems/beam/limits/kinds/displacement.js';
import { DISPLACEMENT, withChoices } from '../../problems/beam/model/beam.js';
import type { Working } from '../../problems/beam/working/working.js';
import type { Entry } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';
import { checkName } from '../checks.js';
import type { Palette } from '../palette.js';
import {
  capital,
  entryName,
  entryPurpose,
  entryTitle,
  rangeText,
  responseOf,
  sectionLabel,
} from '../words.js';
import { distinctSections } from './profile.js';
import type { Drawing } from './shapes.js';

export interface DrawnDesign {
  id: string;
  title: string;
  /** For a narrow drawing. */
  shortTitle: string;
  colour: string;
  /** The options that it takes, where the beam has choices. */
  chosen: string;
  /** Shown at the end of the title's line, in the first of its forms that fits. */
  notes: string[];
  /** With its choices made. */
  beam: Beam;
  lengths: number[];
  /** The least and the greatest displacement along it. */
  band: { at: number; range: Range }[];
  /** By bay, the limit on that displacement. Empty where no limit is under the same loads. */
  allowed: number[];
  /** The one case that the band is of. Without it, the band is the design's envelope. */
  worst?: Working;
}

/** The segments that have a length, with their ends. */
export function drawnSegments({
  beam,
  lengths,
}: Pick<DrawnDesign, 'beam' | 'lengths'>): { i: number; from: number; to: number }[] {
  const joints = cumulative(lengths);
  return indices(lengths.length)
    .filter((i) => lengths[i] > 1e-9 * beam.length)
    .map((i) => ({ i, from: joints[i], to: joints[i + 1] }));
}

const envelopesOwn = ({ limits, rules }: Beam): DisplacementLimit[] =>
  limits
    .filter((limit) => limit.kind === 'displacement')
    .filter((limit) =>
      rules ? limit.id === 'deflection.total' : writtenFactors(limit).every((f) => f === 1),
    );

/** By bay, the tightest of the limits that are under the same loads as the envelope. */
function envelopeLimits(beam: Beam): number[] {
  const limits = envelopesOwn(beam);
  return (limits[0]?.allowed ?? []).map((_, bay) =>
    Math.min(...limits.map(({ allowed }) => allowed[bay].value)),
  );
}

/** Options that differ along the beam are named under their segments instead. */
function chosenText({ choices }: Beam, beam: Beam, lengths: number[], units: Display): string {
  const segments = drawnSegments({ beam, lengths }).map(({ i }) => beam.segments[i]);
  const names = {
    section: distinctSections(segments.map(({ section }) => section)).map((section) =>
      sectionLabel(section, units),
    ),
    material: [...new Set(segments.map(({ material }) => beam.materials[material].name))],
  };
  return (['section', 'material'] as const)
    .filter((kind) => names[kind].length === 1 && choices.some(({ of }) => of === kind))
    .map((kind) => names[kind][0])
    .join(', ');
}

export function drawnDesign(
  beam: Beam,
  entry: Entry,
  units: Display,
  palette: Palette,
): DrawnDesign {
  const [judged] = Object.values(entry.under);
  const own = withChoices(beam, entry.picks);
  const moved = beam.rules
    ? extent(entry.detail.envelope.flatMap(({ displacement }) => displacement))
    : judged && responseOf(judged);
  const chosen = chosenText(beam, own, entry.lengths, units);
  const range = moved && `${rangeText(moved, units, 'small', 3)} ${units.unit('small')}`;
  return {
    id: entry.id,
    title: entryTitle(entry),
    shortTitle: entryPurpose(entry) ?? entryName(entry),
    colour: entry.model ? palette.models[entry.model] : palette.ink,
    // A design that was picked from the options is named after them.
    chosen: entry.name?.startsWith(chosen) ? '' : chosen,
    notes: range ? [`${beam.rules ? 'total ' : ''}${DISPLACEMENT[beam.kind]} ${range}`] : [],
    beam: own,
    lengths: entry.lengths,
    band: entry.detail.envelope.map(({ at, displacement }) => ({
      at,
      range: displacement,
    })),
    allowed: envelopeLimits(beam),
  };
}

/** The same design in the worst case of one check. */
export function atWorst(subject: DrawnDesign, check: number, worst: Working): DrawnDesign {
  const { beam } = subject;
  const limit = beam.limits[check];
  return {
    ...subject,
    notes: [`${checkName(beam, check)}, at worst`, 'At worst'],
    band: stationsOf(worst.response, beam.length, Math.max(100, 12 * beam.supports.length)).map(
      ({ at, displacement }) => ({ at, range: [displacement, displacement] }),
    ),
    allowed: limit.kind === 'displacement' ? limit.allowed.map(({ value }) => value) : [],
    worst,
  };
}

export function scaleNote(
  beam: Beam,
  { exaggeration, upright }: Drawing,
  units: Display,
  atCheck = false,
): string {
  const factored = beam.limits.some((limit) =>
    writtenFactors(limit).some((factor) => factor !== 1),
  );
  const moved = DISPLACEMENT[beam.kind];
  const band = atCheck
    ? `The selected design is under that check’s loads, and ○ is where it governs. ${capital(moved)}`
    : `Band: least to most ${beam.rules ? 'total ' : ''}${moved}${!beam.rules && factored ? ', all loads unfactored' : ''},`;
  const held = beam.restraints?.length ? ' Dots: held sideways.' : '';
  return `Lengths in ${units.unit('span')}. ${band} drawn ${upright ? 'sideways, ' : ''}×${formatNumber(exaggeration, 2)}.${held}`;
}
