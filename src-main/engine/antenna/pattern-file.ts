import { mainLobe, normalised } from '../../model/equipment/cuts';
import { type AntennaSpec, frequencyRatio, patternsFor } from '../../model/equipment/equipment';
import type { Cut, Pattern } from '../../model/equipment/pattern';
import { message } from '../../model/messages/message';
import { figures } from '../../model/quantities/format';
import type { Band } from '../../model/quantities/units';
import { allRound, type Beam, worstOf } from './beam';
import { type Cuts, impliedDirectivityDbi, looksRotated, USUAL_EXCESS_DB } from './checks';
import { elementOf, estimatedBeam } from './estimate';
import { tilted, tiltOf } from './phasing';
import { gainDoubt, patternWarnings, type DataWarning, understatedGain } from './data-warnings';

/** A pattern measured further than this from a band, as a ratio of frequencies, is not that band's pattern. */
const OFF_BAND_RATIO = 1.3;

/** A pattern as far as it can be believed. Halving the losses undoes power ratios read as field ratios. */
function sanitised(pattern: Pattern, gainDbi: number): Beam {
  if (looksRotated(pattern)) return allRound();
  const halved = (cut: Cut): Cut => cut.map(([angle, loss]) => [angle, loss / 2]);
  let cuts: Cuts = pattern;
  for (let left = 8; left > 0 && impliedDirectivityDbi(cuts) - (pattern.gainDbi ?? gainDbi) > USUAL_EXCESS_DB; left--) {
    cuts = { horizontal: halved(cuts.horizontal), vertical: halved(cuts.vertical) };
  }
  const [horizontal, vertical] = [normalised(cuts.horizontal), normalised(cuts.vertical)];
  return { horizontal, vertical, verticalBeamwidthDeg: Math.min(180, mainLobe(vertical, 90).widthDeg) };
}

/** The files at the antenna's tilt, or the worst of them all if it states none. */
function atItsTilt(
  spec: AntennaSpec,
  band: Band,
  patterns: Pattern[],
  beams: Beam[],
  dataWarnings: DataWarning[],
): Beam {
  const { electricalTiltDeg: tilt, electricalTiltMaxDeg: most } = spec;
  if ((tilt ?? most) === undefined) return worstOf(beams);
  const ends = [...(tilt === undefined ? beams.map(tiltOf) : [tilt]), ...(most === undefined ? [] : [most])];
  const [fromDeg, toDeg] = [Math.min(...ends), Math.max(...ends)];
  const each = [...new Set(patterns.map(({ frequencyMhz }) => frequencyMhz))].map((mhz) =>
    tilted(
      beams.filter((_, i) => patterns[i]!.frequencyMhz === mhz),
      [fromDeg, toDeg],
      band,
      elementOf(spec, band),
    ),
  );
  const moved = [...new Set(each.flatMap(({ movedDeg }) => movedDeg))].map((deg) => `${figures(deg, 3)}°`);
  const range = [...new Set([fromDeg, toDeg])].map((deg) => `${figures(deg)}°`).join(' to ');
  if (moved.length > 0) {
    const said = message('patternShifted', { tilts: moved, range });
    dataWarnings.push({ said, field: 'electricalTiltDeg', about: 'pattern' });
  }
  return worstOf(each.map(({ beam }) => beam));
}

/** The worst of the band's pattern files, if it has any. */
export function beamFromFiles(
  spec: AntennaSpec,
  band: Band,
  gainDbi: number,
  dataWarnings: DataWarning[],
): Beam | undefined {
  const patterns = patternsFor(spec, band);
  dataWarnings.push(...understatedGain(spec, band, gainDbi));
  if (patterns.length === 0) return undefined;
  const beams = patterns.map((pattern) => sanitised(pattern, gainDbi));
  dataWarnings.push(...patterns.flatMap((pattern) => patternWarnings(pattern, gainDbi)));
  const beam = atItsTilt(spec, band, patterns, beams, dataWarnings);
  const ends = [band.frequencyMhz, band.frequencyMaxMhz ?? band.frequencyMhz];
  const uncovered = ends.find((end) =>
    patterns.every(({ frequencyMhz = end }) => frequencyRatio(frequencyMhz, end) > OFF_BAND_RATIO),
  );
  if (uncovered === undefined) return beam;
  const said = message('noPatternNear', { atMhz: uncovered });
  dataWarnings.push({ said, field: 'patterns', about: 'pattern', standsIn: true });
  // The gain of an aperture rises with the square of the frequency.
  const source = patterns.find((pattern) => pattern.gainDbi === gainDbi && pattern.frequencyMhz! < uncovered);
  if (source && spec.gainDbi === undefined) {
    dataWarnings.push(
      gainDoubt(
        message('gainOfLowerBand', { fromMhz: source.frequencyMhz!, atMhz: uncovered }),
        (uncovered / source.frequencyMhz!) ** 2,
      ),
    );
  }
  return worstOf([beam, estimatedBeam(spec, band, gainDbi)]);
}
