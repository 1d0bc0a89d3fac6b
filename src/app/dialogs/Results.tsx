// From a file or a pasted column of test results to a material's modulus.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Reading } from '../../../workers/results.js';
import type { FitResult, RowQuestion } from '../../api/fit.js';
import type { Palette } from '../../report/palette.js';
import type { ResultOptions } from '../../testResults/results.js';
import type { Display } from '../../units/display.js';
import { formatChance, formatNumber } from '../../units/format.js';
import { PlotCard } from '../plots/PlotCard.js';
import { editBeam } from '../state/edit.js';
import { addMaterial } from '../state/materials.js';
import { Dropdown } from '../view/parts.js';
import { histogram, probabilityPlot } from './fitFigures.js';
import { closeDialog, Modal, NEW_MATERIAL, Target } from './Modal.js';
import { ResultRows } from './ResultRows.js';
import './testResults.css';
import { useReader } from './useReader.js';

interface Props {
  names: string[];
  material?: string;
  file?: File;
  units: Display;
  palette: Palette;
}

type Fitted = NonNullable<Reading['fitted']>;
type Options = Omit<ResultOptions, 'where'> & { where?: Record<string, string> };

interface Asking {
  options: Options;
  onChange(options: Options): void;
}

const UNITS = [
  'GPa',
  'MPa',
  'kPa',
  'Pa',
  'ksi',
  'psi',
  '10^6 psi',
  '10^4 MPa',
  '10^5 MPa',
  'kN/cm^2',
  'kgf/cm^2',
  'kgf/mm^2',
];
const same = (text: string): [string, string] => [text, text];

function Questions({
  reading: { sheets, sheet, columns, fitted },
  options,
  onChange,
}: Asking & { reading: Reading }): VNode {
  const question = (
    key: 'sheet' | 'column' | 'unit' | 'decimal',
    label: string,
    answers: [string, string][],
    found?: string,
  ): VNode => (
    <Dropdown
      label={label}
      value={options[key] ?? ''}
      options={[['', options[key] === undefined && found ? found : 'from the file'], ...answers]}
      // Another sheet is another table, to which the other answers do not apply.
      onChange={(answer) =>
        onChange({ ...(key !== 'sheet' && options), [key]: answer || undefined })
      }
    />
  );
  return (
    <>
      {sheets.length > 1 && question('sheet', 'Sheet', sheets.map(same), sheet)}
      {columns && question('column', 'Column', columns, fitted?.result.column)}
      {columns && question('unit', 'Unit', UNITS.map(same), fitted?.readIn)}
      {columns &&
        question('decimal', 'Decimal mark', [
          ['.', 'point'],
          [',', 'comma'],
        ])}
    </>
  );
}

/** The conditions on the rows, each of which can be removed, and a list from which to add one. */
function Filters({ fitted, options, onChange }: Asking & { fitted?: Fitted }): VNode | null {
  const { where = {} } = options;
  const conditions = (fitted?.filters ?? []).flatMap(({ name, key, values }) =>
    values.map((value) => ({ name, key, value })),
  );
  const set = (next: Record<string, string>): void => onChange({ ...options, where: next });
  if (conditions.length + Object.keys(where).length === 0) return null;
  return (
    <>
      <Dropdown
        label="Only rows where"
        value=""
        options={[
          ['', 'choose…'],
          ...conditions.map(({ name, value }, i): [string, string] => [
            String(i),
            `${name} is ${value || 'empty'}`,
          ]),
        ]}
        onChange={(i) =>
          i && set({ ...where, [conditions[Number(i)].key]: conditions[Number(i)].value })
        }
      />
      {Object.entries(where).map(([key, value]) => (
        <button
          type="button"
          aria-label={`Remove the condition ${key} is ${value}`}
          onClick={() =>
            set(Object.fromEntries(Object.entries(where).filter(([other]) => other !== key)))
          }
        >
          {key} is {value || 'empty'} ×
        </button>
      ))}
    </>
  );
}

/** The options, with these rows used or left out. */
function deciding(options: Options, rows: number[], use: boolean): Options {
  const decided = new Set(rows);
  const [keep, skip] = [options.keep, options.skip].map((list = []) =>
    list.filter((row) => !decided.has(row)),
  );
  return {
    ...options,
    keep: use ? [...keep, ...rows] : keep,
    skip: use ? skip : [...skip, ...rows],
  };
}

function RowTickBox({
  question: { rows, text, option },
  options,
  onChange,
}: Asking & { question: RowQuestion }): VNode {
  const chosen = new Set(options[option]);
  const ticked = rows.filter((row) => chosen.has(row)).length;
  const them = rows.length === 1 ? 'it' : 'them';
  return (
    <p class="doubt">
      {text}{' '}
      <label>
        <input
          type="checkbox"
          checked={ticked === rows.length}
          indeterminate={ticked > 0 && ticked < rows.length}
          onChange={({ currentTarget: { checked } }) =>
            onChange(deciding(options, rows, checked === (option === 'keep')))
          }
        />
        {option === 'skip' ? `Leave ${them} out` : `Use ${them} all the same`}
      </label>
    </p>
  );
}

