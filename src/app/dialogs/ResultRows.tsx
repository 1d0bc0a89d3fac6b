// The table of test results, with what became of each row.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Preview, PreviewRow, Shown } from '../../testResults/preview.js';
import { Choice, Scroller } from '../view/parts.js';
import type { Answer } from './useReader.js';

interface Props {
  answer: Answer;
  /** Overrules a row's being taken for a summary, or undoes that. */
  onKeep(row: number): void;
}

const PAGE = 100;
const STATUS = { header: 'Header', used: 'Used', skipped: 'Skipped' };

export function ResultRows({ answer, onKeep }: Props): VNode | null {
  const [shown, setShown] = useState<Shown>('all');
  const [place, setPlace] = useState({ answer, page: 0 });
  const [preview, setPreview] = useState<Preview>();
  const page = place.answer === answer ? place.page : 0;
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
      onClick={() => setPlace({ answer, page: to })}
    >
      {label}
    </button>
  );
  const outcome = ({ row, status, reason, summary }: PreviewRow): VNode => (
    <td class="outcome">
      {status && STATUS[status]}
      {reason && `: ${reason}`}{' '}
      {summary && (
        <button type="button" class="link" onClick={() => onKeep(row)}>
          {answer.options.keep?.includes(row) ? 'Skip it' : 'Use it'}
        </button>
      )}
    </td>
  );
  return (
    <div class="result-rows">
      <div class="choices">
        {fitted && (
          <Choice
            label="Show"
            value={shown}
            options={[
              ['all', 'every row'],
              ['used', 'the rows used'],
              ['skipped', 'the rows skipped'],
            ]}
            onChange={(value) => {
              setShown(value as Shown);
              setPlace({ answer, page: 0 });
            }}
          />
        )}
        {fitted && (
          <span>
            Rows used: {fitted.result.count}. Rows skipped: {fitted.result.skipped.length}.
          </span>
        )}
        {columnsLeftOut > 0 && <span class="note">Columns not shown: {columnsLeftOut}.</span>}
        {total > PAGE && (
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
