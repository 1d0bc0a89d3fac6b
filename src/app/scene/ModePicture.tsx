// A buckled shape or a mode of vibration, in three dimensions, with the real section.

import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Beam } from '../../problems/beam/beam.js';
import type { Working } from '../../problems/beam/working/working.js';
import { modeFaces } from '../../report/drawing/modeFaces.js';
import type { Palette } from '../../report/palette.js';
import { useWidth } from '../view/parts.js';

interface Props {
  /** With its choices made. */
  beam: Beam;
  lengths: number[];
  working: Working;
  palette: Palette;
}

const HEIGHT = 170;

export function ModePicture({ beam, lengths, working, palette }: Props): VNode {
  const [host, width] = useWidth<HTMLDivElement>();
  const faces = useMemo(
    () => (width > 0 ? modeFaces(beam, lengths, working, [width, HEIGHT], palette) : []),
    [working, width, palette],
  );
  const caption = working.buckled
    ? 'The buckled shape: the compressed edge moves sideways, and the section twists.'
    : 'The first mode of vibration.';
  return (
    <div class="scene" ref={host}>
      <svg class="mode" height={HEIGHT} role="img" aria-label={caption}>
        {faces.map(({ points, colour, stroke, dashed }) =>
          stroke ? (
            <polyline
              points={points.join(' ')}
              fill="none"
              stroke={colour}
              stroke-width={stroke}
              stroke-dasharray={dashed ? '4 3' : undefined}
            />
          ) : (
            <polygon points={points.join(' ')} fill={colour} stroke={colour} stroke-width="0.5" />
          ),
        )}
      </svg>
      <p class="note">{caption} It is not to scale.</p>
    </div>
  );
}
