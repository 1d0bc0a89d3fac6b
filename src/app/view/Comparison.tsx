// Each design under each model.
import type { VNode } from 'preact';
import { ownId, type Entry } from '../../studies/compare.js';
import type { ModelName } from '../../decision/models/model.js';
import type { Range } from '../../numeric/vector.js';
import {
  capital,
  chanceText,
  entryName,
  gainWords,
  MODEL_WORDS,
  rangeText,
  responseOf,
  verdictText,
  displacementName,
  tightestLimit,
} from '../../report/words.js';
import type { Display } from '../../units/display.js';
import type { Shown } from '../state/designs.js';
import { setView, type View } from '../state/store.js';
import { DESIGNS_PER_PAGE, shownDesigns } from '../state/view.js';
import { Help, Scroller } from './parts.js';

interface Props {
  shown: Shown;
  models: ModelName[];
  view: View;
  units: Display;
}

/** The range on a scale of twice the limit. */
function Gauge({ range, limit }: { range: Range; limit: number }): VNode {
  const [least, most] = range.map((value) => Math.min(59, (30 * value) / limit));
  return (
    <svg class="gauge" viewBox="0 0 60 12" aria-hidden="true">
      <path d="M0 6h60" stroke="var(--faint)" />
      <path d={`M${least - 0.5} 6H${most + 0.5}`} stroke="var(--muted)" stroke-width="6" />
      {most > 30.001 && (
        <path
          d={`M${Math.max(30, least - 0.5)} 6H${most + 0.5}`}
          stroke="var(--danger)"
          stroke-width="6"
        />
      )}
      <path d="M30 0v12" stroke="var(--ink)" stroke-width="1.5" />
    </svg>
  );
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
          <span class={judged.rival ? 'verdict beaten' : 'verdict'}>
            {verdictText(judged, gainWords(shown.beam, units).amount)}{' '}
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
  const [judged] = Object.values(entry.under);
  const gain = gainWords(beam, units);
  return (
    <tr data-entry={entry.id} class={entry.id === selected.id ? 'selected' : undefined}>
      <th scope="row">
        <button
          type="button"
          class="name"
          style={{ color: entry.model && `var(--${entry.model})` }}
          aria-pressed={entry.id === selected.id}
          onClick={() => setView({ selected: entry.id })}
        >
          {entryName(entry)}
        </button>
      </th>
      <td class="number gain" data-label={gain.heading}>
        {judged && gain.number(judged.gain)}
      </td>
      <td
        class="number response"
        data-label={`${capital(displacementName(beam))} (${units.unit('small')})`}
      >
        {judged && (
          <span>
            {rangeText(responseOf(judged), units, 'small')}
            <Gauge range={responseOf(judged)} limit={tightestLimit(beam)} />
          </span>
        )}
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
        <table
          class={`comparison${models.length > 2 ? ' many' : ''}${models.length > 3 ? ' crowded' : ''}`}
        >
          <thead>
            <tr>
              <th>Design</th>
              <th class="number">{gainWords(beam, units).heading}</th>
              <th class="number">
                {capital(displacementName(beam))} ({units.unit('small')}) <Help term="response" />
              </th>
              {models.map((model) => (
                <th style={{ color: `var(--${model})` }}>
                  {MODEL_WORDS[model].title} model <Help term={model} />
                </th>
              ))}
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
