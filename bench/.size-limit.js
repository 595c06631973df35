import { execSync } from 'node:child_process';

const ADAPTERS = ['vue', 'react', 'svelte'];
const ADAPTER_BUDGET = 1500;

const check = (name, file, limit) => ({
  name,
  path: `size/${file}.js`,
  ignore: ADAPTERS,
  gzip: true,
  limit: `${limit} B`,
  // size-limit's own default is a script, which wraps each import of a framework in a helper.
  modifyEsbuildConfig: (config) => ({ ...config, format: 'esm' }),
});

const route = check('route', 'route', 12_500);

/** An adapter's budget is counted from today's size of `route`, which takes a run of its own to find. */
function adapterChecks() {
  const report = execSync('size-limit --json', { env: { ...process.env, MEASURE_ROUTE_ONLY: '1' } });
  const limit = JSON.parse(report)[0].size + ADAPTER_BUDGET;
  return ADAPTERS.map((name) => check(`route and ziggy-js/${name}`, name, limit));
}

export default process.env.MEASURE_ROUTE_ONLY
  ? [route]
  : [route, check('createUrl', 'create-url', 5500), ...adapterChecks()];
