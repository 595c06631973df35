import fc from 'fast-check';
import { expect, test } from 'vitest';
import { route as reference } from 'ziggy-js-reference';
import { route } from '../src/index';
import { configOf, runs } from './support';

// The inputs keep to where ziggy-js 2.6.4 agrees with Laravel, or where we keep its behaviour on purpose.
const TABLE = {
  home: { uri: '/' },
  list: { uri: 'list' },
  'posts.show': { uri: 'posts/{post}', bindings: { post: 'slug' } },
  'posts.comments.show': {
    uri: 'posts/{post}/comments/{comment}',
    bindings: { post: 'slug', comment: 'id' },
  },
  'posts.numbered': { uri: 'n/{number}', wheres: { number: '[0-9]+' } },
  archive: { uri: 'archive/{year}/{month?}' },
  gaps: { uri: '{a?}/{b?}/items/{item}' },
  download: { uri: 'download/file{ext?}' },
  localised: { uri: 'l/{locale}/pages/{page}' },
  team: { uri: 'users/{user}', domain: '{team}.app.test' },
};
const config = configOf(
  Object.fromEntries(
    Object.entries(TABLE).map(([name, definition]) => [name, { bindings: {}, ...definition }]),
  ),
  { defaults: { locale: 'en' } },
);

const word = fc.constantFrom('tea', 'a b', 'é', 'x-1', 'a+b', 'a@b', '12', 7, 42);
const queryLeaf = fc.oneof(word, fc.boolean(), fc.constantFrom('a&b=c', '50%', '#', 0));
const queryOf = (leaf) =>
  fc.dictionary(
    fc.constantFrom('q', 'sort', 'tag'),
    fc.oneof(
      leaf,
      fc.array(leaf, { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('x', 'y'), leaf, { noNullPrototype: true }),
    ),
    { noNullPrototype: true },
  );

const call = fc.constantFrom(...Object.keys(TABLE)).chain((name) => {
  const { uri, domain = '', bindings = {} } = TABLE[name];
  const keys = (domain + uri).match(/(?<=\{)\w+/g)?.filter((key) => key !== 'locale') ?? [];
  const valueFor = (key) => {
    const scalar = key === 'team' ? fc.constantFrom('red', 'blue') : word;
    return fc.oneof(
      scalar,
      scalar.map((value) => ({ [bindings[key] ?? 'id']: value, title: 'A' })),
    );
  };
  const named = fc.record(Object.fromEntries(keys.map((key) => [key, valueFor(key)])), {
    requiredKeys: [],
    noNullPrototype: true,
  });
  const list = fc.tuple(...keys.map(valueFor));
  const query = queryOf(fc.oneof(queryLeaf, fc.constant(null)));

  return fc.record({
    name: fc.constant(name),
    params: fc.oneof(
      fc.tuple(named, query).map(([values, extra]) => ({ ...values, ...extra })),
      fc.tuple(named, query, query).map(([values, extra, _query]) => ({ ...values, ...extra, _query })),
      list,
      fc.tuple(list, query).map(([values, extra]) => [...values, extra]),
      // With a default in the route, Laravel gives a surplus value to that parameter.
      name === 'localised' ? list : list.map((values) => [...values, 'surplus']),
      keys.length === 1 ? valueFor(keys[0]) : list,
    ),
  });
});

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return `threw: ${error.message}`;
  }
}

test('URLs and error messages are those of ziggy-js', () => {
  fc.assert(
    fc.property(call, ({ name, params }) => {
      const [ours, theirs] = [route, reference].map((it) => outcome(() => it(name, params, true, config)));
      expect(ours).toBe(theirs);
    }),
    runs(3000),
  );
});

test('current() and params are those of ziggy-js', () => {
  let matches = 0;
  fc.assert(
    fc.property(call, call, fc.constantFrom('*', 'posts.*', '*.show', 'list'), (visit, other, pattern) => {
      const url = outcome(() => reference(visit.name, visit.params, true, config));
      // ziggy-js closes the gaps in a list that it reads, where PHP keeps the keys.
      fc.pre(url.startsWith('https') && !JSON.stringify(visit.params).includes('null'));

      const within = { ...config, location: new URL(url) };
      const [ours, theirs] = [route, reference].map((it) => it(undefined, undefined, true, within));
      expect(ours.current()).toBe(theirs.current());
      if (!ours.current()) return;

      matches++;
      expect(ours.current(pattern)).toBe(theirs.current(pattern));
      expect(ours.params).toStrictEqual(theirs.params);
      for (const { name, params } of [visit, other]) {
        // ziggy-js takes `_query` for a key, an empty list for a value, and a number in a list for no string.
        if (/_query|null|\[\]|\{\}|true|false|[[,]\d+[,\]]|:0/.test(JSON.stringify(params))) continue;
        const expected = outcome(() => theirs.current(name, params));
        // It also throws on a stray `%`.
        expect(ours.current(name, params)).toBe(expected === 'threw: URI malformed' ? false : expected);
      }
    }),
    runs(2000),
  );
  expect(matches).toBeGreaterThan(1500);
});
