import { normalizePath } from 'vite';
import { STAND_INS } from './parts';

/** The exports of core's left-out.ts that do more than throw. */
const OWN_STAND_INS = ['checkConfig', 'readJsonScripts', 'nearestNames'];

export const tableModule = (routesFile: string): string =>
  `import { Ziggy } from ${JSON.stringify(normalizePath(routesFile))};\nexport const bundledConfig = () => Ziggy;\n`;

export const translatorModule = (translations: Record<string, string>): string =>
  `const translations = new Map(${JSON.stringify(Object.entries(translations))});\n` +
  'export const translatePcre = (pattern) => translations.get(pattern);\n';

/** A module with the exports of this one, whose build wrote them as one list at its end. */
export function leftOutModule(code: string): string {
  const names = code.slice(code.lastIndexOf('export {') + 'export {'.length).match(/\w+/g)!;
  const standIns = names.map((name) => (OWN_STAND_INS.includes(name) ? name : `leftOut as ${name}`));
  return `export { ${standIns.join(', ')} } from './${STAND_INS}.js';\n`;
}
