// Which rows are summaries and not specimens. There are three kinds of evidence: a word such as "Mean",
// a label that breaks the pattern of the others, and a value that equals a statistic of the others.
import { lazy, memo } from '../numeric/memo.js';
import { quote } from '../scenario/error.js';
import { isBlank, isNumeric, PLAIN_NUMBER } from './cells.js';
import { figuresOf, lastDigit, type Figures } from './statistics.js';
import type { Column, Table } from './table.js';
import { isPerson, summaryWord, type Statistic } from './vocabulary.js';

/** A row with a number in the chosen column, which is in the unit that it was written in. */
export interface Entry {
  r: number;
  written: string;
  value: number;
}

export interface Summaries {
  /** Why each is skipped, by the index of its row. */
  reasons: Map<number, string>;
  /** Rows that could be either. */
  doubts: { r: number; message: string }[];
}

interface Word {
  text: string;
  column: number;
  sense: 'sure' | Statistic;
}

type Name = keyof Figures;
const ALL: Name[] = ['mean', 'sd', 'cov', 'count', 'min', 'max', 'other'];
const MOMENTS: Name[] = ['mean', 'sd', 'cov'];
const NOUNS: Record<Name, string> = {
  mean: 'the mean',
  sd: 'the standard deviation',
  cov: 'the coefficient of variation',
  count: 'the number',
  min: 'the least',
  max: 'the greatest',
  other: 'a statistic',
};
/** The most rows that a summary without labels is taken to have. */
const LONGEST = 10;
/** As P5 and E0.05 are. */
const FRACTILE = /^\p{L}+[ _,]?(0[.,])?(0?5|95)$/u;

const SKIPPED = 'is not labelled like the specimens, so it was skipped. If it is one, keep it';

const stemOf = (label: string): string => label.replace(/\d+/g, '9');

/** Which of these statistics the entry equals, to the digits that it was written with. */
function equalled({ written, value }: Entry, figures: Figures, names: Name[]): Name | undefined {
  const tolerance = 0.501 * lastDigit(written, value) + 1e-5 * Math.abs(value);
  return names.find((name) =>
    figures[name].some((figure) => Math.abs(figure - value) <= tolerance),
  );
}

const equalsReason = (name: Name): string =>
  `It equals ${NOUNS[name]} of the other rows, so it is taken for a summary.`;

/** The nearest summary word of each row, unless it is a person's name or labels a figure beside the table. */
function wordsOf(
  { rows, columns }: Table,
  { index }: Column,
  entries: Entry[],
): (Word | undefined)[] {
  const searched = columns.filter((column) => column.index !== index && !isPerson(column.name));
  const senseOf = memo(summaryWord);
  return entries.map(({ r }) => {
    let found: Word | undefined;
    for (const { index: column } of searched) {
      const text = rows[r][column];
      if (text === undefined) break;
      if (text === '' || /^[a-z]{0,2}[-_ ]?[\d.,]+$/i.test(text)) continue;
      const sense = senseOf(text);
      if (!sense || (column > index && isNumeric(rows[r][column + 1]))) continue;
      if (sense === 'sure') return { text, column, sense };
      found ??= { text, column, sense };
    }
    return found;
  });
}

/** The column that numbers or letters the specimens, if there is one, and whether a label fits its pattern. */
function labelPattern(
  { rows, columns }: Table,
  { index }: Column,
  plain: Entry[],
): { column: number; fits(label: string): boolean } | undefined {
  const sample = plain.slice(0, 300);
  const most = (labels: string[]): boolean => labels.length > sample.length / 2;
  const candidates = columns.filter(
    (column) =>
      column.index !== index &&
      (column.kind === 'label' ||
        (column.index < index && column.kind !== 'other' && column.kind !== 'modulus')),
  );
  for (const { index: column } of candidates.slice(0, 5)) {
    const labels = sample.map(({ r }) => rows[r][column] ?? '');
    const numbered = labels.filter((label) => /\d/.test(label));
    const lettered = labels.filter((label) => /^\p{Lu}{1,2}$|^\p{Ll}$/u.test(label));
    const varied = (some: string[]): boolean =>
      most(some) && new Set(some).size >= Math.min(3, some.length);
    const bare =
      numbered.filter((label) => PLAIN_NUMBER.test(label)).length > 0.6 * numbered.length;
    const isOdd = (label: string): boolean =>
      new Set(numbered.filter((other) => other !== label).map(stemOf)).size === 1 &&
      stemOf(label) !== stemOf(numbered[0]);
    if (varied(numbered))
      return {
        column,
        fits: (label) =>
          /\d/.test(label) &&
          !(bare ? /%|^\p{L}{4}/u : /%/).test(label) &&
          !(FRACTILE.test(label) && isOdd(label)),
      };
    if (varied(lettered) && new Set(lettered).size === lettered.length)
      return { column, fits: (label) => label !== '' && label.length <= 3 };
  }
  return undefined;
}

