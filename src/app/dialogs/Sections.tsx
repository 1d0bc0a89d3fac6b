// A searchable list of sections, to pick one from or to tick several in.
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { foldSectionName, readSectionName } from '../../catalogue/sectionNames.js';
import { FAMILIES, FAMILY_TITLES, SECTION_SOURCE, sectionsOf } from '../../catalogue/sections.js';
import { sectionKey, type Section } from '../../fem/section.js';
import { groupIndices } from '../../numeric/vector.js';
import { createFindings, type Path } from '../../scenario/error.js';
import type {
  AnySection,
  BeamScenarioV3,
  FamilyEntry,
  SectionOption,
} from '../../scenario/format.js';
import { toSectionOptions } from '../../scenario/toSection.js';
import type { Display } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';
import { inPanelWords } from '../panel/wording.js';
import { sectionSummary } from '../panel/summaries.js';
import { valueAt } from '../state/patch.js';
import { isChoice, setSection } from '../state/sections.js';
import { Dropdown, Table } from '../view/parts.js';
import { closeDialog, Modal } from './Modal.js';
import './sections.css';
import { INCH } from '../../units/feetAndInches.js';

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
  const listed = FAMILIES.flatMap((family) => rowsOf({ family }, FAMILY_TITLES[family]));
  const own = rowsOf(present, 'Your own').filter(({ key }) =>
    listed.every((row) => row.key !== key),
  );
  return [...own, ...listed];
}

/** A whole family is written as that. */
function entryOf(rows: Row[]): AnySection {
  const oneOf = groupIndices(rows, ({ group }) => group).flatMap((members) => {
    const family = FAMILIES.find((one) => FAMILY_TITLES[one] === rows[members[0]].group);
    return family && sectionsOf(family).length === members.length
      ? [{ family }]
      : members.map(
          (r): SectionOption | FamilyEntry =>
            (rows[r].section.name ?? rows[r].section.written) as SectionOption,
        );
  });
  return oneOf.length > 1 ? { oneOf } : oneOf[0];
}

function matching(rows: Row[], search: string): Row[] {
  const [folded, plain] = [foldSectionName(search), search.trim().toLowerCase()];
  const found = rows.filter(
    ({ name, group }) =>
      foldSectionName(name).includes(folded) || group.toLowerCase().startsWith(plain),
  );
  // Another spelling, or a size that no family lists.
  return found.length > 0 ? found : rowsOf(search, 'Your own');
}

/** Tables of sections are in centimetres, or in inches. */
function tableOf(rows: Row[], units: Display): Parameters<typeof Table>[0]['table'] {
  const [unit, size] = units.system === 'SI' ? ['cm', 0.01] : ['in', INCH];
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
  const reading = readSectionName(search);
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
          <Dropdown
            label="Family"
            value={group}
            options={[['', 'All'], ...groups.map((name): [string, string] => [name, name])]}
            onChange={(name) => (setGroup(name), setSearch(''))}
          />
          <span class="note" role="status">
            {shown.length === 0 &&
              'problem' in reading &&
              inPanelWords(reading.problem, units.system)}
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
