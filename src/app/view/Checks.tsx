// A row for each check of the selected design.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Beam } from '../../problems/beam/beam.js';
import { withChoices } from '../../problems/beam/model/beam.js';
import type { Working } from '../../problems/beam/working/working.js';
import { checkName, checkRows, hasGap, type CheckRow } from '../../report/checks.js';
import { entryName, entryPurpose } from '../../report/words.js';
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

/** "9.8 of 12 mm", where both are in one unit. */
function againstText({ value, limit }: CheckRow): string {
  const allowed = limit.split(' = ').at(-1)!;
  return /^\d/.test(allowed) ? `${value.split(' ')[0]} of ${allowed}` : `${value}; ${allowed}`;
}

/** A lone case is not named before its own pattern, as in "live on span 1 only". */
function governedBy({ loadCases }: Beam, { combination, cause }: CheckRow): string {
  const named = loadCases.length > 1 && !cause.startsWith(`${combination} `);
  return [named && combination, cause].filter(Boolean).join('; ') || combination;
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
            <th class="number">Usual</th>
            <th>
              At worst <Help term="utilisation" />
            </th>
            <th>Of its limit</th>
            <th>Governed by</th>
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
              <td class="number usual" data-label="Usual">
                {row.usual}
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
                {row.value && againstText(row)}
              </td>
              <td class="cause" data-label="Governed by">
                {governedBy(beam, row)}
              </td>
            </tr>,
            i === check && row.value && (
              <tr class="selected case">
                <td colSpan={5}>
                  At {row.at}: {row.value}, against {row.limit}. {row.likely} at the likely values.
                  {hasGap(checks[i]) && ` Proved to be at most ${row.bound}.`}
                </td>
              </tr>
            ),
          ])}
        </tbody>
      </table>
    </Scroller>
  );
}
