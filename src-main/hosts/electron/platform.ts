import type { Command } from '../../model/app/session';

// What differs between systems, apart from Electron so that it can be tested on any.

/**
 * What a menu item does. The page handles its own keys, but macOS hands the menu those that the page leaves alone: there
 * they belong to a text box or a dialog, and must not reach the site.
 */
export function menuAction(
  platform: NodeJS.Platform,
  id: Command,
  isByKey: boolean,
): 'send' | 'undo' | 'redo' | 'nothing' {
  if (platform !== 'darwin' || !isByKey) return 'send';
  return id === 'undo' || id === 'redo' ? id : 'nothing';
}

/** Windows throws for a Documents folder that is on a drive that is gone. */
export function firstFolder(pathOf: (name: 'documents' | 'home') => string): string {
  try {
    return pathOf('documents');
  } catch {
    return pathOf('home');
  }
}
