import { download } from '../state/files';
import { LENGTH_UNITS } from '$model/quantities/format';
import { niceStep } from '$model/quantities/numbers';
import type { UnitSystem } from '$model/quantities/units';
import { LEVEL_IDS, LEVELS } from '$model/results/levels';
import type { Stage } from './stage';

export interface Mark {
  key: string;
  text: string;
  isOver: boolean;
  pixel: [x: number, y: number];
}

/** 17 cm at 300 dots to the inch. */
const PRINT_PX = 2008;
/** The caption is laid out as if the picture were this wide. */
const CAPTION = { width: 800, height: 92 };
const INK = '#1b2028';

function drawMarks(context: CanvasRenderingContext2D, marks: readonly Mark[]): void {
  Object.assign(context, {
    font: '600 12px Inter, sans-serif',
    textAlign: 'center',
    strokeStyle: '#fff',
    lineWidth: 4,
    lineJoin: 'round',
  });
  for (const {
    text,
    isOver,
    pixel: [x, y],
  } of marks) {
    context.fillStyle = isOver ? '#b3261e' : INK;
    for (const [words, upPx] of [
      [text, 12],
      ['●', -4],
    ] as const) {
      context.strokeText(words, x, y - upPx);
      context.fillText(words, x, y - upPx);
    }
  }
}

/** The name, a key to the zones, and a scale bar. */
function drawCaption(
  context: CanvasRenderingContext2D,
  lines: string[],
  metresPerPixel: number,
  units: UnitSystem,
): void {
  const write = (words: string, x: number, y: number, font = '11px'): void =>
    Object.assign(context, { fillStyle: INK, font: `${font} Inter, sans-serif` }).fillText(words, x, y, 560);
  Object.assign(context, { fillStyle: '#fff', lineWidth: 1.5 }).fillRect(0, 0, CAPTION.width, CAPTION.height);
  write(lines[0]!, 14, 26, '600 16px');
  write(lines[1]!, 14, 46);
  LEVEL_IDS.forEach((id, i) => {
    const [{ name, ink, tint }, x] = [LEVELS[id], 14 + [0, 180, 395][i]!];
    Object.assign(context, { fillStyle: tint, strokeStyle: ink }).fillRect(x, 64, 22, 12);
    context.strokeRect(x, 64, 22, 12);
    write(name, x + 28, 74);
  });
  const { unit, metres } = LENGTH_UNITS[units];
  const length = niceStep((120 * metresPerPixel) / metres);
  context.fillRect(CAPTION.width - 14, 22, (-length * metres) / metresPerPixel, 4);
  context.textAlign = 'right';
  write(`${length} ${unit} at the centre of the view`, CAPTION.width - 14, 42);
}

/** At print size, with the worst spots' labels, which are no part of the canvas. `caption` is a title and one line. */
export async function savePicture(
  stage: Stage,
  marks: readonly Mark[],
  caption: string[],
  units: UnitSystem,
): Promise<void> {
  const { clientWidth, clientHeight } = stage.draw();
  const ratio = Math.min(PRINT_PX / clientWidth, (1.3 * PRINT_PX) / clientHeight);
  const { picture, metresPerPixel } = stage.snapshot(ratio);
  const drawn = await picture;
  const scale = drawn.width / CAPTION.width;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: drawn.width,
    height: drawn.height + scale * CAPTION.height,
  });
  const context = canvas.getContext('2d')!;
  context.drawImage(drawn, 0, 0);
  context.save();
  context.scale(ratio, ratio);
  drawMarks(context, marks);
  context.restore();
  context.setTransform(scale, 0, 0, scale, 0, drawn.height);
  drawCaption(context, caption, (metresPerPixel * scale) / ratio, units);
  download((await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)))!, `${caption[0]} 3-D.png`);
}

/** In metres, with y up and north along −z. */
export async function saveGltf(stage: Stage, name: string): Promise<void> {
  const { GLTFExporter } = await import('three/addons/exporters/GLTFExporter.js');
  download(
    new Blob([(await new GLTFExporter().parseAsync(stage.world, { binary: true })) as ArrayBuffer]),
    `${name}.glb`,
  );
}