function Summary({
  fitted: { result, questions, skips, split },
  options,
  onChange,
}: Asking & { fitted: Fitted }): VNode {
  const { count, modulus, outsideChance, warnings, fifthPercentile } = result;
  const type: string | false = typeof modulus === 'object' && modulus.distribution!.type;
  return (
    <div class="fitted">
      {typeof modulus === 'object' && (
        <p>
          <b>{count} results</b>, from {modulus.min} to {modulus.max}. A new specimen falls outside
          that range with a chance of {formatChance(outsideChance)}.{' '}
          {type === 'empirical'
            ? 'No family fits the lower tail, so the distribution is empirical: that of the results themselves'
            : `The best fit is ${type}`}
          , with a mean from{' '}
          {(modulus.distribution!.mean as string[])
            .map((text) => text.replace(/^\S+/, (size) => formatNumber(Number(size))))
            .join(' to ')}{' '}
          (95% confidence). The 5th percentile is {fifthPercentile!.data} in the results and{' '}
          {fifthPercentile!.fitted} in the fit.
        </p>
      )}
      {questions.map((question) => (
        <RowTickBox question={question} options={options} onChange={onChange} />
      ))}
      {split && (
        <p class="doubt">
          {split.text}:
          {split.groups.slice(0, 8).map(({ value }) => (
            <button
              type="button"
              onClick={() =>
                onChange({ ...options, where: { ...options.where, [split.column]: value } })
              }
            >
              Only {value || 'the empty'}
            </button>
          ))}
        </p>
      )}
      {warnings.map((warning) => (
        <p class="doubt">{warning}</p>
      ))}
      {skips.length > 0 && (
        <details>
          <summary>Why rows were skipped</summary>
          <p class="lines">{skips.map((line) => `Skipped ${line}`).join('\n')}</p>
        </details>
      )}
    </div>
  );
}

function FitPlots({
  fitted,
  units,
  palette,
}: {
  fitted: Fitted;
  units: Display;
  palette: Palette;
}): VNode {
  const { sorted, number } = fitted;
  const shared = { height: 165, palette, inputs: [fitted] };
  return (
    <div class="fit-plots">
      <PlotCard
        id="histogram"
        title="Histogram"
        {...shared}
        figure={() => histogram({ sorted, number, units, palette })}
      />
      {number && (
        <PlotCard
          id="fit"
          title="The results against the fit"
          {...shared}
          figure={() => probabilityPlot({ sorted, number, units, palette })}
        />
      )}
    </div>
  );
}

export function Results({ names, material, file, units, palette }: Props): VNode {
  const [input, setInput] = useState<string | File>(file ?? '');
  const [options, setOptions] = useState<Options>({});
  const [target, setTarget] = useState(material ?? names[names.length - 1]);
  function load(chosen: File | undefined): void {
    if (!chosen || chosen === input) return;
    setInput(chosen);
    setOptions({});
  }
  useEffect(() => load(file), [file]);
  function paste(text: string): void {
    // Other answers outlast an edit of pasted text, but the numbers of rows do not.
    setOptions(typeof input === 'string' ? { ...options, keep: undefined, skip: undefined } : {});
    setInput(text);
  }

  const answer = useReader(input, options);
  const busy = input !== '' && (answer?.input !== input || answer.options !== options);
  const { fitted, question } = answer?.reading ?? {};
  const asking = { options, onChange: setOptions };
  function apply({ modulus }: FitResult): void {
    if (target === NEW_MATERIAL) addMaterial('tested material', { modulus });
    else editBeam((scenario) => void (scenario.materials[target].modulus = modulus));
    closeDialog();
  }

  return (
    <Modal title="A modulus from test results">
      <div
        class="stack test-results"
        aria-busy={busy}
        onDrop={(event) => {
          if (!event.dataTransfer?.files.length) return;
          event.preventDefault();
          load(event.dataTransfer.files[0]);
        }}
      >
        <div class="source">
          <label class="file">
            <span>
              {typeof input === 'string'
                ? 'Drop or choose a CSV file or an .xlsx workbook'
                : input.name}
            </span>
            <input
              type="file"
              aria-label="File of test results"
              onChange={(event) => load(event.currentTarget.files?.[0])}
            />
          </label>
          <textarea
            aria-label="Pasted test results"
            rows={2}
            placeholder="…or paste a column here"
            value={typeof input === 'string' ? input : ''}
            onInput={(event) => paste(event.currentTarget.value)}
          />
        </div>
        <div class="choices">
          {answer && <Questions reading={answer.reading} {...asking} />}
          {answer && <Filters fitted={fitted} {...asking} />}
        </div>
        <p class={question && !busy ? 'doubt' : 'note'} role="status">
          {busy ? (answer?.input === input ? '' : 'Reading…') : question?.message}
        </p>
        {fitted && <Summary fitted={fitted} {...asking} />}
        {answer?.reading.columns && (
          <ResultRows
            answer={answer}
            options={options}
            onUse={(row, use) => setOptions(deciding(options, [row], use))}
          />
        )}
        {fitted && <FitPlots fitted={fitted} units={units} palette={palette} />}
        <div class="choices finish">
          <Target names={names} value={target} onChange={setTarget} />
          <button
            type="button"
            class="primary"
            disabled={!fitted || busy}
            onClick={() => apply(fitted!.result)}
          >
            Use this modulus
          </button>
        </div>
      </div>
    </Modal>
  );
}
