// A few words for the title of a closed folder.
import type { AnySection } from '../../scenario/format.js';
import type { Fields } from './fields.js';

export function sectionSummary({ shown }: Pick<Fields, 'shown'>, entry?: AnySection): string {
  if (entry === undefined) return 'by segment';
  if (typeof entry !== 'object') return String(entry);
  if ('family' in entry) return `any ${entry.family}`;
  if ('oneOf' in entry) return `one of ${entry.oneOf.length}`;
  const { area, inertia, width, height, diameter, wall, web } = entry;
  const sizes = [width, height, diameter, wall].flatMap((size) =>
    size ? shown(size, 'small') : [],
  );
  if (sizes.length === 0) return area ? shown(area, 'area') : shown(inertia, 'inertia');
  const text = sizes.join(' × ').replace(/ (\S+)(?= × .* \1$)/g, '');
  return `${diameter ? 'Ø' : web ? 'I ' : ''}${text}`;
}
