import { zip } from '../zip';

// One antenna in several formats: 17 dBi, 60° wide and 10° high, tilted down by 4°.

const loss = (offDeg, widthDeg) => Math.min(30, 12 * ((((offDeg + 540) % 360) - 180) / widthDeg) ** 2);
export const across = (angle) => +loss(angle, 60).toFixed(3);
export const down = (angle) => +loss(angle - 4, 10).toFixed(3);
export const over = (from, to, each, step = 1) =>
  Array.from({ length: (to - from) / step + 1 }, (_, i) => each(from + i * step));

export const atollRow = (name) =>
  `${name}\t17\t2 0 0 360 ${over(0, 359, (a) => `${a} ${across(a)}`).join(' ')} 1 0 360 ${over(0, 359, (a) => `${a} ${down(a)}`).join(' ')} 0\t900`;
export const ATOLL = `Name\tGain (dBi)\tPattern\tFrequency\n${atollRow('P65')}`;
export const ANGLES = `Angle,Horizontal (dBi),Vertical (dBi)\n${over(-180, 179, (a) => `${a},${17 - across(a)},${17 - down(a)}`).join('\n')}`;

const cut = (tag, lossOf) =>
  `<${tag}><StartAngle>-180</StartAngle><Step>1</Step><Gains>${over(-180, 179, (a) => -lossOf(a)).join(';')}</Gains></${tag}>`;
export const PAP = `<P>${cut('HorizontalPattern', across)}${cut('VerticalPattern', down)}</P>`;
export function pafxOf(pap) {
  const index =
    '<M><Pattern><Name>P</Name><MeasurementFrequencyMHz>900</MeasurementFrequencyMHz><BoresightGain>14.85</BoresightGain><BoresightGainUnit>dBd</BoresightGainUnit></Pattern></M>';
  return zip([
    { name: 'antenna.paf', bytes: Buffer.from(index) },
    { name: 'P.pap', bytes: Buffer.from(pap) },
  ]);
}

export function necOf(peakPhi, thetaStep = 1) {
  const row = (theta, phi) =>
    `${[theta, phi, -999.99, -999.99, 17 - across(phi - peakPhi) - down(theta - 90)].map((n) => n.toFixed(2).padStart(9)).join('')} 0.0 0.00 LINEAR`;
  const rows = over(0, 350, (phi) => over(0, 180, (theta) => row(theta, phi), thetaStep), 10).flat();
  return `NUMERICAL ELECTROMAGNETICS CODE\nFREQUENCY : 9.0000E+02 MHz\n---- RADIATION PATTERNS ----\nTHETA PHI\n${rows.join('\n')}`;
}
