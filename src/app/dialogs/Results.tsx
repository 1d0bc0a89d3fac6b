// From a file or a pasted column of test results to a material's modulus.
import { rectY, ruleY } from '@observablehq/plot';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { fitResults, type FitResult } from '../../library/fit.js';
import { extent, filled } from '../../numeric/vector.js';
import type { Palette } from '../../report/palette.js';
import { formatChance, formatNumber, type Display } from '../../units/display.js';
import { ScenarioError } from '../../scenario/error.js';
import { LIMITS } from '../../scenario/limits.js';
import { readResults, type ResultOptions } from '../../scenario/testResults/results.js';
import { readTable, type Table as Rows } from '../../scenario/testResults/table.js';
import { axis, type Figure } from '../plots/figure.js';
import { PlotCard } from '../plots/PlotCard.js';
import { editBeam } from '../state/edit.js';
import { addMaterial } from '../state/materials.js';
import { Choice, Table } from '../view/parts.js';
import { closeDialog, Modal, NEW_MATERIAL, Target } from './Modal.js';

interface Props {
  names: string[];
  material?: string;
  file?: File;
  units: Display;
  palette: Palette;
}

const PREVIEW = { rows: 4, columns: 8 };

/** The value, or else the question or the refusal. */
function attempt<T>(read: () => T): { value?: T; problem?: string } {
  try {
    return { value: read() };
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return { problem: error.faults[0].message };
  }
}

function histogram(values: number[], units: Display, palette: Palette): Figure {
  const [least, most] = extent(values);
  const count = Math.min(40, Math.ceil(1.5 * Math.sqrt(values.length)));
  const width = (most - least) / count || least / 100;
  const counts = filled(count);
  for (const value of values) counts[Math.min(count - 1, Math.floor((value - least) / width))]++;
  const bins = counts.map((y, i) => {
    const [from, to] = [least + i * width, least + (i + 1) * width];
    const [x1, x2] = [units.value(from, 'modulus'), units.value(to, 'modulus')];
    return {
      x: (x1 + x2) / 2,
      x1,
      x2,
      y,
      text: `${y} from ${units.number(from, 'modulus')} to ${units.text(to, 'modulus')}`,
    };
  });
  return {
    plot: {
      x: axis(`Modulus (${units.unit('modulus')})`),
      y: axis('Results', { grid: true, interval: 1 }),
      marks: [
        rectY(bins, {
          x1: 'x1',
          x2: 'x2',
          y: 'y',
          fill: palette.models.probability,
          stroke: palette.paper,
          strokeWidth: 0.5,
        }),
        ruleY([0]),
      ],
    },
    spots: bins,
    legend: [],
    note: '',
  };
}

function Preview({ table: { rows, firstData, headers } }: { table: Rows }): VNode {
  const data = rows
    .slice(firstData, firstData + PREVIEW.rows)
    .map((row) => row.slice(0, PREVIEW.columns).map((cell) => cell.slice(0, 30)));
  const head = filled(Math.max(...data.map((row) => row.length))).map(
    (_, c) => rows[headers[0]]?.[c]?.slice(0, 30) || `Column ${c + 1}`,
  );
  return <Table label="The first rows" table={{ head, rows: data, words: head.length }} />;
}

function Summary({
  fitted: { count, modulus, outsideChance, warnings, skipped },
}: {
  fitted: FitResult;
}): VNode {
  return (
    <div class="fitted">
      {typeof modulus === 'object' && (
        <p>
          <b>{count} results</b>, from {modulus.min} to {modulus.max}. A new specimen falls outside
          that range with a chance of {formatChance(outsideChance)}. The best fit is{' '}
          {modulus.distribution!.type}, with a mean from{' '}
          {(modulus.distribution!.mean as string[])
            .map((text) => text.replace(/^\S+/, (size) => formatNumber(Number(size))))
            .join(' to ')}{' '}
          (95% confidence).
        </p>
      )}
      {warnings.map((warning) => (
        <p class="problem">{warning}</p>
      ))}
      {skipped.length > 0 && (
        <details>
          <summary>Rows skipped: {skipped.length}</summary>
          <p class="lines">
            {skipped.map(({ row, reason }) => `Row ${row}: ${reason}`).join('\n')}
          </p>
        </details>
      )}
    </div>
  );
}

export function Results({ names, material, file, units, palette }: Props): VNode {
  const [input, setInput] = useState<string | Uint8Array>('');
  const [options, setOptions] = useState<ResultOptions>({});
  const [target, setTarget] = useState(material ?? names[names.length - 1]);
  async function load(chosen: File | undefined): Promise<void> {
    if (!chosen) return;
    setInput(new Uint8Array(await chosen.slice(0, LIMITS.tableBytes + 1).arrayBuffer()));
    setOptions({});
  }
  useEffect(() => void load(file), [file]);

  const table = useMemo(() => (input === '' ? {} : attempt(() => readTable(input))), [input]);
  const results = useMemo(
    () =>
      table.value ? attempt(() => readResults(table.value!, options)) : { problem: table.problem },
    [table, options],
  );
  const fitted = useMemo(() => results.value && fitResults(results.value), [results]);
  const question = (
    key: keyof ResultOptions,
    label: string,
    answers: [string, string][],
    found?: string,
  ): VNode => (
    <Choice
      label={label}
      value={options[key] ?? ''}
      options={[['', options[key] === undefined && found ? found : 'from the file'], ...answers]}
      onChange={(answer) => setOptions({ ...options, [key]: answer || undefined })}
    />
  );
  function apply({ modulus }: FitResult): void {
    if (target === NEW_MATERIAL) addMaterial('tested material', { modulus });
    else editBeam((scenario) => void (scenario.materials[target].modulus = modulus));
    closeDialog();
  }

  return (
    <Modal title="A modulus from test results">
      <div
        class="stack"
        onDrop={(event) => {
          if (!event.dataTransfer?.files.length) return;
          event.preventDefault();
          void load(event.dataTransfer.files[0]);
        }}
      >
        <label>
          Drop or choose a CSV file{' '}
          <input type="file" onChange={(event) => load(event.currentTarget.files?.[0])} />
        </label>
        <textarea
          aria-label="Pasted test results"
          rows={3}
          placeholder="…or paste a column here"
          value={typeof input === 'string' ? input : ''}
          onInput={(event) => setInput(event.currentTarget.value)}
        />
        {table.value && <Preview table={table.value} />}
        {table.value && (
          <div class="choices">
            {question(
              'column',
              'Column',
              table.value.columns.map(({ index, name }) => [String(index + 1), name]),
              results.value?.column,
            )}
            {question(
              'unit',
              'Unit',
              ['GPa', 'MPa', 'Pa', 'ksi', 'psi'].map((unit) => [unit, unit]),
              results.value?.unit,
            )}
            {question('decimal', 'Decimal mark', [
              ['.', 'point'],
              [',', 'comma'],
            ])}
          </div>
        )}
        <p class="problem" role="status">
          {results.problem}
        </p>
        {results.value && (
          <PlotCard
            id="histogram"
            title="Histogram"
            height={150}
            palette={palette}
            inputs={[results]}
            figure={() => histogram(results.value!.values, units, palette)}
          />
        )}
        {fitted && <Summary fitted={fitted} />}
        <div class="choices">
          <Target names={names} value={target} onChange={setTarget} />
          <button type="button" class="primary" disabled={!fitted} onClick={() => apply(fitted!)}>
            Use this modulus
          </button>
        </div>
      </div>
    </Modal>
  );
}
