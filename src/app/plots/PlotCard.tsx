// A plot with its legend, tooltips and export. The pointer and the arrow keys reach the same spots.
import { plot } from '@observablehq/plot';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Design } from '../../decision/core/design.js';
import { bestBy, clamp } from '../../numeric/vector.js';
import type { Palette } from '../../report/palette.js';
import { formatNumber } from '../../units/format.js';
import { pickDesign } from '../state/designs.js';
import { state } from '../state/store.js';
import type { Term } from '../view/glossary.js';
import { Help, useWidth } from '../view/parts.js';
import { download } from '../work/files.js';
import { standaloneSvg } from './exportSvg.js';
import type { Figure, Spot } from './figure.js';
import { drawInTurn } from './turns.js';

interface Props {
  id: string;
  title: string;
  help?: Term;
  palette: Palette;
  /** Undefined while there is nothing to draw yet, and the reason if there will not be. */
  figure(): Figure | string | undefined;
  waiting?: string;
  /** The figure is made again when one of these changes. */
  inputs: unknown[];
  /** Whether it shows an earlier scenario. */
  old?: boolean;
  height?: number;
  children?: ComponentChildren;
}

type Placed = Spot & { left: number; top: number };

const REACH = 40;

function takeDesign(design: Design): void {
  const count = state().answer!.beam.segments.length;
  pickDesign(design.slice(0, count), design.slice(count));
}

export function PlotCard({
  id,
  title,
  help,
  palette,
  figure,
  waiting = 'Working…',
  inputs,
  old,
  height = 230,
  children,
}: Props): VNode {
  const [host, width] = useWidth<HTMLDivElement>();
  const [drawn, setDrawn] = useState<Omit<Figure, 'spots'> & { spots: Placed[]; old?: boolean }>();
  const [reason, setReason] = useState<string>();
  const [cursor, setCursor] = useState<number>();

  function draw(): void {
    const made = width > 0 ? figure() : undefined;
    setReason(typeof made === 'string' ? made : undefined);
    if (typeof made !== 'object') {
      host.current!.replaceChildren();
      return setDrawn(undefined);
    }
    const tallest = Math.max(0, ...made.spots.map(({ y }) => Math.abs(Number(y)) || 0));
    const svg = plot({
      width,
      height,
      marginLeft: 50 + 7 * Math.max(1, formatNumber(tallest, 1).length - 1),
      marginBottom: 38,
      marginTop: 12,
      marginRight: 16,
      style: { color: palette.muted, fontSize: '11px' },
      ...made.plot,
    });
    svg.ariaHidden = 'true';
    // A new style sheet would have the whole page restyled.
    svg.querySelector('style')?.remove();
    host.current!.replaceChildren(svg);
    const [x, y] = [svg.scale('x'), svg.scale('y')];
    const placed = made.spots.map((spot) => ({
      ...spot,
      left: x!.apply(spot.x) + (x!.bandwidth ?? 0) / 2,
      top: y!.apply(spot.y) + (y!.bandwidth ?? 0) / 2,
    }));
    setDrawn({ ...made, spots: placed.sort((a, b) => a.left - b.left), old });
  }
  useLayoutEffect(() => drawInTurn(host, draw), [width, palette, old, ...inputs]);

  const spots = drawn?.spots ?? [];
  const spot = cursor === undefined ? undefined : spots[cursor];
  const outdated = old || drawn?.old;
  function nearest(event: MouseEvent): number | undefined {
    const { left, top } = host.current!.getBoundingClientRect();
    const away = (i: number): number =>
      Math.hypot(spots[i].left + left - event.clientX, spots[i].top + top - event.clientY);
    const i = bestBy([...spots.keys()], (k) => -away(k));
    return spots.length > 0 && away(i) < REACH ? i : undefined;
  }
  function take(i: number | undefined): void {
    const design = i === undefined ? undefined : spots[i]?.design;
    setCursor(i);
    if (design && !outdated) takeDesign(design);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = new Map([
      ['ArrowLeft', -1],
      ['ArrowRight', 1],
      ['PageDown', -20],
      ['PageUp', 20],
      ['Enter', 0],
    ]).get(event.key);
    if (step === undefined) return;
    event.preventDefault();
    if (step === 0) take(cursor);
    else setCursor(clamp((cursor ?? -1) + step, 0, spots.length - 1));
  }
  const save = (): void =>
    download(
      `-${id}.svg`,
      new Blob(
        [standaloneSvg(host.current!.querySelector('svg')!, title, drawn!.legend, palette)],
        { type: 'image/svg+xml' },
      ),
    );

  return (
    <section class={outdated ? 'card plot old' : 'card plot'} data-plot={id} aria-label={title}>
      <div class="card-head">
        <h3>
          {title} {help && <Help term={help} />}
        </h3>
        <button
          type="button"
          class="link"
          hidden={!drawn}
          aria-label={`Save ${title} as SVG`}
          onClick={save}
        >
          SVG
        </button>
      </div>
      <p class="reading">{reason ?? (drawn ? drawn.reading : waiting)}</p>
      {children && !reason && <div class="choices">{children}</div>}
      <div
        class={spot?.design ? 'plot-area takes' : 'plot-area'}
        role="group"
        aria-label={`${title} plot. Arrow keys step through its values${spots.some(({ design }) => design) ? ', and Enter takes that design' : ''}.`}
        tabIndex={drawn ? 0 : undefined}
        onPointerMove={(event) => setCursor(nearest(event))}
        onPointerLeave={(event) => event.pointerType === 'mouse' && setCursor(undefined)}
        onBlur={() => setCursor(undefined)}
        onPointerDown={(event) => setCursor(nearest(event))}
        // A click's position is rounded, and could be nearer to another spot than the one whose tip is shown.
        onClick={(event) => take(cursor ?? nearest(event))}
        onKeyDown={onKeyDown}
      >
        <div ref={host} style={{ minHeight: `${reason ? 0 : height}px` }} />
        <div role="status">
          {spot && <div class="cursor" style={{ left: `${spot.left}px`, top: `${spot.top}px` }} />}
          {spot && (
            <div
              class="tip"
              style={{ left: `${clamp(spot.left, 115, width - 115)}px`, top: `${spot.top + 14}px` }}
            >
              {spot.text}
            </div>
          )}
        </div>
      </div>
      <p class="note legend">
        {drawn?.legend.map(({ label, colour, sign }) => (
          <span>
            <span class="sign" style={{ color: colour }} data-sign={sign ?? '■'} />
            {label}
          </span>
        ))}
      </p>
      <p class="note caption">{drawn?.note}</p>
    </section>
  );
}
