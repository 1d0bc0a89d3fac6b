/**
 * A smooth curve through points whose x rises, which never overshoots them: cubic pieces whose slope
 * at each point is the harmonic mean of the two chords' (Fritsch and Butland).
 * Gives y a share `t` of the way from point i to the next.
 */
export function monotoneCurve(
  xs: readonly number[],
  ys: readonly number[],
): (i: number, t: number) => number {
  const chords = xs.slice(1).map((x, i) => (ys[i + 1] - ys[i]) / (x - xs[i]));
  const slopes = xs.map((_, i) => {
    const [before, after] = [chords[i - 1] ?? chords[i], chords[i] ?? chords[i - 1]];
    return before * after > 0 ? (2 * before * after) / (before + after) : 0;
  });
  return (i, t) => {
    if (t === 0) return ys[i];
    const bulge = (1 - t) * (slopes[i] - chords[i]) - t * (slopes[i + 1] - chords[i]);
    return ys[i] + (xs[i + 1] - xs[i]) * t * (chords[i] + (1 - t) * bulge);
  };
}
