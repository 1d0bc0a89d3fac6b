// Each segment's lengths among the maximal designs: those found, and the bounds that are proved.
import { dot, ruleY } from '@observablehq/plot';
import { bestBy, extent, indices, type Range } from '../../numeric/vector.js';
import { withChoices } from '../../problems/beam/model/beam.js';
import { segmentName } from '../../problems/beam/working/names.js';
import { entryTitle, MODEL_WORDS, rangeText } from '../../report/words.js';
import type { Entry } from '../../studies/compare.js';
import type { MaximalStudy } from '../../studies/tabJobs.js';
import { axis, type Figure, type Setting } from './figure.js';

const TRUSTING = { interval: 'by the ranges', possibility: 'by the likely values' };

interface Bar {
  segment: number;
  found: Range;
  /** Proved to contain every maximal design. */
  bound?: Range;
}

function barsOf(
  { map = [], sets }: MaximalStudy,
  model: keyof typeof TRUSTING,
  count: number,
): Bar[] {
  const set = sets?.[model];
  if (!set) return [];
  // The map may have met maximal designs that the search for the ranges did not.
  const met = set.exact ? [] : map.filter((point) => point[model]);
  return indices(count).map((segment) => {
    const bound = set.exact ? set.ranges[segment] : set.bounds?.[segment];
    const lengths = met
      .map((point) => point.lengths[segment])
      .filter((length) => !bound || (length >= bound[0] && length <= bound[1]));
    return { segment, found: extent([...set.ranges[segment], ...lengths]), bound };
  });
}

export function rangesFigure(
  { beam, selected, units, palette }: Setting & { selected?: Entry },
  study: MaximalStudy,
): Figure | string | undefined {
  const made = selected ? withChoices(beam, selected.picks) : beam;
  const names = beam.segments
    .map((_, i) =>
      beam.choices.some(({ of }) => of === 'material') ? `Segment ${i + 1}` : segmentName(made, i),
    )
    .map((name) => (name.length > 14 ? `${name.slice(0, 13)}…` : name));
  const sets = (['interval', 'possibility'] as const)
    .map((model) => ({ model, bars: barsOf(study, model, names.length) }))
    .filter(({ bars }) => bars.length > 0);
  if (study.sets?.possibility === null && sets.length === 0)
    return 'No design was found with an assured chance of passing, so no length is ruled out.';
  if (sets.length === 0) return undefined;

  const shown = (length: number): number => units.value(length, 'span');
  const span = (range: Range): string =>
    `${rangeText(range, units, 'span', 3)} ${units.unit('span')}`;
  const crowded = names.length > 12;
  const marks = sets.flatMap(({ model, bars }, k) =>
    (['bound', 'found'] as const).map((which) =>
      ruleY(
        bars.filter((bar) => bar[which]),
        {
          y: (bar: Bar) => names[bar.segment],
          x1: (bar: Bar) => shown(bar[which]![0]),
          x2: (bar: Bar) => shown(bar[which]![1]),
          stroke: palette.models[model],
          strokeWidth: (which === 'found' ? 6 : 1.5) / (crowded ? 3 : 1),
          strokeLinecap: 'round',
          dy: (2 * k + 1 - sets.length) * (crowded ? 1 : 4),
        },
      ),
    ),
  );
  const last = sets.at(-1)!;
  const free = last.bars.filter(
    ({ segment }) => beam.segments[segment].minLength < beam.segments[segment].maxLength,
  );
  const tightest = bestBy(free, ({ found }) => found[0] - found[1]);
  const outer = !tightest.bound
    ? 'none was found outside that'
    : span(tightest.bound) === span(tightest.found)
      ? 'it is proved that none lies outside that'
      : `it is proved that none lies outside ${span(tightest.bound)}`;
  const proofs = sets.map(({ model, bars }) =>
    study.sets![model]!.exact
      ? 'exact'
      : bars[0].bound
        ? 'found by a search, so rule out only what lies beyond the thin lines'
        : 'found by a search, with no proved bounds',
  );
  return {
    plot: {
      marginLeft: 12 + 6.4 * Math.max(...names.map((name) => name.length)),
      x: axis(`Length (${units.unit('span')})`, { domain: [0, shown(beam.length)], grid: true }),
      y: {
        type: 'point',
        domain: names,
        label: null,
        tickSize: 0,
        ticks: names.filter((_, i) => i % Math.ceil(names.length / 16) === 0),
      },
      marks: [
        ...marks,
        dot(selected?.lengths ?? [], {
          x: shown,
          y: (_, i) => names[i],
          r: crowded ? 2 : 5,
          symbol: 'diamond2',
          fill: palette.ink,
          stroke: palette.paper,
        }),
      ],
    },
    spots: sets.flatMap(({ model, bars }) =>
      bars.flatMap(({ segment, found, bound }) =>
        [found[0], (found[0] + found[1]) / 2, found[1]].map((length) => ({
          x: shown(length),
          y: names[segment],
          text: `${names[segment]}, ${TRUSTING[model]}: ${span(found)}${bound ? `; proved within ${span(bound)}` : ''}`,
        })),
      ),
    ),
    legend: [
      ...sets.map(({ model }) => ({
        label: `not ruled out ${TRUSTING[model]}`,
        colour: palette.models[model],
        sign: '▬',
      })),
      ...(sets.some(({ model, bars }) => bars[0].bound && !study.sets![model]!.exact)
        ? [{ label: 'proved outer bound', colour: palette.muted, sign: '─' }]
        : []),
      ...(selected ? [{ label: entryTitle(selected), colour: palette.ink, sign: '◆' }] : []),
    ],
    reading: `Each bar spans a segment’s lengths in the designs that no other is sure to beat. Judged ${TRUSTING[last.model]}, segment ${tightest.segment + 1} has the least room, ${span(tightest.found)}, and ${outer}.`,
    note: `Not every mix of these lengths is a good design. ${[...new Set(proofs)].length > 1 ? proofs.map((proof, k) => `${MODEL_WORDS[sets[k].model].title}: ${proof}.`).join(' ') : `They are ${proofs[0]}.`}`,
  };
}
