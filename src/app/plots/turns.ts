// Plots are drawn one at a time with a frame between, and only once their input has been still for a
// moment, so that a drag stays smooth.
const STILL_MS = 90;

const waiting = new Map<object, { since: number; draw(): void }>();
let timer: number | undefined;

function takeTurn(): void {
  const [next] = waiting;
  const wait = next ? next[1].since + STILL_MS - performance.now() : 0;
  timer = next && window.setTimeout(takeTurn, Math.max(wait, 20));
  if (!next || wait > 0) return;
  waiting.delete(next[0]);
  next[1].draw();
}

/** Replaces any drawing that `owner` is still waiting for. Returns a way to withdraw it. */
export function drawInTurn(owner: object, draw: () => void): () => void {
  waiting.delete(owner);
  waiting.set(owner, { since: performance.now(), draw });
  timer ??= window.setTimeout(takeTurn, STILL_MS);
  return () => void waiting.delete(owner);
}
