import { win32 } from 'node:path';

/**
 * Why Chromium would abort for want of a sandbox, if it would. It needs user namespaces, or else a helper that runs as root.
 * @param {{ platform: string, uid?: number, restrictsNamespaces: boolean, helper?: { uid: number, mode: number } }} system
 * @param {string} helperPath
 * @returns {string | undefined}
 */
export function noSandboxBecause({ platform, uid, restrictsNamespaces, helper }, helperPath) {
  const isSetUp = helper?.uid === 0 && (helper.mode & 0o4000) !== 0;
  if (platform !== 'linux' || uid === 0 || !restrictsNamespaces || isSetUp) return undefined;
  return `This system lets Electron start only once root owns ${helperPath} with mode 4755`;
}

/**
 * `npm ci` empties node_modules first, and Windows cannot delete the Node that is running from there.
 * @param {string} platform
 * @param {string} node
 * @param {string} root
 * @returns {string}
 */
export function installCommand(platform, node, root) {
  const isInside = platform === 'win32' && win32.relative(root, node).toLowerCase().startsWith('node_modules');
  return `npm ${isInside ? 'install --no-save' : 'ci'} --include=dev`;
}
