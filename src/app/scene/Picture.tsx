import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Drawing } from '../../report/drawing/shapes.js';
import { drawingSvg } from '../../report/drawing/svg.js';
import type { Painter } from './painter.js';
import type { Orbit } from './projection.js';

/** The shapes of a drawing, without its labels: solid if there is a painter, and else flat. */
export function Picture({
  drawing,
  orbit,
  painter,
}: {
  drawing: Drawing;
  orbit: Orbit;
  painter?: Painter;
}): VNode {
  const host = useRef<HTMLDivElement>(null);
  const painted = useRef('');
  useLayoutEffect(() => {
    const element = host.current!;
    // The labels are not painted, so a new verdict alone needs no new frame.
    const content = JSON.stringify([
      drawing.width,
      drawing.rows.map(({ solids, patches }) => [solids, patches]),
      orbit,
      Boolean(painter),
    ]);
    if (content === painted.current) return undefined;
    const paint = (): void => {
      painted.current = content;
      if (!painter) element.innerHTML = drawingSvg(drawing, false).text;
      else {
        if (painter.canvas.parentNode !== element) element.replaceChildren(painter.canvas);
        painter.paint(drawing, orbit);
      }
    };
    // The first picture does not wait for a frame; later ones are at most one to a frame.
    if (painted.current === '') return paint();
    const frame = requestAnimationFrame(paint);
    return () => cancelAnimationFrame(frame);
  }, [drawing, orbit, painter]);
  return (
    <div
      class="picture"
      ref={host}
      role="img"
      aria-label="The designs, one under another. The tables below give the same in words."
    />
  );
}
