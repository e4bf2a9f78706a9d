import { mostReflectionOf } from '../../model/site/method';
import type { Site } from '../../model/site/site';
import type { ByClass } from '../../model/site/standard';
import { HF_BELOW_MHZ } from '../antenna/describe';
import { standardOf } from '../limits/limits';
import type { Standard } from '../limits/standards';

/** How a site is to be judged. */
export interface Rules extends Pick<Site, 'model' | 'reflection' | 'averaging'> {
  standard: Standard;
  /** The factor for people on a surface of no stated material, which is never less than `reflection`. */
  surfaceReflection: number;
  /** No reflection raises a density by more. */
  mostReflection: number;
  /** The background from distant stations, as a ratio to each limit. */
  ambient: ByClass<number>;
}

/** The background's frequencies are not known, so it counts for workers as in the band above HF where it counts most. */
export function withAmbient<Some extends Pick<Rules, 'standard'>>(
  rules: Some,
  publicRatio: number,
): Some & Pick<Rules, 'ambient'> {
  const { bands } = rules.standard;
  const above = bands.filter(({ toMhz }) => toMhz > HF_BELOW_MHZ);
  const shares = (above.length > 0 ? above : bands).flatMap((band) =>
    [band.fromMhz, band.toMhz].map((mhz) => band.public(mhz) / band.occupational(mhz)),
  );
  return { ...rules, ambient: { public: publicRatio, occupational: publicRatio * Math.max(...shares) } };
}

export function rulesOf(site: Site): Rules {
  const { model, reflection, averaging, ambientPublicRatio = 0 } = site;
  const rules = {
    model,
    reflection,
    averaging,
    standard: standardOf(site),
    surfaceReflection: Math.max(reflection, site.surfaceReflection),
    mostReflection: mostReflectionOf(site),
  };
  return withAmbient(rules, ambientPublicRatio);
}
