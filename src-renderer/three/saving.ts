import { download } from '../state/files';
import type { Stage } from './stage';

export interface Mark {
  key: string;
  text: string;
  isOver: boolean;
  pixel: [x: number, y: number];
}

/** With the worst spots' labels, which are no part of the canvas. */
export async function savePicture(stage: Stage, marks: readonly Mark[], name: string): Promise<void> {
  const drawn = stage.draw();
  const canvas = Object.assign(document.createElement('canvas'), { width: drawn.width, height: drawn.height });
  const context = canvas.getContext('2d')!;
  context.drawImage(drawn, 0, 0);
  context.scale(devicePixelRatio, devicePixelRatio);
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
    context.fillStyle = isOver ? '#b3261e' : '#1b2028';
    for (const [words, upPx] of [
      [text, 12],
      ['●', -4],
    ] as const) {
      context.strokeText(words, x, y - upPx);
      context.fillText(words, x, y - upPx);
    }
  }
  download((await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)))!, `${name}.png`);
}

/** In metres, with y up and north along −z. */
export async function saveGltf(stage: Stage, name: string): Promise<void> {
  const { GLTFExporter } = await import('three/addons/exporters/GLTFExporter.js');
  download(
    new Blob([(await new GLTFExporter().parseAsync(stage.world, { binary: true })) as ArrayBuffer]),
    `${name}.glb`,
  );
}
