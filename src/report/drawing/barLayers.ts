// What a bar has besides its segments: the wall, the load and the band of its elongation.
import { endForce } from '../../problems/beam/linearBar.js';
import type { Range } from '../../numeric/vector.js';
import { tightestLimit } from '../words.js';
import { OVERRUN, type Frame } from './frame.js';
import { arrow, rectangle, type DrawnRow } from './shapes.js';

export function drawBar(frame: Frame, row: DrawnRow, elongation: Range): void {
  const { beam, units, palette, axis, half, gain, width } = frame;
  const [{ at }] = beam.supports;
  const outward = at === 0 ? 1 : -1;
  const wall = frame.x(at);
  const tip = frame.x(beam.length - at);
  const [from, to] = [wall, wall - 8 * outward].sort((a, b) => a - b);
  row.solids.push({
    from,
    to,
    height: 2 * half + 10,
    depth: 2 * half,
    round: false,
    colour: palette.faint,
  });

  // The limit bounds the magnitude, so a shortening is drawn the same way as a stretch.
  const gauge = (displacement: number): number =>
    tip +
    outward *
      (12 + gain * Math.min(Math.abs(displacement), OVERRUN.elongation * tightestLimit(beam)));
  const [least, most, limit, end] = [...elongation, tightestLimit(beam), Infinity].map(gauge);
  const beyond = (value: number): boolean => outward * (value - limit) > 1e-6;
  row.patches.push(
    rectangle([gauge(0), axis - 0.5], [end, axis + 0.5], palette.faint),
    rectangle([gauge(0) - 0.5, axis - 5], [gauge(0) + 0.5, axis + 5], palette.faint),
    rectangle([limit - 0.75, axis - half - 1], [limit + 0.75, axis + half + 1], palette.ink),
  );
  if (!beyond(least))
    row.patches.push(
      rectangle(
        [least - outward, axis - 6],
        [beyond(most) ? limit : most, axis + 6],
        palette.muted,
        0.65,
      ),
    );
  if (beyond(most))
    row.patches.push(
      rectangle(
        [beyond(least) ? least - outward : limit, axis - 6],
        [most, axis + 6],
        palette.danger,
        0.8,
      ),
    );
  row.labels.push({
    at: [limit, axis + half + 11],
    text: 'limit',
    colour: palette.muted,
    anchor: 'middle',
  });

  const force = endForce(beam);
  const edge = outward > 0 ? width - 8 : 8;
  const [near, far] = [end + 8 * outward, edge];
  if (force !== 0)
    row.patches.push(
      arrow([force > 0 ? near : far, axis], [force > 0 ? far : near, axis], palette.ink),
    );
  row.labels.push({
    at: [edge, axis + half + 11],
    text: units.text(force, 'force'),
    colour: palette.ink,
    anchor: outward > 0 ? 'end' : 'start',
  });
}
