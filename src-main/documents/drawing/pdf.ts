import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { sum } from '../../model/geometry/geometry';
import { InputError, messageOf } from '../../model/input/errors';
import { faceOf, printable, startOf } from './fonts';
import { plainImage } from './plain-image';
import { type Drawing, INK, type Paint, type Shape } from './shapes';

type Pdf = PDFKit.PDFDocument;

/**
 * A font that sets a glyph for each character and no more. Inter would otherwise turn a user's `->` into an arrow and `2x4` into
 * 2×4, and widths would not be as measured.
 */
function plainFont(bold: boolean): PDFKit.Mixins.PDFFontSource {
  const { font } = faceOf(bold);
  function layout(text: string): object {
    const glyphs = font.glyphsForString(text);
    const positions = glyphs.map(({ advanceWidth }) => ({
      xAdvance: advanceWidth,
      yAdvance: 0,
      xOffset: 0,
      yOffset: 0,
    }));
    return {
      glyphs,
      positions,
      get advanceWidth(): number {
        return sum(positions.map(({ xAdvance }) => xAdvance));
      },
    };
  }
  return Object.create(font, { layout: { value: layout } }) as PDFKit.Mixins.PDFFontSource;
}

function paint(pdf: Pdf, { stroke, width = 0.5, dash = [], fill, fillOpacity = 1 }: Paint, trace: () => void): void {
  pdf.save();
  if (fill) pdf.fillColor(fill, fillOpacity);
  if (stroke) pdf.strokeColor(stroke).lineWidth(width).lineJoin('round');
  if (dash.length > 0) pdf.dash(dash[0]!, { space: dash[1] });
  trace();
  if (fill && stroke) pdf.fillAndStroke('even-odd');
  else if (fill) pdf.fill('even-odd');
  else pdf.stroke();
  pdf.restore();
}

function draw(pdf: Pdf, shape: Shape): void {
  switch (shape.kind) {
    case 'path':
      if (shape.lines.length === 0) return;
      return paint(pdf, shape, () => {
        for (const points of shape.lines) {
          points.forEach(([x, y], i) => (i === 0 ? pdf.moveTo(x, y) : pdf.lineTo(x, y)));
          if (shape.closed) pdf.closePath();
        }
      });
    case 'circle':
      return paint(pdf, shape, () => pdf.circle(shape.at[0], shape.at[1], shape.radius));
    case 'text':
      pdf
        .font(shape.bold ? 'bold' : 'regular')
        .fontSize(shape.size)
        .fillColor(shape.colour ?? INK);
      pdf.text(printable(shape.text), startOf(shape.at[0], shape.text, shape), shape.at[1], {
        lineBreak: false,
        baseline: 'alphabetic',
      });
      return;
    case 'image': {
      const { at, width, height } = shape;
      pdf
        .save()
        .opacity(shape.opacity)
        .translate(...at)
        .rotate(shape.turnDeg);
      try {
        pdf.image(plainImage(shape.address), -width / 2, -height / 2, { width, height }).restore();
      } catch (error) {
        throw new InputError(`an image of the site is damaged (${messageOf(error)})`);
      }
      return;
    }
    case 'clip': {
      const { minX, minY, maxX, maxY } = shape.box;
      pdf
        .save()
        .rect(minX, minY, maxX - minX, maxY - minY)
        .clip();
      for (const inner of shape.shapes) draw(pdf, inner);
      pdf.restore();
    }
  }
}

export async function writePdf({ title, pages }: Drawing): Promise<Uint8Array> {
  const pdf = new PDFDocument({ autoFirstPage: false, displayTitle: true, info: { Title: title, Creator: 'Keepout' } });
  pdf.registerFont('regular', plainFont(false)).registerFont('bold', plainFont(true));
  for (const { width, height, shapes } of pages) {
    pdf.addPage({ size: [width, height], margin: 0 });
    for (const shape of shapes) draw(pdf, shape);
  }
  pdf.end();
  return buffer(pdf);
}
