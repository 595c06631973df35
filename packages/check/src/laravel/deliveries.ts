// How an app's PHP sends routes to the browser, by text alone.
import type { PhpFile } from './php-files';

export interface Delivery {
  source: PhpFile;
  offset: number;
  what: string;
  /** False if it names a group or a filter. */
  isWhole: boolean;
  /** Whether the page gets a global `route` with it. */
  definesRoute: boolean;
}

/** `@@routes` prints the word itself. */
const DIRECTIVE = /(?<![\w@])@routes\b(?:[ \t]*\((.*))?/g;
/** An object that is made or asked for, or one that a variable holds when it is asked for Inertia's prop. */
const IN_PHP =
  /(?:(?:\bnew\s+|\b(?:app|resolve|make)\(\s*)[\w\\]*?\b(Ziggy|BladeRouteGenerator)\b|\$[\w>-]+(?=\s*->toInertia))(?=([^;]{0,300}))/g;

/** A group comes first, or by its name. Any other named argument leaves the table whole. */
const namesGroup = (args: string): boolean =>
  /\bgroup\s*:/.test(args) || !/^\s*(\)|null\b|\w+\s*:(?!:))/.test(args);

export function findDeliveries(files: PhpFile[]): Delivery[] {
  const skipsFunction = files.some(({ text }) => /['"]skip-route-function['"]\s*=>\s*true\b/.test(text));

  return files.flatMap((source) => {
    const directives = [...(source.isView ? source.text.matchAll(DIRECTIVE) : [])].map(
      ({ index, 1: args = ')' }): Delivery => ({
        source,
        offset: index,
        what: '@routes',
        isWhole: !namesGroup(args),
        definesRoute: !skipsFunction && !/\bjson\s*:\s*true\b/.test(args),
      }),
    );
    const objects = [...source.text.matchAll(IN_PHP)].flatMap(
      ({ index, 1: name = 'Ziggy', 2: rest = '' }): Delivery[] => {
        const chain = /^[^]*?(?=,\s*\n|$)/.exec(rest)![0];
        if (/toInertia\(/.test(chain) && /toInertia\([^]*?\broutes\s*:\s*false\b/.test(rest)) return [];
        const what = chain.includes('toInertia') ? 'toInertia()' : `new ${name}`;
        const isWhole = !namesGroup(/^\s*\((.*)/.exec(rest)?.[1] ?? ')') && !chain.includes('filter(');
        return [{ source, offset: index, what, isWhole, definesRoute: name !== 'Ziggy' && !skipsFunction }];
      },
    );
    return [...directives, ...objects];
  });
}
