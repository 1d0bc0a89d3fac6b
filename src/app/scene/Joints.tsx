// The handles with which a user's design is changed on the beam itself.
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { clamp, cumulative, extent } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { oriented, type Drawing, type DrawnRow } from '../../report/drawing/shapes.js';
import { entryName } from '../../report/words.js';
import type { Entry } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import { setDesign } from '../state/designs.js';
import { endGesture } from '../state/history.js';
import { moveJoint } from '../state/lengths.js';
import { setView, state } from '../state/store.js';
import { ownIndex } from '../state/view.js';

interface Props {
  beam: Beam;
  entry: Entry;
  drawing: Drawing;
  row: DrawnRow;
  units: Display;
  /** Brings a position into view, as a share of the beam's length. */
  reveal(share: number): void;
}

/** In steps of a hundredth of the beam; Shift makes them ten times finer. */
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -1000,
  End: 1000,
};

/** Whether the joints stand too close for the pointer to tell them apart. The keyboard still reaches each. */
export const isCrowded = ({ segments }: Beam, { left, right }: Drawing): boolean =>
  Math.abs(right - left) / segments.length < 18;

export function Joints({ beam, entry, drawing, row, units, reveal }: Props): VNode {
  const { left, right, width, home, upright } = drawing;
  const view = upright ? extent(home) : [0, width];
  const along = ({ clientX, clientY }: PointerEvent): number =>
    oriented(drawing, [clientX, clientY])[0];
  const grip = useRef<{ lengths: number[]; pointer: number; position: number } | undefined>(
    undefined,
  );
  const scale = (right - left) / beam.length;
  const positions = cumulative(entry.lengths).slice(1, -1);
  // A round number in the unit shown, of about a pixel.
  const snap = units.toSI(
    10 **
      Math.floor(
        Math.log10(units.value(beam.length, 'span') / Math.max(300, Math.abs(right - left) / 3)),
      ),
    'span',
  );

  function move(joint: number, lengths: number[], position: number): void {
    if (state().view.selected !== entry.id) setView({ selected: entry.id });
    setDesign(
      ownIndex(entry.id)!,
      moveJoint(beam.segments, lengths, joint, Math.round(position / snap) * snap),
      `${entry.id} joint ${joint}`,
    );
  }
  function release(): void {
    grip.current = undefined;
    endGesture();
  }

  const handle = (position: number, joint: number): VNode => {
    const x = left + scale * position;
    const [pageX, pageY] = oriented(drawing, [x, row.axis]);
    const outside = x < view[0] - 1 || x > view[1] + 1;
    const keepInView = (): void => {
      if (outside) reveal(position / beam.length);
    };
    return (
      <div
        class={isCrowded(beam, drawing) || (upright && outside) ? 'joint crowded' : 'joint'}
        role="slider"
        tabIndex={0}
        style={{ left: `${pageX}px`, top: `${upright ? clamp(pageY, view[0], view[1]) : pageY}px` }}
        aria-orientation={upright ? 'vertical' : undefined}
        aria-label={`Joint ${joint + 1} of ${entryName(entry)}`}
        aria-valuemin={0}
        aria-valuemax={units.value(beam.length, 'span')}
        aria-valuenow={Number(units.number(position, 'span', 6))}
        aria-valuetext={units.text(position, 'span')}
        onPointerDown={(event) => {
          event.stopPropagation();
          event.currentTarget.setPointerCapture(event.pointerId);
          grip.current = { lengths: entry.lengths, pointer: along(event), position };
        }}
        onPointerMove={(event) => {
          event.stopPropagation();
          if (grip.current)
            move(
              joint,
              grip.current.lengths,
              grip.current.position + (along(event) - grip.current.pointer) / scale,
            );
        }}
        onLostPointerCapture={release}
        onFocus={keepInView}
        onKeyUp={keepInView}
        onBlur={endGesture}
        onKeyDown={(event) => {
          if (!Object.hasOwn(KEY_STEPS, event.key)) return;
          event.preventDefault();
          event.stopPropagation();
          // On a bar that hangs from its start, up is towards the start.
          const sense = upright && right > left && /Up|Down/.test(event.key) ? -1 : 1;
          move(
            joint,
            entry.lengths,
            position +
              sense *
                KEY_STEPS[event.key] *
                Math.max(snap, beam.length / (event.shiftKey ? 1000 : 100)),
          );
        }}
      />
    );
  };
  return <>{positions.map(handle)}</>;
}
