// The designs, one under another: to look at, select and drag.
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { clamp } from '../../numeric/vector.js';
import { drawDesigns } from '../../report/drawing/draw.js';
import type { Drawing } from '../../report/drawing/shapes.js';
import {
  atWorst,
  scaleNote,
  drawnDesign,
  type DrawnDesign,
} from '../../report/drawing/subjects.js';
import { materialColour, type Palette } from '../../report/palette.js';
import type { Entry } from '../../studies/compare.js';
import type { Display } from '../../units/display.js';
import type { Shown } from '../state/designs.js';
import { Swatch, useWidth } from '../view/parts.js';
import {
  centred,
  depthAxis,
  HOME,
  isHome,
  MOST_ZOOM,
  partOf,
  zoomed,
  type Camera,
} from './camera.js';
import { ZOOM_STEP, type Move } from './gestures.js';
import { isCrowded, Joints } from './Joints.js';
import { Picture } from './Picture.js';
import './scene.css';
import { offerSnapshot } from './snapshot.js';
import { Stage } from './Stage.js';
import { usePainter } from './usePainter.js';
import { useWorstCase } from './useWorstCase.js';

interface Props {
  shown: Shown;
  units: Display;
  palette: Palette;
}

interface Seen {
  subjects: DrawnDesign[];
  drawing: Drawing;
  camera: Camera;
  move(move: Move): void;
}

/** With more segments than this, only the selected design has handles. */
const MANY = 12;

function ViewButtons({ camera, move }: Pick<Seen, 'camera' | 'move'>): VNode {
  const button = (name: string, sign: string, keys: string, idle: boolean, step: Move): VNode => (
    <button
      type="button"
      aria-label={name}
      title={`${name} (${keys})`}
      aria-disabled={idle}
      onClick={() => move(step)}
    >
      {sign}
    </button>
  );
  return (
    <span class="view-buttons">
      {button('Zoom out', '−', '−, Ctrl+wheel or pinch', camera.zoom === 1, (now) =>
        zoomed(now, 1 / ZOOM_STEP),
      )}
      {button('Zoom in', '+', '+, Ctrl+wheel or pinch', camera.zoom === MOST_ZOOM, (now) =>
        zoomed(now, ZOOM_STEP),
      )}
      {button('Reset view', 'Reset', '0', isHome(camera), () => HOME)}
    </span>
  );
}

function Designs({ shown, units, palette, ...seen }: Props & Seen): VNode {
  const { beam, entries, selected, live } = shown;
  const { subjects, drawing, camera, move } = seen;
  const painter = usePainter();
  const used = new Set(
    subjects.flatMap((subject) => subject.beam.segments.map(({ material }) => material)),
  );
  const legend = beam.materials
    .map(({ name }, i) => ({ name, colour: materialColour(beam, i) }))
    .filter((_, i) => used.has(i));
  const worst = subjects.some((subject) => subject.worst);
  const note = scaleNote(beam, drawing, units, worst);
  useLayoutEffect(() => {
    offerSnapshot({ drawing, solids: painter?.canvas, legend, note, palette });
    return () => offerSnapshot(undefined);
  });

  const free = beam.segments.filter(({ minLength, maxLength }) => minLength < maxLength).length > 1;
  const hasHandles = (entry: Entry): boolean =>
    free && live && entry.role === 'own' && (beam.segments.length <= MANY || entry === selected);
  const joints = isCrowded(beam, drawing)
    ? 'Zoom in to drag a joint.'
    : 'Drag a ◆ to move a joint.';
  const unmarked = subjects[0].allowed.length === 0 && beam.limits[0].kind === 'displacement';
  const hint = [
    camera.zoom > 1 && 'Drag to pan.',
    !worst && unmarked && 'Select a check to see its limit.',
    !worst && entries.some(hasHandles) && joints,
  ].find(Boolean);
  return (
    <>
      <Stage shown={shown} units={units} {...seen}>
        <Picture drawing={drawing} depth={depthAxis(camera)} painter={painter} />
        {entries.map(
          (entry, r) =>
            hasHandles(entry) && (
              <Joints
                key={entry.id}
                beam={beam}
                entry={entry}
                drawing={drawing}
                row={drawing.rows[r]}
                units={units}
                reveal={(share) => move((now) => centred(now, share))}
              />
            ),
        )}
      </Stage>
      <div class="scene-foot">
        <ViewButtons camera={camera} move={move} />
        <p class="note">
          {legend.map(({ name, colour }) => (
            <span class="material">
              <Swatch colour={colour} />
              {name}{' '}
            </span>
          ))}
          {note} {hint}
        </p>
      </div>
    </>
  );
}

export function Scene(props: Props): VNode {
  const { shown, units, palette } = props;
  const { check, working } = useWorstCase(shown);
  const { beam, entries, selected } = shown;
  const [host, width] = useWidth<HTMLDivElement>();
  const [camera, move] = useState(HOME);
  // Another member starts in full view.
  useLayoutEffect(() => move(HOME), [beam.name, beam.kind]);
  const subjects = useMemo(
    () =>
      entries.map((entry) => {
        const subject = drawnDesign(beam, entry, units, palette);
        return entry === selected && working ? atWorst(subject, check, working) : subject;
      }),
    [shown, units, palette, check, working],
  );
  const drawing = useMemo(() => {
    const tall = clamp(Math.min(width / 1000, innerHeight / 780), 1, 1.5);
    return (
      width > 0 &&
      drawDesigns(beam, subjects, { width, units, palette, tall, part: partOf(camera) })
    );
  }, [subjects, width, camera]);
  return (
    <div class="scene" ref={host}>
      {drawing && (
        <Designs {...props} subjects={subjects} drawing={drawing} camera={camera} move={move} />
      )}
    </div>
  );
}
