import { wrapDeg } from '../../model/geometry/geometry';
import { message, type Message } from '../../model/messages/message';
import { aroundCircle, gapIn, type Sample, withMirroredBack } from './samples';

export type Plane = 'horizontal' | 'vertical';

/** A cut in this program's angles, by each way that the file's may count. */
export interface Turned {
  ways: [name: string, samples: Sample[]][];
  warnings: Message[];
}

const word = (source: string): RegExp => new RegExp(`(?<![a-z])(${source})(?![a-z])`, 'i');
const PLANES: Record<Plane, RegExp> = {
  vertical: word('elev\\w*?|el|vert\\w*?|v|vrp|vd|theta|depression|zenith|below'),
  horizontal: word('azim\\w*?|az|hori[sz]\\w*?|hor|h|hrp|hd|phi|bearing|radial'),
};
/** "Vertical polarisation" and "Elevation angle = 0" name no plane. */
const NO_PLANE =
  /horizon(?![a-z])|(?<![a-z])(v|h|vert\w*|hori\w*)[\s_-]*(pol\w*|db)|pol\w*\W+(v|h|vert\w*|hori\w*)(?![a-z])|(elev\w*|azim\w*|theta|phi)( angle)? *= *-?\d/gi;

/** The planes that some text names, in their order. */
export function planesIn(text: string): Plane[] {
  const clean = text.replace(/(?<=[a-z])(?=[A-Z][a-zA-Z])/g, ' ').replace(NO_PLANE, ' ');
  return (['horizontal', 'vertical'] as const)
    .flatMap((plane) => (PLANES[plane].test(clean) ? [{ plane, at: clean.search(PLANES[plane]) }] : []))
    .sort((a, b) => a.at - b.at)
    .map(({ plane }) => plane);
}

/** With each stretch that has no samples filled in. Says whether there was one. */
function filled(samples: readonly Sample[], lossOf: (ends: Sample[]) => number): [Sample[], boolean] {
  let cut: Sample[] = aroundCircle(samples, 'first');
  const isWhole = !gapIn(cut);
  for (let gap; (gap = gapIn(cut));) {
    const [from, to] = gap;
    const loss = lossOf(cut.filter(([angle]) => angle === from || angle === wrapDeg(to)));
    cut = aroundCircle(
      [...cut, ...Array.from({ length: Math.ceil(to - from) - 1 }, (_, i): Sample => [from + i + 1, loss])],
      'first',
    );
  }
  return [cut, !isWhole];
}

const within = (samples: readonly Sample[], from: number, to: number): boolean =>
  samples.every(([angle]) => angle >= from && angle <= to);
const mapped = (samples: readonly Sample[], angleOf: (angle: number) => number): Sample[] =>
  samples.map(([angle, loss]) => [angleOf(angle), loss]);

function horizontally(given: readonly Sample[], words: string): Turned {
  const samples =
    word('phi').test(words) || /eznec|far field pattern data/i.test(words)
      ? mapped(given, (angle) => -angle)
      : [...given];
  if (within(given, 0, 180)) return { ways: [['', [...samples, ...mapped(samples, (angle) => -angle)]]], warnings: [] };
  const rotationDeg = Number(/rotation\D{0,12}?(-?\d+(?:\.\d+)?)/i.exec(words)?.[1] ?? 0);
  if (rotationDeg % 360 !== 0)
    return {
      ways: [
        ['as listed', samples],
        [`turned clockwise by ${rotationDeg}°`, mapped(samples, (angle) => angle + rotationDeg)],
      ],
      warnings: [message('inferred.rotation', { deg: rotationDeg })],
    };
  if (!within(given, -150, 150)) return { ways: [['', samples]], warnings: [] };
  const [[strong], [weak]] = [
    filled(samples, () => 0),
    filled(samples, (ends) => Math.min(...ends.map(([, loss]) => loss))),
  ];
  return {
    ways: [
      ['peak gain behind', strong],
      ['behind, no stronger than at its ends', weak],
    ],
    warnings: [message('inferred.behind')],
  };
}

function vertically(samples: readonly Sample[], words: string): Turned {
  const [peakDeg] = samples.reduce((best, each) => (each[1] < best[1] ? each : best));
  // A broadcaster's table runs from a little above the horizon to straight down.
  const isTilted = /beam ?tilt/i.test(words);
  const isDownward =
    /depress|below/i.test(words) || (isTilted && within(samples, -30, 90) && !within(samples, -30, 60));
  const isUpward =
    /far field pattern data/i.test(words) || (isTilted && within(samples, -90, 30) && !within(samples, -60, 30));
  const isHalf = within(samples, 0, 180) && !within(samples, 0, 90);
  const [down, up] = [(angle: number): number => angle, (angle: number): number => -angle];
  const ways: [string, (angle: number) => number][] = /theta|zenith/i.test(words)
    ? [['', (angle) => angle - 90]]
    : isDownward
      ? [['', down]]
      : isUpward
        ? [['', up]]
        : isHalf && Math.abs(peakDeg - 90) <= 45
          ? [
              ['0° is straight up', (angle) => angle - 90],
              ['0° is straight down', (angle) => 90 - angle],
            ]
          : [
              ['positive is down', down],
              ['positive is up', up],
            ];
  // A table that stops short of a turn is a part of the front, or of the sky. One that goes round may not have holes.
  const isPart = within(samples, -90, 90) || isHalf;
  const cuts = ways.map(([, angleOf]): [Sample[], boolean] => {
    const turned = mapped(samples, angleOf);
    return isPart ? filled(within(turned, -90, 90) ? withMirroredBack(turned) : turned, () => 0) : [turned, false];
  });
  return {
    ways: ways.map(([name], i) => [name, cuts[i]![0]]),
    warnings: [
      ...(ways.length > 1 ? [message('eitherWay')] : []),
      ...(cuts[0]![1] ? [message('peakAssumed.part')] : []),
    ],
  };
}

/** `words` are what the file says of its angles. */
export function turned(plane: Plane, samples: readonly Sample[], words: string): Turned {
  return (plane === 'horizontal' ? horizontally : vertically)(samples, words);
}
