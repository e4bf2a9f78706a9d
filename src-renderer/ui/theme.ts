import { cached } from '$model/app/cache';

/** Reads the theme's colours as they are now, for what is painted on a canvas. */
export function themeColours(element: Element = document.documentElement): (token: string) => string {
  const style = getComputedStyle(element);
  const known = new Map<string, string>();
  return (token) => cached(known, token, () => style.getPropertyValue(`--${token}`).trim());
}
