// The scene as a PNG: what is on the screen, with its labels and legend.
import { FONT_SIZE } from '../../report/drawing/labels.js';
import type { Drawing } from '../../report/drawing/shapes.js';
import { drawingSvg } from '../../report/drawing/svg.js';
import type { Palette } from '../../report/palette.js';
import { download } from '../work/files.js';

export interface Snapshot {
  drawing: Drawing;
  /** The solids, if three.js has painted them. */
  solids?: HTMLCanvasElement;
  legend: { name: string; colour: string }[];
  note: string;
  palette: Palette;
}

const SCALE = 2;
const LINE = 20;
let latest: Snapshot | undefined;

export function offerSnapshot(snapshot: Snapshot | undefined): void {
  latest = snapshot;
}

export async function downloadScene(): Promise<void> {
  if (!latest) return;
  const { drawing, solids, legend, note, palette } = latest;
  const { width, height } = drawing;
  const flat = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(drawingSvg(drawing, { solids: !solids }).text)}`,
  });
  await flat.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: SCALE * width,
    height: SCALE * (height + LINE * (legend.length + 1.5)),
  });
  const context = canvas.getContext('2d')!;
  const write = (text: string, x: number, y: number): void => {
    context.fillStyle = palette.ink;
    context.fillText(text, x, y, width - x - 8);
  };
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(SCALE, SCALE);
  context.font = `${FONT_SIZE}px system-ui, sans-serif`;
  context.textBaseline = 'middle';
  if (solids) context.drawImage(solids, 0, 0, width, height);
  context.drawImage(flat, 0, 0, width, height);
  write(note, 8, height + LINE / 2);
  legend.forEach(({ name, colour }, i) => {
    const y = height + LINE * (i + 1.5);
    context.fillStyle = colour;
    context.fillRect(8, y - 5, 10, 10);
    write(name, 24, y);
  });
  canvas.toBlob((blob) => download('.png', blob!));
}