/** Whether the entry has more decimals than any of the others, as a worked-out figure often has. */
function isFiner(entry: Entry, others: Entry[]): boolean {
  const digit = lastDigit(entry.written, entry.value);
  return others.every(
    (other) => other === entry || lastDigit(other.written, other.value) > 2 * digit,
  );
}

/** The last of the entries, where nothing but their values marks them as a summary of those before. */
function unlabelledEnd(
  entries: Entry[],
  longest: number,
  setApart: (entry: Entry) => boolean,
): { entry: Entry; name: Name }[] {
  const values = entries.map(({ value }) => value);
  for (let size = Math.min(longest, entries.length - 3); size > 0; size--) {
    const [body, end] = [entries.slice(0, -size), entries.slice(-size)];
    const figures = figuresOf(values.slice(0, -size));
    const names = end.map((entry) => equalled(entry, figures, ALL));
    if (names.includes(undefined) || new Set(end.map(({ value }) => value)).size < size - 1)
      continue;
    // A specimen can equal the mean by chance, but hardly the standard deviation.
    const spread = end.some((entry, i) => names[i] === 'sd' && entry.value < figures.min[0] / 2);
    const finer = isFiner(end[0], body);
    const starts =
      names[0] === 'mean' ||
      names[0] === 'sd' ||
      (names[0] === 'count' && size > 1) ||
      setApart(end[0]);
    const extremes =
      names.includes('min') &&
      names.includes('max') &&
      size >= 3 &&
      body.length >= 4 &&
      names[0] === 'mean';
    if (starts && (spread || extremes || (names.includes('mean') && (finer || setApart(end[0])))))
      return end.map((entry, i) => ({ entry, name: names[i]! }));
  }
  return [];
}

