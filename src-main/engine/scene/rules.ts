import type { Site } from '../../model/site/site';
import { standardOf } from '../limits/limits';
import type { Standard } from '../limits/standards';

/** How a site is to be judged. */
export interface Rules extends Pick<Site, 'model' | 'reflection' | 'averaging'> {
  standard: Standard;
  /** Whether the limits are the FCC's own, unchanged. */
  isFcc: boolean;
  /** The factor for people on a surface or in a building, which is never less than `reflection`. */
  surfaceReflection: number;
}

export function rulesOf(site: Site): Rules {
  const { model, reflection, averaging } = site;
  return {
    model,
    reflection,
    averaging,
    standard: standardOf(site),
    isFcc: site.standard === 'fcc' && !site.customStandard,
    surfaceReflection: Math.max(reflection, site.surfaceReflection),
  };
}
