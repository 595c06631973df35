import { execSync } from 'node:child_process';

const ADAPTER_BUDGETS = { vue: 3400, react: 1600, svelte: 1800 };
const ADAPTERS = Object.keys(ADAPTER_BUDGETS);

const check = (name, file, limit) => ({
  name,
  path: `size/${file}.js`,
  ignore: ADAPTERS,
  gzip: true,
  limit: `${limit} B`,
  // size-limit's own default is a script, which wraps each import of a framework in a helper.
  modifyEsbuildConfig: (config) => ({ ...config, format: 'esm' }),
});

const route = check('route', 'route', 14_200);

/** An adapter's budget is counted from today's size of `route`, which takes a run of its own to find. */
function adapterChecks() {
  const report = execSync('size-limit --json', { env: { ...process.env, MEASURE_ROUTE_ONLY: '1' } });
  const [{ size }] = JSON.parse(report);
  return ADAPTERS.map((name) => check(`route and ziggy-js/${name}`, name, size + ADAPTER_BUDGETS[name]));
}

export default process.env.MEASURE_ROUTE_ONLY
  ? [route]
  : [
      route,
      check('createUrl', 'create-url', 8300),
      check("route and the root entry's ZiggyVue", 'ziggy-vue', 16_000),
      ...adapterChecks(),
    ];
