import { type Box, cornersOf, type Point } from '../../model/geometry/geometry';

// A page is a list of shapes in points (1/72 inch), with y running down from its top left corner.

export const POINTS_PER_MM = 72 / 25.4;

export const INK = '#1b2028';
export const MUTED = '#56606e';
export const RULE = '#c5ccd6';
export const TINT = '#f0f2f5';
export const PAPER = '#ffffff';
export const ALERT = '#b3261e';

export interface Paint {
  stroke?: string;
  width?: number;
  dash?: number[];
  fill?: string;
  fillOpacity?: number;
}

export interface TextStyle {
  size: number;
  bold?: boolean;
  colour?: string;
  anchor?: 'start' | 'middle' | 'end';
}

export type Shape =
  | ({ kind: 'path'; lines: Point[][]; closed: boolean } & Paint)
  | ({ kind: 'circle'; at: Point; radius: number } & Paint)
  /** One line of text; `at` is on its baseline. */
  | ({ kind: 'text'; at: Point; text: string } & TextStyle)
  /** A PNG or JPEG as a data address, centred on `at` and turned clockwise. */
  | { kind: 'image'; address: string; at: Point; width: number; height: number; turnDeg: number; opacity: number }
  | { kind: 'clip'; box: Box; shapes: Shape[] };

export interface Page {
  width: number;
  height: number;
  shapes: Shape[];
}

export interface Drawing {
  title: string;
  pages: Page[];
}

export function line(points: Point[], paint: Paint): Shape {
  return { kind: 'path', lines: [points], closed: false, ...paint };
}

export function polygon(rings: Point[][], paint: Paint): Shape {
  return { kind: 'path', lines: rings, closed: true, ...paint };
}

export function rectangle(box: Box, paint: Paint): Shape {
  return polygon([cornersOf(box)], paint);
}

export function circle(at: Point, radius: number, paint: Paint): Shape {
  return { kind: 'circle', at, radius, ...paint };
}

export function text(at: Point, words: string, style: TextStyle): Shape {
  return { ...style, kind: 'text', at, text: words };
}

export function boxAt(x: number, y: number, width: number, height: number): Box {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

export function textsOf(shapes: readonly Shape[]): string[] {
  return shapes.flatMap((shape) =>
    shape.kind === 'clip' ? textsOf(shape.shapes) : shape.kind === 'text' ? [shape.text] : [],
  );
}

export function mapTexts(shapes: readonly Shape[], change: (text: string) => string): Shape[] {
  return shapes.map((shape) =>
    shape.kind === 'clip'
      ? { ...shape, shapes: mapTexts(shape.shapes, change) }
      : shape.kind === 'text'
        ? { ...shape, text: change(shape.text) }
        : shape,
  );
}
