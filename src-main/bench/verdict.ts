import { compile } from '../engine/scene/scene';
import { verdictOf } from '../engine/verdict/verdict';
import { along, boxAround, cornersOf } from '../model/geometry';
import { buildingSchema } from '../model/surroundings';
import { ms, report, timed } from './measure';
import { rooftop } from './sites';

export async function benchVerdict(): Promise<void> {
  const site = rooftop();
  const around = Array.from({ length: 199 }, (_, i) =>
    buildingSchema.parse({
      name: `B${i}`,
      heightM: 6 + ((7 * i) % 19),
      outlineM: cornersOf(boxAround(along([0, 0], 137.5 * i, 14 * Math.sqrt(i + 4)), 7)),
    }),
  );
  const aloneMs = await timed(() => verdictOf(compile(site)));
  const townMs = await timed(() => verdictOf(compile({ ...site, buildings: [...site.buildings, ...around] })));
  report(
    'Verdict, 36 transmitters and 200 buildings',
    `${ms(townMs)}, ${(townMs / aloneMs).toFixed(1)} × one building's`,
    '1 s',
  );
}
