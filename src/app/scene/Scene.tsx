// The designs, one under another: to look at, turn, select and drag.
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Entry } from '../../studies/compare.js';
import { bestBy, clamp, cumulative } from '../../numeric/vector.js';
import { drawDesigns } from '../../report/drawing/draw.js';
import type { Drawing, Label, Point } from '../../report/drawing/shapes.js';
import { scaleNote, subjectOf } from '../../report/drawing/subjects.js';
import { drawingSvg } from '../../report/drawing/svg.js';
import { materialColour, type Palette } from '../../report/palette.js';
import type { Display } from '../../units/display.js';
import type { Shown } from '../state/designs.js';
import { setView } from '../state/store.js';
import { Swatch, useWidth } from '../view/parts.js';
import { Joints } from './Joints.js';
import { painter as solidPainter, type Painter } from './painter.js';
import { Picture } from './Picture.js';
import { FRONT, pictureHeight, projection, turned } from './projection.js';
import { SegmentTip } from './SegmentTip.js';
import { offerSnapshot } from './snapshot.js';

interface Props {
  shown: Shown;
  units: Display;
  palette: Palette;
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-0.1, 0],
  ArrowRight: [0.1, 0],
  ArrowUp: [0, -0.1],
  ArrowDown: [0, 0.1],
};
/** With more segments than this, only the selected design has handles. */
const MANY = 12;

/** Undefined without WebGL, or once its context is lost. */
function usePainter(): Painter | undefined {
  const [lost, setLost] = useState(false);
  const painter = solidPainter();
  useEffect(() => {
    const listening = new AbortController();
    painter?.canvas.addEventListener('webglcontextlost', () => setLost(true), listening);
    painter?.canvas.addEventListener('webglcontextrestored', () => setLost(false), listening);
    return () => listening.abort();
  }, [painter]);
  return lost ? undefined : painter;
}

