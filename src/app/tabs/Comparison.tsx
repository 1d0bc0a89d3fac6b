// Each design under each model.
import type { VNode } from 'preact';
import type { ModelName } from '../../decision/models/model.js';
import { checkName, governingCheck } from '../../report/checks.js';
import {
  chanceText,
  entryName,
  entryPurpose,
  gainWords,
  MODEL_WORDS,
  verdictText,
} from '../../report/words.js';
import { ownId, type Entry } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import type { Shown } from '../state/designs.js';
import { setView, type View } from '../state/store.js';
import { DESIGNS_PER_PAGE, shownDesigns } from '../state/view.js';
import { Gauge } from '../view/Gauge.js';
import { Scroller } from '../view/parts.js';
import { ModelHeads } from './ModelHeads.js';

interface Props {
  shown: Shown;
  models: ModelName[];
  view: View;
  units: Display;
}

function Verdict({
  entry,
  model,
  shown,
  view,
  units,
}: Props & { entry: Entry; model: ModelName }): VNode {
  const judged = entry.under[model];
  const showing = view.rival?.of === entry.id && view.rival.model === model;
  const toggle = (): void =>
    setView({ rival: showing ? undefined : { of: entry.id, model }, selected: entry.id });
  return (
    <td data-model={model} data-label={MODEL_WORDS[model].title}>
      {judged ? (
        <>
          <span class="chance">{chanceText(judged)}</span>
          <span class="verdict">
            {verdictText(judged, gainWords(shown.beam, units).amount, shown.entries)}{' '}
            {judged.rival && entry.role !== 'rival' && (
              <button
                type="button"
                class="link"
                aria-label={`${showing ? 'Hide' : 'Show'} what beats ${entryName(entry)} under the ${MODEL_WORDS[model].title.toLowerCase()} model`}
                onClick={toggle}
              >
                {showing ? 'hide' : 'show'}
              </button>
            )}
          </span>
        </>
      ) : (
        '…'
      )}
    </td>
  );
}

function Row(props: Props & { entry: Entry }): VNode {
  const {
    entry,
    shown: { beam, selected },
    models,
    units,
  } = props;
  const governing = governingCheck(entry.checks);
  const purpose = entryPurpose(entry);
  const gain = gainWords(beam, units);
  return (
    <tr data-entry={entry.id} class={entry.id === selected.id ? 'selected' : undefined}>
      <th scope="row" style={{ color: entry.model && `var(--${entry.model})` }}>
        {purpose && <span class="purpose">{purpose}</span>}
        <button
          type="button"
          class="name"
          aria-pressed={entry.id === selected.id}
          onClick={() => setView({ selected: entry.id })}
        >
          {entryName(entry)}
        </button>
      </th>
      <td class="number gain" data-label={gain.heading}>
        {gain.number(entry.gain)}
      </td>
      <td class="governing" data-label="Governing check">
        <Gauge check={entry.checks[governing]} />
        {beam.limits.length > 1 && <span class="verdict">{checkName(beam, governing)}</span>}
      </td>
      {models.map((model) => (
        <Verdict {...props} model={model} />
      ))}
    </tr>
  );
}

function Pager({ count, view }: { count: number; view: View }): VNode {
  const page = shownDesigns(view, count);
  const go = (first: number): void => setView({ selected: ownId(first), rival: undefined });
  return (
    <p class="note pager">
      Your designs {page[0] + 1} to {page[0] + page.length} of {count}
      <button type="button" disabled={page[0] === 0} onClick={() => go(page[0] - DESIGNS_PER_PAGE)}>
        Previous
      </button>
      <button
        type="button"
        disabled={page[0] + page.length === count}
        onClick={() => go(page[0] + DESIGNS_PER_PAGE)}
      >
        Next
      </button>
    </p>
  );
}

export function Comparison(props: Props): VNode {
  const {
    shown: { beam, entries },
    models,
    view,
    units,
  } = props;
  return (
    <>
      <Scroller label="Each design under each model">
        <table class={models.length > 3 ? 'comparison crowded' : 'comparison'}>
          <thead>
            <tr>
              <th>Design</th>
              <th class="number">{gainWords(beam, units).heading}</th>
              <th>{beam.limits.length > 1 ? 'Governing check' : checkName(beam, 0)}, at worst</th>
              <ModelHeads beam={beam} models={models} />
            </tr>
          </thead>
          <tbody>
            {entries.map((entry) => (
              <Row key={entry.id} {...props} entry={entry} />
            ))}
          </tbody>
        </table>
      </Scroller>
      {beam.designs.length > DESIGNS_PER_PAGE && <Pager count={beam.designs.length} view={view} />}
    </>
  );
}
