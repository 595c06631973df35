import { reactive } from 'vue';

function withWheres({ routes }) {
  for (const route of Object.values(routes)) {
    for (const name of route.uri.match(/(?<=\{)\w+/g) ?? []) (route.wheres ??= {})[name] ??= '[^/]+';
  }
}

function withDomain({ routes }) {
  for (const route of Object.values(routes)) route.domain ??= 'app.test';
}

/** The forms that a table takes in real apps, all under strict encoding. `hold` wraps a parsed config. */
export function formsOf(json) {
  const form = (change, hold = (config) => config) => {
    const config = { ...JSON.parse(json), encoding: 'strict' };
    change?.(config);
    return { json: JSON.stringify(config), hold };
  };
  return {
    plain: form(),
    wheres: form(withWheres),
    domain: form(withDomain),
    'Vue proxy': form(undefined, reactive),
  };
}
