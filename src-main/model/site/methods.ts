import type { Site } from './site';

export interface Method {
  name: string;
  /** Whether an antenna's pattern, azimuth and tilt count. If not, its peak gain is taken in every direction. */
  usesPattern: boolean;
  /** For the evaluation. */
  description: string;
}

/** The exposure models, under the keys that site files use. */
export const METHODS: Record<Site['model'], Method> = {
  circle: {
    name: 'Far-field screening (OET 65)',
    usesPattern: false,
    description:
      'Every antenna is taken at its peak gain in every direction, from its centre. Close to an antenna, where that formula is not valid, a near-field model is used if it gives more.',
  },
  pattern: {
    name: 'Detailed',
    usesPattern: true,
    description:
      "Each antenna's pattern, azimuth, tilt and size are used. Close to an antenna a near-field model applies; for dishes that is the aperture model of OET Bulletin 65.",
  },
};

export const METHOD_CHOICES = Object.entries(METHODS).map(([id, { name }]) => [id, name] as [Site['model'], string]);

export function usesPattern({ model }: Pick<Site, 'model'>): boolean {
  return METHODS[model].usesPattern;
}
