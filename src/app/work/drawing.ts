// A browser handles a drag's event, and lays out and paints the frame, in one task. Drawing the page in
// a task of its own keeps each of the two short, and draws only once for moves that come together.
import { state, type State } from '../state/store.js';

/** A listener that draws at once, or during a drag just after. */
export function keepDrawn(draw: (now: State) => void): () => void {
  let timer: number | undefined;
  let due = false;
  function afterMove(): void {
    timer = undefined;
    if (due) draw(state());
    due = false;
  }
  addEventListener(
    'pointermove',
    ({ buttons }) => buttons > 0 && (timer ??= window.setTimeout(afterMove)),
    { capture: true, passive: true },
  );
  return () => {
    if (timer === undefined) draw(state());
    else due = true;
  };
}
