// The table of test results, with what became of each row.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Preview, PreviewRow, Previewed } from '../../testResults/preview.js';
import type { ResultOptions } from '../../testResults/results.js';
import { Dropdown, Scroller } from '../view/parts.js';
import type { ReaderReply } from './useReader.js';

interface Props {
  answer: ReaderReply;
  /** The latest, which the answer may not have caught up with. */
  options: ResultOptions;
  onUse(row: number, use: boolean): void;
}

const PAGE = 100;
const STATUS = { header: 'Header', used: 'Used', skipped: 'Skipped' };

export function ResultRows({ answer, options, onUse }: Props): VNode | null {
  const [shown, setShown] = useState<Previewed>('all');
  // Ticking a row keeps the page, but other answers make another list of rows.
  const { sheet, column, where } = answer.options;
  const list = JSON.stringify([sheet, column, where, shown]);
  const [place, setPlace] = useState({ reader: answer.reader, list, page: 0 });
  const [preview, setPreview] = useState<Preview>();
  const page = place.reader === answer.reader && place.list === list ? place.page : 0;
  useEffect(
    () => void answer.reader.preview(shown, page * PAGE, PAGE).then(setPreview),
    [answer, shown, page],
  );
  if (!preview) return null;
  const { head, chosen, rows, total, columnsLeftOut } = preview;
  const { fitted, transposed } = answer.reading;
  const kind = (c: number): string | undefined => (c === chosen ? 'chosen' : undefined);
  const turn = (label: string, to: number): VNode => (
    <button
      type="button"
      disabled={to < 0 || to * PAGE >= total}
      onClick={() => setPlace({ reader: answer.reader, list, page: to })}
    >
      {label}
    </button>
  );
  const outcome = ({ row, status, reason, optional }: PreviewRow): VNode => (
    <td class="outcome">
      <input
        type="checkbox"
        aria-label={`Use row ${row}`}
        disabled={!optional}
        checked={options.keep?.includes(row) || (status === 'used' && !options.skip?.includes(row))}
        onChange={(event) => onUse(row, event.currentTarget.checked)}
      />
      {status && STATUS[status]}
      {reason && `: ${reason}`}
    </td>
  );
  return (
    <div class="result-rows">
      <div class="choices">
        {fitted && (
          <Dropdown
            label="Show"
            value={shown}
            options={[
              ['all', 'every row'],
              ['used', 'the rows used'],
              ['skipped', 'the rows skipped'],
            ]}
            onChange={(value) => setShown(value as Previewed)}
          />
        )}
        {fitted && (
          <span>
            Rows used: {fitted.result.count}. Rows skipped: {fitted.result.skipped.length}.
          </span>
        )}
        {columnsLeftOut > 0 && <span class="note">Columns not shown: {columnsLeftOut}.</span>}
        {(total > PAGE || page > 0) && (
          <span class="pages">
            {page * PAGE + 1} to {page * PAGE + rows.length} of {total} {turn('Earlier', page - 1)}{' '}
            {turn('Later', page + 1)}
          </span>
        )}
      </div>
      <Scroller label="The table as it was read">
        <table>
          <thead>
            <tr>
              <th class="number">{transposed ? 'Column' : 'Row'}</th>
              {head.map((name, c) => (
                <th class={kind(c)}>{name}</th>
              ))}
              {fitted && <th>Outcome</th>}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr data-row={row.status}>
                <td class="number">{row.row}</td>
                {row.cells.map((cell, c) => (
                  <td class={kind(c)}>{cell}</td>
                ))}
                {fitted && outcome(row)}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </div>
  );
}
