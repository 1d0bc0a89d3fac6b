// three.js comes after the first picture, which is flat. The picture stays flat if it cannot be had.
import { useEffect, useState } from 'preact/hooks';
import type { Painter } from './painter.js';

let loaded: Painter | undefined;

/** An effect alone may run before the paint, if its component is rendered again at once. */
const painted = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Undefined until it is ready, without WebGL, and while its context is lost. */
export function usePainter(): Painter | undefined {
  const [painter, setPainter] = useState(loaded);
  useEffect(() => {
    const listening = new AbortController();
    painted()
      .then(() => import('./painter.js'))
      .then(
        (module) => {
          const ready = module.painter();
          if (!ready || listening.signal.aborted) return;
          ready.canvas.addEventListener('webglcontextlost', () => setPainter(undefined), listening);
          ready.canvas.addEventListener('webglcontextrestored', () => setPainter(ready), listening);
          setPainter((loaded = ready));
        },
        () => undefined,
      );
    return () => listening.abort();
  }, []);
  return painter;
}

/** It changes when the window moves to another screen, or the page is zoomed. */
export function usePixelRatio(): number {
  const [ratio, setRatio] = useState(devicePixelRatio);
  useEffect(() => {
    const listening = new AbortController();
    const read = (): void => setRatio(devicePixelRatio);
    matchMedia(`(resolution: ${ratio}dppx)`).addEventListener('change', read, listening);
    read();
    return () => listening.abort();
  }, [ratio]);
  return ratio;
}
