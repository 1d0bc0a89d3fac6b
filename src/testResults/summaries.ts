// Which rows are summaries and not specimens. To drop a specimen is as bad as to keep a mean, so a row is
// dropped only on certain evidence. On less it is kept, and the user is asked.
import { quote } from '../units/quote.js';
import type { Label } from './labels.js';
import {
  equalled,
  including,
  NO_RESULTS,
  significand,
  type Moments,
  type Written,
} from './statistics.js';

/** A row with a number above zero. `r` is its index in the table. */
export type Entry = Written & Label & { r: number };
/** By the index of the row. */
export type Reasons = Map<number, string>;

/** The most rows that a summary without labels is taken to have. */
const LONGEST = 8;

/** A specimen can equal the mean by chance, but hardly a spread that lies far outside the results. */
function isSpread(entry: Entry, moments: Moments): boolean {
  const far = significand(entry.written) < 10 ? 5 : 2;
  return (
    (entry.value < moments.min / far || entry.value > moments.max * far) &&
    equalled(entry, moments).some((statistic) => statistic === 'sd' || statistic === 'cov')
  );
}

/** Rows that are named as a statistic of the group above them, or of all the specimens above. */
function namedRows(entries: Entry[]): Entry[] {
  const found: Entry[] = [];
  // "Average" is a grade if any row that has it is no average.
  const refuted = new Set<string>();
  let [group, all, follows] = [NO_RESULTS, NO_RESULTS, false];
  for (const entry of entries) {
    const { name, value } = entry;
    const borneOut =
      name && [group, all].some((moments) => equalled(entry, moments).includes(name.statistic));
    const summary: boolean =
      name?.evidence === 'certain' ||
      (borneOut === true && (follows || name!.evidence === 'likely')) ||
      ((follows || name !== undefined) && isSpread(entry, group));
    if (summary) found.push(entry);
    else {
      [group, all] = [including(follows ? NO_RESULTS : group, value), including(all, value)];
      if (name?.evidence === 'likely') refuted.add(name.text);
    }
    follows = summary;
  }
  return found.filter(({ name }) => name?.evidence !== 'likely' || !refuted.has(name.text));
}

/** The rows from `start` on that are a mean and a spread of some results, with other figures of theirs. */
function blockAt(entries: Entry[], start: number, moments: Moments): Entry[] {
  if (moments.count < 3) return [];
  let end = start;
  while (end < start + LONGEST && entries[end] && equalled(entries[end], moments).length > 0) end++;
  const block = entries.slice(start, end);
  const mean = block.findIndex((entry) => equalled(entry, moments).includes('mean'));
  const spread = block.map((entry) => isSpread(entry, moments)).lastIndexOf(true);
  if (mean < 0 || spread < 0) return [];
  // What follows these may be the first specimen of another group.
  return end === entries.length ? block : block.slice(0, Math.max(mean, spread) + 1);
}

function blockRows(entries: Entry[]): Entry[] {
  const found: Entry[] = [];
  let group = NO_RESULTS;
  for (let i = 0; i < entries.length; i++) {
    const block = blockAt(entries, i, group);
    group = including(group, entries[i].value);
    // If the block can as well start a row later, this row is a specimen.
    if (block.length === 0 || blockAt(entries, i + 1, group).length > 0) continue;
    found.push(...block);
    i += block.length - 1;
    group = NO_RESULTS;
  }
  return found;
}

export function findSummaries(entries: Entry[]): Reasons {
  const reasons: Reasons = new Map();
  const left = (): Entry[] => entries.filter(({ r }) => !reasons.has(r));
  for (const { r, name } of namedRows(entries))
    reasons.set(
      r,
      name
        ? `It is a summary (${quote(name.text)}), not a specimen.`
        : 'It follows a summary, and equals the spread of the specimens.',
    );
  // A block may stand below its specimens, or above them.
  for (const rows of [left, () => left().reverse()])
    for (const { r } of blockRows(rows()))
      reasons.set(r, 'It is in a block that equals the mean and the spread of the specimens.');
  return reasons;
}

/** Whether the last rows read like a mean and other figures of those above. Among numbered rows it takes three. */
function looksWorkedOut(last: Entry[], moments: Moments): boolean {
  const statistics = last.map((entry) => equalled(entry, moments));
  const distinct = new Set(statistics.map(([first]) => first)).size === last.length;
  return (
    moments.count >= 3 &&
    statistics[0].includes('mean') &&
    (last.some((entry) => isSpread(entry, moments)) ||
      (distinct &&
        statistics.every((found) => found.length > 0) &&
        (last.length >= 3 || last[0].odd !== false)))
  );
}

/** The other rows that may well be summaries, and why. */
export function findDoubts(entries: Entry[], summaries: Reasons): Reasons {
  const doubts: Reasons = new Map();
  const isSummary = entries.map(({ r }) => summaries.has(r));
  const lastInPattern = entries.map(({ odd }, i) => !odd && !isSummary[i]).lastIndexOf(true);
  const lastSummary = isSummary.lastIndexOf(true);
  const fewFollow = lastSummary > isSummary.indexOf(false) && entries.length - lastSummary <= 4;
  let [group, workedOut] = [NO_RESULTS, false];
  entries.forEach((entry, i) => {
    const { r, name, odd, value } = entry;
    if (isSummary[i]) return;
    if (isSummary[i - 1] && !odd) group = NO_RESULTS;
    const statistics = odd || name ? equalled(entry, group) : [];
    const isMean = odd && statistics.includes('mean');
    workedOut ||=
      entries.length - i <= LONGEST && lastSummary < i && looksWorkedOut(entries.slice(i), group);
    if (
      name &&
      (name.evidence === 'likely' || (odd !== false && statistics.includes(name.statistic)))
    )
      doubts.set(r, `It is labelled like a statistic (${quote(name.text)}).`);
    else if (isMean || (workedOut && i === entries.length - 1 && !doubts.has(entries[i - 1].r)))
      doubts.set(r, 'It equals the mean of the rows above it.');
    else if (workedOut) doubts.set(r, 'It may be a statistic of the rows above it.');
    else if (odd && i > lastInPattern) doubts.set(r, 'It is not labelled like the specimens.');
    else if (fewFollow && i > lastSummary && odd !== false) doubts.set(r, 'It follows a summary.');
    group = isMean ? NO_RESULTS : including(group, value);
  });
  return doubts;
}