function Stage({ shown, units, palette, drawing }: Props & { drawing: Drawing }): VNode {
  const { beam, entries, selected, live } = shown;
  const painter = usePainter();
  const [chosen, setOrbit] = useState(FRONT);
  const [pointer, setPointer] = useState<Point>();
  const press = useRef<{ at: Point; turning: boolean } | undefined>(undefined);
  const orbit = painter ? chosen : FRONT;
  const { width, rows, left, right } = drawing;
  const height = pictureHeight(drawing, orbit);
  const views = useMemo(() => rows.map((row) => projection(drawing, row, orbit)), [drawing, orbit]);
  // Turned, a beam would run through the notes at its far end.
  const labels = rows.flatMap((row, r) =>
    row.labels
      .filter((label) => orbit === FRONT || !label.aside)
      .map((label): Label => ({ ...label, at: views[r].place(label.at), tilt: views[r].tilt })),
  );
  const legend = beam.materials.map(({ name }, i) => ({ name, colour: materialColour(beam, i) }));
  const note = scaleNote(beam, drawing, units);
  useLayoutEffect(() => {
    offerSnapshot(() => ({
      width,
      height,
      picture: painter?.canvas ?? drawingSvg(drawing, false).text,
      labels,
      legend,
      note,
      ...palette,
    }));
    return () => offerSnapshot(undefined);
  });

  const within = (event: PointerEvent): Point => {
    const { left: x, top: y } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    return [event.clientX - x, event.clientY - y];
  };
  /** The row whose beam is nearest, and how far below its axis the point is. */
  function rowNear([x, y]: Point): { r: number; below: number } {
    const offsets = rows.map((row, r) => ({
      r,
      below: y - views[r].place([views[r].along(x), row.axis])[1],
    }));
    return bestBy(offsets, ({ below }) => -Math.abs(below));
  }
  function onPointerMove(event: PointerEvent): void {
    const [x, y] = within(event);
    const held = press.current;
    if (!held || !painter || (!held.turning && Math.hypot(x - held.at[0], y - held.at[1]) < 5))
      return setPointer([x, y]);
    press.current = { at: [x, y], turning: true };
    setPointer(undefined);
    setOrbit((now) => turned(now, (x - held.at[0]) / 400, (y - held.at[1]) / 200));
  }
  function onPointerUp(event: PointerEvent): void {
    const [x, y] = within(event);
    if (press.current?.turning === false) {
      setView({ selected: rows[rowNear([x, y]).r].id });
      setPointer([x, y]);
    }
  }
  function tip([x, y]: Point): VNode | undefined {
    const { r, below } = rowNear([x, y]);
    const position = ((views[r].along(x) - left) * beam.length) / (right - left);
    if (Math.abs(below) > 16 || position < 0 || position >= beam.length) return undefined;
    const { lengths } = entries[r];
    const segment = cumulative(lengths)
      .slice(0, -1)
      .findLastIndex((start) => start <= position);
    return (
      <SegmentTip
        beam={beam}
        entry={entries[r]}
        segment={segment}
        at={[x, y - below + 32]}
        width={width}
        units={units}
      />
    );
  }

  const chosenRow = rows[entries.indexOf(selected)];
  const hasHandles = (entry: Entry): boolean =>
    live && entry.role === 'own' && (beam.segments.length <= MANY || entry === selected);
  const draggable = beam.segments.length > 1 && entries.some(hasHandles);
  return (
    <>
      <div
        class="stage"
        style={{ height: `${height}px` }}
        role="group"
        aria-label="The beams. Arrow keys turn the view."
        tabIndex={0}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          press.current = { at: within(event), turning: false };
        }}
        onPointerMove={onPointerMove}
        onPointerUp={onPointerUp}
        onLostPointerCapture={() => (press.current = undefined)}
        onPointerOver={(event) => event.target !== event.currentTarget && setPointer(undefined)}
        onPointerLeave={(event) => event.pointerType === 'mouse' && setPointer(undefined)}
        onBlur={() => setPointer(undefined)}
        onKeyDown={(event) => {
          if (!Object.hasOwn(ARROWS, event.key)) return;
          event.preventDefault();
          setOrbit(turned(orbit, ...ARROWS[event.key]));
        }}
      >
        <div
          class="selection"
          hidden={orbit !== FRONT}
          style={{ top: `${chosenRow.top}px`, height: `${chosenRow.bottom - chosenRow.top}px` }}
        />
        <Picture drawing={drawing} orbit={orbit} painter={painter} />
        {labels.map(({ at: [x, y], text, colour, anchor, bold, tilt }) => (
          <span
            class={`label ${anchor}`}
            aria-hidden="true"
            style={{
              left: `${x}px`,
              top: `${y}px`,
              color: colour,
              rotate: tilt ? `${tilt}rad` : undefined,
              fontWeight: bold ? 600 : undefined,
            }}
          >
            {text}
          </span>
        ))}
        {entries.map(
          (entry, r) =>
            hasHandles(entry) && (
              <Joints
                key={entry.id}
                beam={beam}
                entry={entry}
                drawing={drawing}
                row={rows[r]}
                view={views[r]}
                units={units}
              />
            ),
        )}
        {pointer && tip(pointer)}
      </div>
      <p class="note legend">
        {legend.map(({ name, colour }) => (
          <span>
            <Swatch colour={colour} />
            {name}
          </span>
        ))}
        <span>
          {note} {draggable && 'Drag a ◆ to move a joint.'}{' '}
          {painter ? 'Drag elsewhere to turn.' : 'Drawn flat, as WebGL is not available.'}
        </span>
        {orbit !== FRONT && (
          <button type="button" class="link" onClick={() => setOrbit(FRONT)}>
            Reset view
          </button>
        )}
      </p>
    </>
  );
}

export function Scene({ shown, units, palette }: Props): VNode {
  const [host, width] = useWidth<HTMLDivElement>();
  const drawing = useMemo(() => {
    const subjects = shown.entries.map((entry) => subjectOf(shown.beam, entry, units, palette));
    return (
      width > 0 &&
      drawDesigns(shown.beam, subjects, {
        width,
        units,
        palette,
        zoom: clamp(Math.min(width / 1000, innerHeight / 740), 1, 1.5),
      })
    );
  }, [shown, units, palette, width]);
  return (
    <div class="scene" ref={host}>
      {drawing && <Stage shown={shown} units={units} palette={palette} drawing={drawing} />}
    </div>
  );
}
