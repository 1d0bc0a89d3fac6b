// The picture of the designs, and what the pointer and the keys do on it.
import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { oriented, type Drawing, type Point } from '../../report/drawing/shapes.js';
import { drawnSegments, type DrawnDesign } from '../../report/drawing/subjects.js';
import type { Display } from '../../units/display.js';
import type { Shown } from '../state/designs.js';
import { setView } from '../state/store.js';
import type { Camera } from './camera.js';
import { keyMove, presses, wheelMove, type Move } from './gestures.js';
import { SegmentTip } from './SegmentTip.js';

interface Props {
  shown: Shown;
  subjects: DrawnDesign[];
  drawing: Drawing;
  camera: Camera;
  move(move: Move): void;
  units: Display;
  children: ComponentChildren;
}

const px = (size: number): string => `${size}px`;

export function Stage({ shown, subjects, drawing, camera, move, units, children }: Props): VNode {
  const { beam, entries, selected } = shown;
  const { width, height, rows, left, right, upright } = drawing;
  const [pointer, setPointer] = useState<Point>();
  const held = useMemo(presses, []);
  const rowAt = (y: number): number =>
    Math.max(
      0,
      rows.findLastIndex(({ top }) => top <= y),
    );

  /** Along the members, and across them. */
  function within(event: MouseEvent): Point {
    const box = (event.currentTarget as HTMLElement).getBoundingClientRect();
    return oriented(drawing, [event.clientX - box.left, event.clientY - box.top]);
  }
  function take(event: Event, found: Move | undefined): void {
    if (!found) return;
    event.preventDefault();
    setPointer(undefined);
    move(found);
  }
  function onPointerMove(event: PointerEvent): void {
    const drag = held.move(event.pointerId, within(event), drawing, event.shiftKey);
    if (drag) take(event, drag);
    else setPointer(within(event));
  }
  function onPointerUp(event: PointerEvent): void {
    if (!held.up(event.pointerId)) return;
    setView({ selected: rows[rowAt(within(event)[1])].id });
    setPointer(within(event));
  }
  function tip([x, y]: Point): VNode | undefined {
    const r = rowAt(y);
    const position = ((x - left) * beam.length) / (right - left);
    const segment = drawnSegments(subjects[r]).find(
      ({ from, to }) => from <= position && position < to,
    );
    if (!segment || Math.abs(y - rows[r].axis) > 16) return undefined;
    return (
      <SegmentTip
        subject={subjects[r]}
        unfactored={entries[r].detail.working}
        segment={segment.i}
        at={upright ? [rows[r].axis, x + 16] : [x, rows[r].axis + 32]}
        width={width}
        units={units}
      />
    );
  }

  const { top, bottom } = rows[entries.indexOf(selected)];
  return (
    <div
      class="stage"
      style={{ height: px(height) }}
      role="group"
      aria-label="The beams. Plus and minus zoom, left and right arrows pan or turn the view, and 0 resets it."
      tabIndex={0}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        held.down(event.pointerId, within(event));
      }}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onLostPointerCapture={(event) => held.up(event.pointerId)}
      onPointerOver={(event) => event.target !== event.currentTarget && setPointer(undefined)}
      onPointerLeave={(event) => event.pointerType === 'mouse' && setPointer(undefined)}
      onBlur={() => setPointer(undefined)}
      onWheel={(event) => take(event, wheelMove(event, within(event), drawing, camera))}
      onKeyDown={(event) => take(event, keyMove(event, camera))}
    >
      <div
        class="selection"
        style={
          upright
            ? { left: px(top), width: px(bottom - top), top: 0, bottom: 0 }
            : { top: px(top), height: px(bottom - top) }
        }
      />
      {children}
      {pointer && tip(pointer)}
    </div>
  );
}
