import type { VNode } from 'preact';
import { clamp } from '../../numeric/vector.js';
import { DISPLACEMENT } from '../../problems/beam/model/beam.js';
import type { Working } from '../../problems/beam/working/working.js';
import type { Point } from '../../report/drawing/shapes.js';
import type { DrawnDesign } from '../../report/drawing/subjects.js';
import { rangeText, sectionLabel } from '../../report/words.js';
import { cutAt } from '../../uncertainty/uncertain.js';
import type { Display } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';

interface Props {
  subject: DrawnDesign;
  /** Under all loads, unfactored. A subject at a check's worst case has its own. */
  unfactored: Working;
  segment: number;
  at: Point;
  width: number;
  units: Display;
}

export function SegmentTip({
  subject,
  unfactored,
  segment,
  at: [x, y],
  width,
  units,
}: Props): VNode {
  const { beam, lengths, worst } = subject;
  const { segments, place } = worst ?? unfactored;
  const { stress, part, modulus } = segments[segment];
  const { material, section } = beam.segments[segment];
  const { name, modulus: range } = beam.materials[material];
  const share = formatNumber(Math.round((1000 * part) / place.value) / 10);
  return (
    <div
      class="tip"
      role="tooltip"
      style={{ left: `${clamp(x, 115, width - 115)}px`, top: `${y}px` }}
    >
      <b>
        {segment + 1}. {name}, {units.text(lengths[segment], 'span')}
      </b>
      <div>{sectionLabel(section, units)}</div>
      <div>
        Modulus {rangeText(cutAt(range, 0), units, 'modulus')} {units.unit('modulus')}
        {worst && `, here ${units.text(modulus, 'modulus')}`}
      </div>
      {stress !== undefined && (
        <div>
          Stress {units.text(stress, 'stress')}{' '}
          {worst ? 'in this case' : `at the worst ${DISPLACEMENT[beam.kind]}`}
        </div>
      )}
      {place.result === 'displacement' && place.value !== 0 && (
        <div>
          {share}% of the worst {DISPLACEMENT[beam.kind]}
        </div>
      )}
    </div>
  );
}
