// A searchable list of sections, to pick one from or to tick several in.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { sectionKey, type Section } from '../../fem/section.js';
import { CHECK_SETS } from '../../scenario/checkSets.js';
import { createFindings, type Path } from '../../scenario/error.js';
import type { BeamScenarioV3, AnySection, SectionOption } from '../../scenario/format.js';
import { FAMILIES, SECTION_SOURCE, SECTIONS } from '../../scenario/sections/catalogue.js';
import { foldSectionName, unknownSection } from '../../scenario/sections/names.js';
import { toSectionOptions } from '../../scenario/toSection.js';
import { formatNumber, type Display } from '../../units/display.js';
import { inPanelWords } from '../panel/wording.js';
import { FAMILY_TITLES, sectionSummary } from '../panel/summaries.js';
import { valueAt } from '../state/patch.js';
import { isChoice, setSection } from '../state/sections.js';
import { Choice, Table } from '../view/parts.js';
import { closeDialog, Modal } from './Modal.js';
import './sections.css';

interface Row {
  key: string;
  name: string;
  group: string;
  section: Section;
}

function rowsOf(entry: AnySection | undefined, group: string): Row[] {
  const options = entry === undefined ? [] : toSectionOptions(entry, [], createFindings());
  return options
    .filter(({ section }) => section.height > 0)
    .map(({ section }) => ({
      key: sectionKey(section),
      name: section.name ?? sectionSummary({ shown: String }, section.written as SectionOption),
      group,
      section,
    }));
}

function allRows(present: AnySection | undefined): Row[] {
  const listed = [
    ...FAMILIES.flatMap((family) => rowsOf({ family }, FAMILY_TITLES[family])),
    ...rowsOf(CHECK_SETS.find(({ id }) => id === 'en-timber')!.section, 'Sawn joists'),
  ];
  const own = rowsOf(present, 'Your own').filter(({ key }) =>
    listed.every((row) => row.key !== key),
  );
  return [...own, ...listed];
}

/** A whole family is written as that. */
function entryOf(rows: Row[]): AnySection {
  const family = FAMILIES.find(
    (one) =>
      SECTIONS[one].length === rows.length &&
      rows.every(({ group }) => group === FAMILY_TITLES[one]),
  );
  const oneOf = rows.map(({ section }) => section.written as SectionOption);
  return family ? { family } : oneOf.length > 1 ? { oneOf } : oneOf[0];
}

function matching(rows: Row[], search: string): Row[] {
  const [folded, plain] = [foldSectionName(search), search.trim().toLowerCase()];
  return rows.filter(
    ({ name, group }) =>
      foldSectionName(name).includes(folded) || group.toLowerCase().startsWith(plain),
  );
}

/** Tables of sections are in centimetres, or in inches. */
function tableOf(rows: Row[], units: Display): Parameters<typeof Table>[0]['table'] {
  const [unit, size] = units.system === 'SI' ? ['cm', 0.01] : ['in', 0.0254];
  const small = units.unit('small');
  const power = (value: number | undefined, n: number): string =>
    value === undefined ? '–' : formatNumber(value / size ** n);
  return {
    words: 2,
    head: [
      'Tick',
      'Section',
      `Depth (${small})`,
      `Width (${small})`,
      `Area (${unit}²)`,
      `I (${unit}⁴)`,
      `${unit === 'in' ? 'S' : 'W'} (${unit}³)`,
    ],
    rows: rows.map(({ name, section }) => [
      '',
      name,
      units.number(section.height, 'small'),
      units.number(section.width, 'small'),
      power(section.area, 2),
      power(section.inertia, 4),
      power(section.sectionModulus, 3),
    ]),
  };
}

interface Props {
  scenario: BeamScenarioV3;
  path: Path;
  units: Display;
}

export function Sections({ scenario, path, units }: Props): VNode {
  const present = valueAt(scenario, path) as AnySection | undefined;
  const rows = useMemo(() => allRows(present), []);
  const [ticked, setTicked] = useState(
    isChoice(present) ? rowsOf(present, '').map(({ key }) => key) : [],
  );
  const [search, setSearch] = useState('');
  const groupsTicked = new Set(
    rows.flatMap(({ key, group }) => (ticked.includes(key) ? group : [])),
  );
  const [group, setGroup] = useState(groupsTicked.size === 1 ? [...groupsTicked][0] : '');
  // A search looks through every family.
  const shown = search.trim()
    ? matching(rows, search)
    : rows.filter((row) => !group || row.group === group);
  function use(chosen: Row[]): void {
    setSection(path, entryOf(chosen));
    closeDialog();
  }
  const cell = (r: number, column: number): VNode | undefined => {
    const { key, name } = shown[r];
    const toggle = (): void =>
      setTicked(ticked.includes(key) ? ticked.filter((one) => one !== key) : [...ticked, key]);
    if (column === 0)
      return (
        <input
          type="checkbox"
          aria-label={`Tick ${name}`}
          checked={ticked.includes(key)}
          onChange={toggle}
        />
      );
    return column === 1 ? (
      <button type="button" class="link" onClick={() => use([shown[r]])}>
        {name}
      </button>
    ) : undefined;
  };
  const groups = [...new Set(rows.map((row) => row.group))];
  return (
    <Modal title="Sections">
      <div class="stack sections">
        <p>Click a name to use that section, or tick several and let the app choose among them.</p>
        <div class="choices">
          <input
            type="text"
            aria-label="Search"
            placeholder={`Search, as in ${units.system === 'SI' ? 'IPE 200' : 'W12x26'}`}
            autofocus
            value={search}
            onInput={(event) => (setSearch(event.currentTarget.value), setGroup(''))}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || shown.length !== 1) return;
              event.preventDefault();
              use(shown);
            }}
          />
          <Choice
            label="Family"
            value={group}
            options={[['', 'All'], ...groups.map((name): [string, string] => [name, name])]}
            onChange={(name) => (setGroup(name), setSearch(''))}
          />
          <span class="note" role="status">
            {shown.length === 0 && inPanelWords(unknownSection(search), units.system)}
          </span>
        </div>
        <Table label="Sections to pick from" table={tableOf(shown, units)} cell={cell} />
        <div class="choices">
          <button
            type="button"
            class="primary"
            disabled={ticked.length === 0}
            onClick={() => use(rows.filter(({ key }) => ticked.includes(key)))}
          >
            {ticked.length === 1
              ? 'Use the one ticked'
              : `Choose among the ${ticked.length || 'sizes'} ticked`}
          </button>
          <button
            type="button"
            onClick={() => setTicked([...new Set([...ticked, ...shown.map(({ key }) => key)])])}
          >
            Tick all shown
          </button>
          <button type="button" disabled={ticked.length === 0} onClick={() => setTicked([])}>
            Clear the ticks
          </button>
        </div>
        <p class="note">{SECTION_SOURCE}</p>
      </div>
    </Modal>
  );
}
