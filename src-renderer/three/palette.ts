import { Color } from 'three';
import { themeColours } from '../ui/theme';

/** One of the theme's colours, as it is now. */
export function token(name: string): Color {
  return new Color(themeColours()(name));
}
