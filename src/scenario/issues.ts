// Puts the schema's findings in plain words.
import type { core } from 'zod/mini';
import { quote } from '../units/quote.js';
import type { Path } from './error.js';
import { readNumber } from '../units/number.js';

const KINDS: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a plain number, such as 2.5',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'two values in [ ]',
  object: 'keys and values in { }',
  record: 'names and values in { }',
};

const oneOf = (values: readonly unknown[]): string =>
  values.map((value) => JSON.stringify(value)).join(' or ');

export function messageFor(issue: core.$ZodRawIssue): string {
  const { input } = issue;
  const lead =
    input === undefined
      ? 'This is missing. '
      : typeof input === 'string'
        ? `${quote(input)} will not do. `
        : '';
  switch (issue.code) {
    case 'invalid_type': {
      if (input === '' && issue.expected === 'number')
        return `This is empty. Give ${KINDS.number}.`;
      const reading =
        issue.expected === 'number' && typeof input === 'string' ? readNumber(input) : undefined;
      return `${reading && 'problem' in reading ? `${reading.problem}. ` : lead}Give ${KINDS[issue.expected] ?? issue.expected}.`;
    }
    case 'invalid_value':
      return `${lead}Give ${oneOf(issue.values)}.`;
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options)
        ? `Give ${oneOf(issue.options)}.`
        : 'This has no known form.';
    case 'too_small':
      return Number(issue.minimum) === 2
        ? 'Give one value, or two in [ ].'
        : 'This list is empty. Give at least one entry.';
    default:
      return 'Give one value, or two in [ ].';
  }
}

export interface Issue {
  path: Path;
  message: string;
  /** Whether a list or a group of keys is at fault, so that nothing within it can be read. */
  structural: boolean;
}

/** For a value that may take several forms, keeps the findings of the form that it most resembles. */
export function flatten(issue: core.$ZodIssue, base: Path = []): Issue[] {
  const path = [...base, ...(issue.path as Path)];
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    const fits = (issues: core.$ZodIssue[]): boolean =>
      issues.every((one) => one.code !== 'invalid_type' || one.path.length > 0);
    return (issue.errors.find(fits) ?? issue.errors[0]).flatMap((inner) => flatten(inner, path));
  }
  const leaf =
    issue.code === 'custom' ||
    (issue.code === 'invalid_type' && ['string', 'number', 'boolean'].includes(issue.expected));
  return [
    {
      path,
      message: issue.message,
      structural: !leaf && (issue.code !== 'invalid_value' || path.at(-1) === 'type'),
    },
  ];
}
