// A row for each check of the selected design.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { withChoices } from '../../problems/beam/model/beam.js';
import type { Working } from '../../problems/beam/working/working.js';
import { checkName, checkRows } from '../../report/checks.js';
import { capital, entryName, entryPurpose } from '../../report/words.js';
import type { Display } from '../../units/display.js';
import type { Shown } from '../state/designs.js';
import { setView, update } from '../state/store.js';
import { Gauge } from './Gauge.js';
import { Help, Scroller } from './parts.js';

interface Props {
  shown: Shown;
  /** Absent until they are those of the selected design. */
  workings?: Working[];
  check?: number;
  units: Display;
}

/** Selecting the selected row lets it go. */
function select(index: number, current?: number): void {
  setView({ check: index === current ? undefined : index });
  if (index !== current) update({ tab: 'diagrams' });
}

export function Checks({ shown: { beam, selected }, workings, check, units }: Props): VNode {
  const { checks, picks, model } = selected;
  const rows = useMemo(
    () => checkRows(withChoices(beam, picks), checks, workings, units),
    [beam, checks, workings, units],
  );
  return (
    <Scroller label="Checks of the selected design">
      <table class="checks">
        <thead>
          <tr>
            <th>
              Checks:{' '}
              <span style={{ color: `var(--${model ?? 'ink'})` }}>
                {entryPurpose(selected) ?? entryName(selected)}
              </span>
            </th>
            <th class="number">Likely</th>
            <th>
              At worst <Help term="utilisation" />
            </th>
            <th>Of its limit</th>
            <th class="number">Where</th>
            <th>Worst with</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => [
            <tr
              data-check={i}
              class={i === check ? 'selected' : undefined}
              onClick={() => select(i, check)}
            >
              <th scope="row">
                <button
                  type="button"
                  class="name"
                  aria-pressed={i === check}
                  title={row.combination}
                >
                  {checkName(beam, i)}
                </button>
                {row.governs && rows.length > 1 && <span class="tag">governs</span>}
              </th>
              <td class="number likely" data-label="Likely">
                {row.likely}
              </td>
              <td class="worst" data-label="At worst">
                <Gauge check={checks[i]} />
                {row.status !== 'passes' && (
                  <span class={`status ${row.status}`}>
                    {row.verdict}
                    {row.status === 'notProved' && `: at most ${row.bound}`}
                  </span>
                )}
              </td>
              <td class="against" data-label="Of its limit">
                {row.value && `${row.value.split(' ')[0]} of ${row.limit.split(' = ').at(-1)}`}
              </td>
              <td class="number where" data-label="Where">
                {row.at}
              </td>
              <td class="cause" data-label="Worst with" title={row.cause}>
                {row.cause && capital(row.cause)}
              </td>
            </tr>,
            i === check && row.value && (
              <tr class="selected case">
                <td colSpan={6}>
                  Under {row.combination}: {row.value} at {row.at}, against {row.limit}. Worst case:{' '}
                  {row.cause}.
                </td>
              </tr>
            ),
          ])}
        </tbody>
      </table>
    </Scroller>
  );
}
