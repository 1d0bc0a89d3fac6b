// The selected design's displacement and forces, over all the ranges.
import type { VNode } from 'preact';
import { checkName } from '../../report/checks.js';
import { DIAGRAMS } from '../../report/diagrams.js';
import { diagramFigure } from '../plots/diagrams.js';
import { PlotCard } from '../plots/PlotCard.js';
import { setView } from '../state/store.js';
import { selectedCheck } from '../state/tabs.js';
import { Dropdown } from '../view/parts.js';
import { paletteOf } from '../work/theme.js';
import { waitingText, type TabProps } from './props.js';

export function Content({ state, shown, units }: TabProps): VNode {
  const { details, view } = state;
  const { diagrams, job, old } = details ?? {};
  const beam = diagrams && job ? job.beam : shown.beam;
  const palette = paletteOf(state);
  const cases = shown.beam.limits.map((_, i): [string, string] => [
    String(i),
    checkName(shown.beam, i),
  ]);
  return (
    <>
      <div class="choices">
        <Dropdown
          label="Case shown"
          value={String(selectedCheck(view, shown.beam) ?? '')}
          options={[['', 'Overview'], ...cases]}
          onChange={(key) => setView({ check: key === '' ? undefined : Number(key) })}
        />
        <span class="note">Or select a check's row above.</span>
      </div>
      <div class={old ? 'plots old' : 'plots'}>
        {DIAGRAMS[beam.kind].map((diagram) => (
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
      </div>
    </>
  );
}
