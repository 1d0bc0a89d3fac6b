import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Drawing, Point } from '../../report/drawing/shapes.js';
import { drawingSvg } from '../../report/drawing/svg.js';
import type { Painter } from './painter.js';
import { usePixelRatio } from './usePainter.js';

const TITLE = 'The designs, on one scale. The tables below give the same in words.';

/** The solids on a canvas if there is a painter, and over it all the rest as SVG. */
export function Picture({
  drawing,
  depth,
  painter,
}: {
  drawing: Drawing;
  depth: Point;
  painter?: Painter;
}): VNode {
  const host = useRef<HTMLDivElement>(null);
  const painted = useRef('');
  const ratio = usePixelRatio();
  useLayoutEffect(() => {
    const element = host.current!;
    if (!painter) {
      painted.current = '';
      return element.replaceChildren();
    }
    // A new verdict alone needs no new frame.
    const { width, height, rows } = drawing;
    const content = JSON.stringify([
      width,
      height,
      drawing.upright,
      depth,
      ratio,
      rows.map(({ axis, solids }) => [axis, solids]),
    ]);
    if (content === painted.current) return undefined;
    const paint = (): void => {
      painted.current = content;
      if (painter.canvas.parentNode !== element) element.replaceChildren(painter.canvas);
      painter.paint(drawing, depth, ratio);
    };
    // The first picture does not wait for a frame; later ones are at most one to a frame.
    if (painted.current === '') return paint();
    const frame = requestAnimationFrame(paint);
    return () => cancelAnimationFrame(frame);
  }, [drawing, ...depth, painter, ratio]);
  const svg = useMemo(
    () => drawingSvg(drawing, { solids: !painter, title: TITLE }).text,
    [drawing, painter],
  );
  return (
    <>
      <div class="picture" ref={host} />
      <div class="picture" dangerouslySetInnerHTML={{ __html: svg }} />
    </>
  );
}
