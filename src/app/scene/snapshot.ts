// The scene as a PNG: what is on the screen, with its labels and legend.
import { FONT_SIZE, type Label } from '../../report/drawing/shapes.js';
import { download } from '../work/files.js';

export interface Snapshot {
  width: number;
  height: number;
  /** The canvas, or the text of the flat drawing. */
  picture: HTMLCanvasElement | string;
  labels: Label[];
  legend: { name: string; colour: string }[];
  note: string;
  paper: string;
  ink: string;
}

const SCALE = 2;
const LINE = 20;
let latest: (() => Snapshot) | undefined;

export function offerSnapshot(take: (() => Snapshot) | undefined): void {
  latest = take;
}

async function imageOf(picture: Snapshot['picture']): Promise<CanvasImageSource> {
  if (typeof picture !== 'string') return picture;
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(picture)}`,
  });
  await image.decode();
  return image;
}

export async function downloadScene(): Promise<void> {
  if (!latest) return;
  const { width, height, picture, labels, legend, note, paper, ink } = latest();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: SCALE * width,
    height: SCALE * (height + LINE * (legend.length + 1.5)),
  });
  const context = canvas.getContext('2d')!;
  const write = ({ at, text, colour, anchor, bold, tilt = 0 }: Label): void => {
    context.save();
    context.translate(...at);
    context.rotate(tilt);
    Object.assign(context, {
      fillStyle: colour,
      font: `${bold ? 600 : 400} ${FONT_SIZE}px system-ui, sans-serif`,
      textAlign: anchor === 'middle' ? 'center' : anchor,
      textBaseline: 'middle',
    });
    context.fillText(text, 0, 0, width - 24);
    context.restore();
  };
  context.fillStyle = paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(SCALE, SCALE);
  context.drawImage(await imageOf(picture), 0, 0, width, height);
  labels.forEach(write);
  write({ at: [12, height + LINE / 2], text: note, colour: ink, anchor: 'start' });
  legend.forEach(({ name, colour }, i) => {
    const y = height + LINE * (i + 1.5);
    context.fillStyle = colour;
    context.fillRect(12, y - 5, 10, 10);
    write({ at: [28, y], text: name, colour: ink, anchor: 'start' });
  });
  canvas.toBlob((blob) => download('.png', blob!));
}
