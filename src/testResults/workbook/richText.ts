// The text of a cell, which may be made of runs in different fonts.
import { isOn, type Visitor } from './xml.js';

export interface Run {
  text: string;
  /** Absent when the run has the font of its cell. */
  struck?: boolean;
}

const LEVEL = '0123456789+-−()abcdefghijklmnoprstuvwxyz';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ';

/** Hands over the runs of each string, shared or inline, without its phonetic guides. */
export function runVisitor(take: (runs: Run[]) => void): Required<Visitor> {
  let runs: Run[] = [];
  let font: { struck?: boolean; raised?: boolean } = {};
  let [reading, phonetic] = [false, false];
  return {
    open(name, attributes) {
      if (name === 'si' || name === 'is') runs = [];
      else if (name === 'rPr') font = { struck: false };
      else if (name === 'strike') font.struck = isOn(attributes().val ?? '1');
      else if (name === 'vertAlign') font.raised = attributes().val === 'superscript';
      phonetic ||= name === 'rPh';
      reading = name === 't' && !phonetic;
    },
    text(escaped) {
      if (!reading) return;
      const text = escaped.replace(/_x([\dA-F]{4})_/g, (_, code) =>
        String.fromCharCode(parseInt(code, 16)),
      );
      const raise = (sign: string): string => RAISED[LEVEL.indexOf(sign.toLowerCase())] ?? sign;
      runs.push({ text: font.raised ? text.replace(/./g, raise) : text, struck: font.struck });
    },
    close(name) {
      reading = false;
      if (name === 'r') font = {};
      else if (name === 'rPh') phonetic = false;
      else if (name === 'si' || name === 'is') take(runs);
    },
  };
}

/** What is left standing, as when a reading was corrected; or else all the text, as struck through. */
export function showRuns(runs: Run[], cellStruck: boolean): [string, 'struck'?] {
  const join = (some: Run[]): string => some.reduce((whole, { text }) => whole + text, '').trim();
  const standing = join(runs.filter(({ struck = cellStruck }) => !struck));
  return standing ? [standing] : [join(runs), 'struck'];
}
