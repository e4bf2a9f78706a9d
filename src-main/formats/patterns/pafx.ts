import { envelopeOf } from '../../model/equipment/cuts';
import { InputError, quoted, within } from '../../model/input/errors';
import { parseNumber } from '../../model/quantities/numbers';
import { parseQuantity } from '../../model/quantities/units';
import { parseXml } from '../xml';
import type { NamedFile } from '../zip';
import { aroundCircle, gapIn, type RawPattern, type Sample, withMirroredBack } from './samples';

const isIndex = ({ name }: NamedFile): boolean => /(^|\/)antenna\.paf$/i.test(name);

export function isPafx(entries: readonly NamedFile[]): boolean {
  return entries.some(isIndex);
}

function textIn(element: Element | Document, tag: string): string {
  return element.getElementsByTagName(tag)[0]?.textContent?.trim() ?? '';
}

function cutIn(document: Document, tag: 'HorizontalPattern' | 'VerticalPattern'): Sample[] {
  const cuts = [...document.getElementsByTagName(tag)].map((element) => {
    const [start, step] = ['StartAngle', 'Step'].map((name) => within(name, () => parseNumber(textIn(element, name))));
    const samples = textIn(element, 'Gains')
      .split(';')
      .filter(Boolean)
      .map((gain, i): Sample => [start! + i * step!, -parseNumber(gain.replace(',', '.'))]);
    const isFront = tag === 'VerticalPattern' && samples.every(([angle]) => Math.abs(angle) <= 90);
    return aroundCircle(isFront ? withMirroredBack(samples) : samples, tag);
  });
  return cuts.length === 0 ? [] : (cuts.find((cut) => gapIn(cut)) ?? envelopeOf(cuts));
}

/** Planet's PAFX: an archive of XML, with an index and a file of relative gains for each pattern. Angles are as in MSI. */
export function readPafx(entries: readonly NamedFile[]): RawPattern[] {
  const index = parseXml(entries.find(isIndex)!.bytes);
  const all = [...index.getElementsByTagName('Pattern')];
  const copolar = all.filter((element) => !/^(cross|x)/i.test(textIn(element, 'PolarizationType')));
  if (copolar.length === 0) throw new InputError('it lists no pattern');
  return copolar.map((element) => {
    const name = textIn(element, 'Name');
    const entry = textIn(element, 'AntennaPatternsEntryName') || `${name}.pap`;
    const file = entries.find((each) => each.name.split('/').at(-1) === entry);
    if (!file) throw new InputError(`it lists ${quoted(entry)}, but does not hold it`);
    return within(entry, () => {
      const [document, gain] = [parseXml(file.bytes), textIn(element, 'BoresightGain')];
      return {
        name,
        gainDbi: gain ? parseQuantity('gain', `${gain} ${textIn(element, 'BoresightGainUnit') || 'dBd'}`) : undefined,
        frequencyMhz: ['Measurement', 'Maximum']
          .map((which) => Number(textIn(element, `${which}FrequencyMHz`)))
          .find(Boolean),
        horizontal: cutIn(document, 'HorizontalPattern'),
        vertical: cutIn(document, 'VerticalPattern'),
        warnings: [],
      };
    });
  });
}
