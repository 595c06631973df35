// Random menus are checked and pruned, and then run, to see which strings do reach a call.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkSources, pruneRoutes, readLaravelHints, Sources } from '../src/index';
import { createApp, get } from './support/app';

const conditions = fc.constantFrom(
  'item.hidden',
  '!item.hidden',
  "item.kind === 'a'",
  "item.kind !== 'a' && !item.hidden",
  "(item.kind ?? 'b') === 'b' || item.hidden",
  'item.children',
  '!item.children?.length',
  "'kind' in item",
  "['a'].includes(item.kind)",
  'isShown(item)',
  "item.name.endsWith('1')",
);
const withCondition = (write) => conditions.map(write);

const steps = fc.oneof(
  withCondition((is) => `list.filter((item) => ${is})`),
  withCondition((is) => `list.filter((item) => { if (${is}) return false; return true; })`),
  withCondition((is) => `list.flatMap((item) => (${is} ? [item] : []))`),
  withCondition((is) => `list.map((item) => ({ ...item, hidden: ${is} }))`),
  withCondition((is) => `list.map((item) => (${is} ? { ...item, name: item.other } : item))`),
  withCondition(
    (is) =>
      `(() => { const kept = []; for (const item of list) if (${is}) kept.push(item); return kept; })()`,
  ),
  fc.constantFrom(
    'same(list)',
    'leaves(list)',
    'list.slice(1)',
    '[...list].reverse()',
    'list.flatMap((item) => item.children ?? [])',
    'list.map(({ name, other, ...rest }) => ({ name: other, other: name, ...rest }))',
    'Object.values({ list }).flat()',
    'list.filter((item, index) => index > 0)',
  ),
);

const uses = fc.oneof(
  withCondition((is) => `list.forEach((item) => ${is} ? null : ask(item.name))`),
  withCondition((is) => `for (const item of list) { if (${is}) continue; ask(item.name); }`),
  withCondition(
    (is) =>
      `const row = ({ name, off }) => off || ask(name); list.map((item) => row({ name: item.name, off: ${is} }))`,
  ),
  withCondition(
    (is) =>
      `const walk = (item) => { if (${is}) ask(item.name); else item.children?.forEach(walk); }; list.forEach(walk)`,
  ),
);

const { items } = fc.letrec((tie) => ({
  items: fc.array(
    fc.record(
      {
        kind: fc.constantFrom('a', 'b'),
        hidden: fc.boolean(),
        children: fc.oneof({ maxDepth: 2 }, fc.constant([]), tie('items')),
      },
      { requiredKeys: [] },
    ),
    { minLength: 1, maxLength: 3 },
  ),
}));

function write([menu, pipeline, use]) {
  const names = [];
  const next = () => (names.push(`n.${names.length}`), names.at(-1));
  const named = (list) =>
    list.map((item) => ({
      ...item,
      name: next(),
      other: next(),
      children: item.children && named(item.children),
    }));
  const code = `const same = (value) => value, isShown = (item) => !item.hidden;
    const leaves = (list) => list.flatMap((item) => (item.children ? leaves(item.children) : [item]));
    const list0 = ${JSON.stringify(named(menu))};
    same(['not.a.route']);
    ${pipeline.map((step, at) => `const list${at + 1} = ((list) => ${step})(list${at});`).join('\n')}
    const list = list${pipeline.length};
    ${use.replaceAll('ask(', 'route.current(')}`;
  return {
    code: `module.exports = (probe) => { Object.assign(globalThis, probe); run(); };\nfunction run() {\n${code}\n}`,
    names,
  };
}

test('each string that is reported reaches its call, and each that does so keeps its route', async () => {
  const seed = Number(process.env.FUZZ_SEED ?? 1);
  const numRuns = 150 * Number(process.env.FUZZ_SCALE ?? 1);
  const programs = fc
    .sample(fc.tuple(items, fc.array(steps, { maxLength: 3 }), uses), { seed, numRuns })
    .map(write);
  const app = createApp({});
  const hints = readLaravelHints(app.root, [], []);
  const totals = { reached: 0, reported: 0 };

  for (const [index, { code, names }] of programs.entries()) {
    const file = join(app.root, `${index}.cjs`);
    app.write(`${index}.cjs`, code);
    const reached = new Set();
    createRequire(file)(file)({ route: { current: (name) => void reached.add(name) } });
    delete globalThis.route;

    const sources = await new Sources(app.root).read([file]);
    const { findings } = checkSources(sources, { url: '', routes: {} }, hints);
    const reported = findings.map(({ message }) => /'(.*?)'/.exec(message)[1]);
    expect(
      reported.filter((name) => !reached.has(name)),
      code,
    ).toEqual([]);

    // A string is kept for standing there, so it is the route in front of it that shows whether it was followed.
    const routes = Object.fromEntries(
      names.flatMap((name) => [
        [`before.${name}`, get(name)],
        [name, get(name)],
      ]),
    );
    const kept = pruneRoutes(sources, { url: '', routes }, [], hints).table.routes;
    expect(
      [...reached].filter((name) => !kept[`before.${name}`]),
      code,
    ).toEqual([]);
    totals.reached += reached.size;
    totals.reported += reported.length;
  }
  // Reporting nothing would pass as well.
  expect(totals.reported).toBeGreaterThan(totals.reached / 2);
});
