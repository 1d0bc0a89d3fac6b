import { Markup } from '../markup.js';
import { LIGHT } from '../palette.js';

const { ink, muted, faint, danger } = LIGHT;

/** These have the same widths, so the pages break alike on any computer. */
const FONT = 'Arial, Helvetica, "Liberation Sans", sans-serif';

/** A user's text as a CSS string, in which no character can end it. */
const cssString = (text: string): string =>
  `"${text.replace(/[^A-Za-z0-9,.]/gu, (mark) => `\\${mark.codePointAt(0)!.toString(16).padStart(6, '0')} `)}"`;

/** It leaves the paper's size to the printer, and fits both A4 and Letter. */
export function sheetStyle(footer: string): Markup {
  const margin = `font: 8pt ${FONT}; color: ${muted};`;
  return new Markup(`
@page { margin: 11mm 12mm 14mm 16mm;
  @bottom-left { content: ${cssString(footer)}; ${margin} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); white-space: nowrap; ${margin} } }
body { font: 8pt/1.22 ${FONT}; color: ${ink}; background: #fff; max-width: 182mm; margin: 0 auto; padding: 0 2px; overflow-wrap: anywhere; }
@media screen { body { padding: 24px 12px; } }
h1 { font-size: 13pt; margin: 0 0 3pt; }
h1.appendix { break-before: page; margin-top: 14pt; }
h2 { font-size: 10pt; margin: 7pt 0 2pt; border-bottom: 1px solid ${ink}; }
h3 { font-size: 8.5pt; margin: 5pt 0 1pt; }
h2, h3, .lead { break-after: avoid; }
p, ul { margin: 2pt 0; } ul { padding-left: 13pt; } li { margin: 2pt 0; }
.note, figcaption { color: ${muted}; font-size: 7pt; } .note { break-before: avoid; }
table { border-collapse: collapse; width: 100%; margin: 3pt 0; font-size: 7.5pt; font-variant-numeric: tabular-nums; overflow-wrap: break-word; }
th, td { padding: 0.8pt 3pt; text-align: left; vertical-align: top; border-bottom: 1px solid #dde2e9; white-space: pre-line; }
th { vertical-align: bottom; border-bottom-color: ${faint}; }
th, tfoot td, .marked td { font-weight: 600; } tfoot { display: table-row-group; }
.number { text-align: right; } td.number { white-space: pre; }
tr, li, figure:not(.long), svg, .lead, .whole, section:not(:has(.long)), dl > div:not(:has(.long)) { break-inside: avoid; }
figure { margin: 5pt 0; } .envelopes { display: flex; flex-wrap: wrap; }
.envelopes figcaption { width: 100%; } svg { display: block; font-family: inherit; max-width: 100%; height: auto; }
.design { display: flex; flex-wrap: wrap; gap: 0 12pt; align-items: center; } .design > div { flex: 1 1 130mm; min-width: 0; }
.design figure { display: flex; flex-wrap: wrap; gap: 4pt 18pt; align-items: end; margin: 0 6pt 0 0; } .design svg { overflow: visible; }
dl { margin: 3pt 0; } dl > div { display: grid; grid-template-columns: 25mm minmax(0, 1fr); padding: 0.5pt 0; }
dl > div:first-child, dl > div:nth-last-child(2) { break-after: avoid; }
dt { color: ${muted}; } dd, dd p { margin: 0; } dd table { margin: 2pt 0; }
.title { table-layout: fixed; font-size: 8pt; }
.title td { border: 1px solid ${ink}; height: 19pt; }
sub { font-size: 80%; line-height: 0; }
.columns { columns: 2; column-gap: 6mm; font-size: 8pt; }
.columns dl { margin: 0; } .columns dl > div { display: block; padding: 0.4pt 0 0.4pt 3mm; }
.columns dt { float: left; margin: 0 1.5mm 0 -3mm; }
.columns section:has(.wide) { column-span: all; }
.columns table { font-size: 7pt; } .columns :is(th, td) { padding: 0.5pt 1.5pt; }
.columns section:not(:has(.wide)) { break-inside: auto; } .columns section:first-child h3 { margin-top: 0; }
.headline .note { font-weight: 400; }
.title span { display: block; font-size: 7pt; color: ${muted}; }
.verdict, .doubts { margin: 4pt 0; padding: 2pt 6pt; border: 1.5px solid ${ink}; break-inside: avoid; }
.verdict .headline { font-size: 11.5pt; font-weight: 600; } .doubts { border-color: #9a6700; }
.failing { color: ${danger}; font-weight: 600; } .passing { font-weight: 600; }
.swatch { display: inline-block; width: 7pt; height: 7pt; margin: 0 3pt 0 0; print-color-adjust: exact; }
@media screen and (max-width: 600px) { .columns { columns: 1; } dl > div { display: block; } table:not(.title) { display: block; overflow-x: auto; } }`);
}