export function findSummaries(table: Table, column: Column, entries: Entry[]): Summaries {
  const { rows } = table;
  const words = wordsOf(table, column, entries);
  const pattern = labelPattern(
    table,
    column,
    entries.filter((_, i) => words[i]?.sense !== 'sure'),
  );
  const labelOf = (i: number): string => (pattern && rows[entries[i].r][pattern.column]) ?? '';
  const fitting = entries.map(
    (_, i) =>
      pattern &&
      pattern.fits(labelOf(i)) &&
      !(words[i]?.sense === 'sure' && words[i].column === pattern.column),
  );
  // A short word in a row that is labelled like any other is, until shown otherwise, someone's initials.
  const plain = entries.map(
    (_, i) =>
      fitting[i] !== false &&
      (!words[i] ||
        (fitting[i] === true && words[i].sense !== 'sure' && words[i].column !== pattern!.column)),
  );
  const [firstPlain, lastPlain] = [plain.indexOf(true), plain.lastIndexOf(true)];
  const afterGap = ({ r }: Entry): boolean => r > 0 && isBlank(rows[r - 1]);

  // A summary is of all the specimens, or of the run of them just above it or just below.
  const runs: number[][] = [[]];
  const runBefore = entries.map(({ value }, i) => {
    if (plain[i] && i > 0 && !plain[i - 1]) runs.push([]);
    if (plain[i]) runs.at(-1)!.push(value);
    return runs.length - 1;
  });
  const figuresOfRun = memo((run: number) =>
    runs[run]?.length >= 2 ? [figuresOf(runs[run])] : [],
  );
  const ofAll = lazy(() => (lastPlain > firstPlain ? [figuresOf(runs.flat())] : []));
  const statistic = (i: number, names: Name[]): Name | undefined =>
    [...figuresOfRun(runBefore[i]), ...ofAll(), ...(words[i] ? figuresOfRun(runBefore[i] + 1) : [])]
      .map((figures) => equalled(entries[i], figures, names))
      .find(Boolean);

  const reasons = new Map<number, string>();
  const doubts: Summaries['doubts'] = [];
  const isSummary = (i: number): boolean => reasons.has(entries[i]?.r);
  const otherwiseEmpty = memo((c: number) => entries.every(({ r }, i) => !plain[i] || !rows[r][c]));
  const uses = new Map<string, number>();
  for (const word of words) if (word) uses.set(word.text, (uses.get(word.text) ?? 0) + 1);

  function wordMarksSummary(i: number, { text, column: c, sense }: Word): boolean {
    if (fitting[i] === false) return true;
    const endsRun = !plain[i + 1] || i < firstPlain;
    if (sense !== 'sure')
      return (!fitting[i] && isSummary(i - 1)) || (endsRun && statistic(i, [sense]) !== undefined);
    if (c < column.index && otherwiseEmpty(c)) return true;
    // "Average" may be a grade, and a remark may speak of the mean.
    if (fitting[i])
      return (
        (endsRun || isSummary(i - 1)) &&
        statistic(i, isSummary(i - 1) ? ALL : ['mean', 'sd']) !== undefined
      );
    const atAnEnd = i > lastPlain || i < firstPlain;
    const alone =
      uses.get(text) === 1 && (c < column.index || (atAnEnd && text.split(' ').length <= 2));
    return alone || isSummary(i - 1) || statistic(i, ALL) !== undefined;
  }

  // Where labels are often left out, as under a merged cell, a missing one says nothing.
  const inner = [...entries.keys()].filter(
    (i) => i > firstPlain && i < lastPlain && !plain[i] && !words[i] && labelOf(i) === '',
  );
  const gapsAreUsual =
    inner.filter((i) => !statistic(i, ALL)).length > inner.length / 2 && inner.length > 1;

  /** Whether a last row goes on with the summary above it: its label is like no other, so it starts no new group. */
  function continuesSummary(i: number): boolean {
    if (!isSummary(i - 1) || entries.length - i > (pattern ? LONGEST : 3) || i <= firstPlain)
      return false;
    if (words.slice(i).some((word) => word && uses.get(word.text)! > 1)) return false;
    const stemAt = (k: number): string => stemOf(rows[entries[k].r][pattern?.column ?? 0] ?? '');
    return /\p{L}/u.test(stemAt(i)) && entries.every((_, k) => k === i || stemAt(k) !== stemAt(i));
  }

  entries.forEach(({ r }, i) => {
    const word = words[i];
    const doubt = (message: string): void => void doubts.push({ r, message });
    if (plain[i]) {
      if (!continuesSummary(i)) return;
      reasons.set(r, 'It follows a summary and is not labelled like the specimens.');
      return doubt(SKIPPED);
    }
    if (word) {
      if (wordMarksSummary(i, word))
        reasons.set(r, `It is a summary (${quote(word.text)}), not a specimen.`);
      else if (word.sense === 'sure' || i > lastPlain)
        doubt(`has ${quote(word.text)}, but its value is no summary of the others, so it was used`);
      return;
    }
    const label = labelOf(i);
    if (label === '' && gapsAreUsual && !afterGap(entries[i])) return;
    const last = i > lastPlain;
    const name = statistic(
      i,
      isSummary(i - 1) || (label !== '' && (last || i < firstPlain)) ? ALL : MOMENTS,
    );
    // By chance, a specimen with an odd label can equal anything within the range of the others.
    const byChance =
      name !== 'sd' &&
      name !== 'cov' &&
      label !== '' &&
      !isSummary(i - 1) &&
      plain[i + 1] !== false &&
      !isFiner(entries[i], entries.slice(0, 300));
    if (name && !(byChance && i < firstPlain)) {
      reasons.set(r, equalsReason(name));
      if (byChance) doubt(SKIPPED);
    } else if (last && (label !== '' || isSummary(i - 1) || afterGap(entries[i]))) {
      reasons.set(
        r,
        `Its label (${quote(label)}) breaks the pattern of the others, so it is taken for a summary.`,
      );
      if (!isSummary(i - 1)) doubt(SKIPPED);
    } else doubt('is not labelled like the other specimens, but it was used');
  });

  const left = entries.filter(({ r }) => !reasons.has(r));
  const labelled = new Set(entries.filter((_, i) => fitting[i]).map(({ r }) => r));
  const width = (r: number): number => rows[r].filter((cell) => cell !== '').length;
  const setApart = (entry: Entry): boolean =>
    !labelled.has(entry.r) &&
    (afterGap(entry) || left.slice(0, 3).every(({ r }) => width(r) > width(entry.r)));
  const top = unlabelledEnd([...left.slice(2), ...left.slice(0, 2)], 2, () => false).filter(
    (_, __, found) => found.length === 2 && found[1].name === 'sd',
  );
  for (const { entry, name } of top.length > 0 ? top : unlabelledEnd(left, LONGEST, setApart))
    reasons.set(entry.r, equalsReason(name));
  const final = left.at(-1);
  if (
    left.length > 4 &&
    reasons.size === 0 &&
    !labelled.has(final!.r) &&
    equalled(final!, figuresOf(left.slice(0, -1).map(({ value }) => value)), ['mean'])
  )
    doubts.push({
      r: final!.r,
      message:
        'equals the mean of the rows above it, but it was used. If it is their mean, remove it',
    });
  return { reasons, doubts };
}
