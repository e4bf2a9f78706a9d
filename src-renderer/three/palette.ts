import { Color } from 'three';

/** One of the theme's colours, as it is now. */
export function token(name: string): Color {
  return new Color(getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim());
}
