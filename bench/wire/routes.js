const AREAS = ['', 'admin', 'api', 'account', 'reports', 'store'];

const WORDS =
  `address asset audit batch booking branch budget campaign carrier category channel comment contact coupon
  customer delivery deposit device discount document expense export invoice invitation journal ledger licence
  member message order payment payroll permission product project purchase quote receipt refund review role shift
  shipment subscription supplier survey tax template ticket transfer voucher warehouse webhook`.split(/\s+/);

const ACTIONS = [
  ['index', 'GET', ''],
  ['create', 'GET', '/create'],
  ['store', 'POST', ''],
  ['show', 'GET', '/{}'],
  ['edit', 'GET', '/{}/edit'],
  ['update', 'PUT', '/{}'],
  ['destroy', 'DELETE', '/{}'],
  ...['approve', 'archive', 'duplicate', 'restore', 'send'].map((verb) => [verb, 'POST', `/{}/${verb}`]),
];

/** Seeded resources with varied names and actions, so that the table does not compress far better than an app's. */
export function makeRoutes(count) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const routes = new Map();

  while (routes.size < count) {
    const noun = pick(WORDS);
    const segments = [pick(AREAS), `${pick(WORDS)}-${noun}s`].filter(Boolean);

    for (const [action, method, path] of ACTIONS.filter(() => random() < 0.3)) {
      const name = [...segments, action].join('.');
      routes.set(name, { name, method, uri: segments.join('/') + path.replace('{}', `{${noun}}`) });
    }
  }
  return [...routes.values()].slice(0, count);
}
