/** Uniform numbers in (0, 1) that repeat for a seed: a Weyl sequence through an integer hash. */
export function seeded(seed: number): () => number {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
}

function primes(count: number): number[] {
  const found: number[] = [];
  for (let n = 2; found.length < count; n++) if (found.every((p) => n % p !== 0)) found.push(n);
  return found;
}

/**
 * Quasi-random points in the unit cube: Richtmyer's sequence i·√prime, shifted at random and folded.
 * Runs with different seeds are independent, so their spread estimates the error.
 */
export function quasiRandom(dimension: number, count: number, seed: number): number[][] {
  const random = seeded(seed);
  const steps = primes(dimension).map(Math.sqrt);
  const shifts = steps.map(random);
  return Array.from({ length: count }, (_, i) =>
    steps.map((step, k) => Math.abs(2 * ((shifts[k] + i * step) % 1) - 1)),
  );
}
