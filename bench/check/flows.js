// Source files that are hard to follow names through. Each gives the text of one of `files` modules.
const spread = (file, files) => [1, 7, 31].map((step) => (file * step + 1) % files);

export const flows = {
  /** Each helper passes its name to three others, and adds one of its own. */
  helpers: (file, files, name) => `
${[...new Set(spread(file, files))].map((other) => `import { go as go${other} } from './module${other}';`).join('\n')}
export function go(name) {
  ${spread(file, files)
    .map((other) => `if (location.hash) go${other}(name);`)
    .join('\n  ')}
  return route(name, params) + location.search;
}
go('${name}');
`,
  /** Each menu holds itself and three others, and one recursive helper walks them all. */
  menus: (file, files, name) => `
import { walk } from './walk';
${[...new Set(spread(file, files))].map((other) => `import { menu as menu${other} } from './module${other}';`).join('\n')}
export const menu = { name: '${name}', children: [${spread(file, files).map((other) => `menu${other}`)}] };
menu.children.push(menu);
walk(menu);
`,
};

export const walk = `export function walk(item) {
  return [route(item.name, params), ...item.children.map(walk)];
}
`;
