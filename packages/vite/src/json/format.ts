// These are the bytes of the File and Types formatters in packages/laravel, less the actions and rules that only
// PHP can see. tests/vite-plugin holds them equal.
import type { Route, RouteTable } from '@ziggy/check';

const notice = '// Generated from the Laravel routes. Changes to this file are overwritten.';

export function formatRoutes(table: RouteTable): string {
  return `${notice}
const Ziggy = ${JSON.stringify(table)};
if (typeof window !== 'undefined' && window.Ziggy) {
  Object.assign(Ziggy.routes, window.Ziggy.routes);
}
export { Ziggy };
`;
}

export function formatTypes({ routes }: RouteTable): string {
  const members = Object.entries(routes).map(
    ([name, route]) =>
      `${docComment(route)}    ${JSON.stringify(name)}: ${JSON.stringify(describeParameters(route))};\n`,
  );
  return `${notice}
import type { Config } from 'ziggy-js';

declare module 'ziggy-js' {
  interface RouteList {
${members.join('')}  }
}

export declare const Ziggy: Config;
`;
}

function docComment({ methods, domain, uri }: Route): string {
  const text = `${methods.join('|')} ${domain ?? ''}/${uri.replace(/^\/+/, '')}`;
  // No text of the app's can end the code span, the line or the comment.
  return `    /** \`${text.replace(/[`\p{Cc}\u2028\u2029]/gu, ' ').replaceAll('*/', '*\\/')}\` */\n`;
}

function describeParameters({ uri, domain, parameters, bindings, lists, aliases }: Route) {
  // Older versions of Ziggy list no `parameters`.
  const names = parameters ?? `${domain ?? ''}/${uri}`.match(/(?<=\{)[^{}?]+(?=\??\})/g) ?? [];
  const fields = new Map(Object.entries(bindings ?? {}));
  return names.map((name) => {
    const spellings = Object.entries(aliases ?? {}).flatMap(([alias, target]) =>
      target === name ? alias : [],
    );
    return {
      name,
      required: !uri.includes(`{${name}?}`),
      binding: fields.get(name) ?? undefined,
      list: lists?.includes(name) || undefined,
      aliases: spellings.length > 0 ? spellings : undefined,
    };
  });
}
