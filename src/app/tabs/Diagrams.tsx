// The selected design's displacement, forces and reactions, over all the ranges.
import type { VNode } from 'preact';
import type { Beam } from '../../problems/beam/beam.js';
import { checkName, loadsText } from '../../report/checks.js';
import { worstUplift } from '../../report/ranges.js';
import { rangeText } from '../../report/words.js';
import type { Diagrams } from '../../studies/diagrams.js';
import type { Display } from '../../units/display.js';
import { diagramFigure, diagramsFor } from '../plots/diagrams.js';
import { PlotCard } from '../plots/PlotCard.js';
import { setView } from '../state/store.js';
import { selectedCheck } from '../state/tabs.js';
import { Choice, Table } from '../view/parts.js';
import { paletteOf } from '../work/theme.js';
import { waitingText, type TabProps } from './props.js';

interface ReactionProps {
  beam: Beam;
  diagrams: Diagrams;
  units: Display;
}

function Reactions({ beam, diagrams: { forces: shown, uplift }, units }: ReactionProps): VNode {
  const { reactions } = shown.envelope;
  const bent = beam.kind === 'beam';
  const clamped = bent && beam.supports.some(({ type }) => type === 'fixed');
  const lifting = bent ? reactions.filter(({ force }) => force[0] < 0) : [];
  const head = [
    'Support',
    `Force${bent ? ', upward' : ''} (${units.unit('force')})`,
    ...(clamped ? [`Moment, anticlockwise (${units.unit('moment')})`] : []),
  ];
  const rows = reactions.map(({ at, force, moment }, i) => {
    const { type } = beam.supports[i];
    return [
      `${i + 1}. ${type} at ${units.text(at, 'span')}`,
      rangeText(force, units, 'force'),
      ...(clamped ? [type === 'fixed' ? rangeText(moment, units, 'moment') : '–'] : []),
    ];
  });
  const forceCell = (row: number, column: number): VNode | undefined =>
    column === 1 && lifting.includes(reactions[row]) ? (
      <>
        <span class="tag caution">uplift</span> {rows[row][1]}
      </>
    ) : undefined;
  const cases = [{ factors: shown.working.factors, ranges: reactions }, ...uplift];
  return (
    <section class="card reactions" aria-label="Reactions">
      <div class="card-head">
        <h3>Reactions</h3>
      </div>
      <p class="reading">
        {worstUplift(beam, cases, units) ??
          (bent
            ? 'No support lifts under these loads.'
            : 'Each is positive against a positive load.')}
      </p>
      <Table label="The range of each reaction" table={{ head, rows, words: 1 }} cell={forceCell} />
      <p class="note">
        Least to most over your ranges, under {loadsText(beam, shown.working.factors)}.
      </p>
    </section>
  );
}

export function Content({ state, shown, units }: TabProps): VNode {
  const { details, view, tasks, cancelled } = state;
  const { diagrams, job } = details ?? {};
  const beam = diagrams && job ? job.beam : shown.beam;
  const palette = paletteOf(state);
  const old = tasks?.details !== undefined || cancelled;
  const cases = shown.beam.limits.map((_, i): [string, string] => [
    String(i),
    checkName(shown.beam, i),
  ]);
  return (
    <>
      <div class="choices">
        <Choice
          label="Case shown"
          value={String(selectedCheck(view, shown.beam) ?? '')}
          options={[['', 'Overview'], ...cases]}
          onChange={(key) => setView({ check: key === '' ? undefined : Number(key) })}
        />
        <span class="note">Or select a check's row above.</span>
      </div>
      <div class={old ? 'plots old' : 'plots'}>
        {diagramsFor(beam).map((diagram) => (
          <PlotCard
            key={diagram.title}
            id={diagram.title.toLowerCase().replace(' ', '-')}
            title={diagram.title}
            height={190}
            palette={palette}
            waiting={waitingText(state)}
            inputs={[diagrams, units]}
            figure={() => diagrams && diagramFigure({ beam, units, palette }, diagrams, diagram)}
          />
        ))}
        {diagrams && !beam.rules && <Reactions beam={beam} diagrams={diagrams} units={units} />}
      </div>
    </>
  );
}
