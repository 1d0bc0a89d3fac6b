import type { VNode } from 'preact';
import type { Beam } from '../../problems/beam/beam.js';
import { clamp } from '../../numeric/vector.js';
import type { Point } from '../../report/drawing/shapes.js';
import { segmentName, shareText } from '../../report/tables.js';
import { rangeText, displacementName } from '../../report/words.js';
import type { Entry } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import { cutAt } from '../../uncertainty/uncertain.js';

interface Props {
  beam: Beam;
  entry: Entry;
  segment: number;
  at: Point;
  width: number;
  units: Display;
}

export function SegmentTip({ beam, entry, segment, at: [x, y], width, units }: Props): VNode {
  const { segments, response } = entry.detail.working;
  const { stress, part } = segments[segment];
  const { modulus } = beam.materials[beam.segments[segment].material];
  return (
    <div
      class="tip"
      role="tooltip"
      style={{ left: `${clamp(x, 115, width - 115)}px`, top: `${y}px` }}
    >
      <b>
        {segmentName(beam, segment)}, {units.text(entry.lengths[segment], 'span')}
      </b>
      <div>
        Modulus {rangeText(cutAt(modulus, 0), units, 'modulus')} {units.unit('modulus')}
      </div>
      <div>Stress {stress === undefined ? '–' : units.text(stress, 'stress')}</div>
      <div>
        {shareText(part, response.peak.value) || 'None'} of the worst {displacementName(beam)}
      </div>
    </div>
  );
}
