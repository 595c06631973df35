import { visit } from './in-the-page.js';

/** The page object that the server sends in answer to `action`, after any redirect. */
export async function responseTo(page, action) {
  const [response] = await Promise.all([page.waitForResponse((one) => one.headers()['x-inertia']), action()]);
  return response.json();
}

export const responseToVisit = (page, url, options) =>
  responseTo(page, () => page.evaluate(visit, [url, options]));

export const carriesTable = (response) => JSON.stringify(response).includes('inertia.posts.show');

export const visitCarriesTable = async (...args) => carriesTable(await responseToVisit(...args));

/** The bytes that the response would lose without this package, as PHP writes them. */
export function ourBytes(response) {
  const size = (value) => JSON.stringify(value).replaceAll('/', '\\/').length;
  const isTheirs = (name) => !name.startsWith('ziggy');
  return (
    size(response) -
    size({
      ...response,
      props: Object.fromEntries(Object.entries(response.props).filter(([name]) => isTheirs(name))),
      sharedProps: response.sharedProps?.filter(isTheirs),
      onceProps: undefined,
    })
  );
}

/** Routes are compiled once for each table object. This numbers those that the mounted app has used, from 1. */
export const tableInUse = (page) =>
  page.evaluate(() => {
    const seen = (window.tablesSeen ??= []);
    const { routes } = window.probe.route.config;
    return seen.indexOf(routes) + 1 || seen.push(routes);
  });
