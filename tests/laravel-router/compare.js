import { createRoute, createUrl } from 'ziggy-js';
import { askPhp, outcome } from './ask-php';
import { asServed, linkedRoute, parametersOf } from './random-apps';
import { judgeLink, judgeVisit } from './verdicts';

const ENCODINGS = ['strict', 'laravel'];

const isAbsolute = (call, app) => call.absolute ?? app.config.absolute;

function toPhpCall(call, app) {
  const absolute = isAbsolute(call, app);
  const inHost = absolute ? [] : parametersOf(linkedRoute(app, call.name).domain);
  return {
    name: call.name,
    params: { ...call.list, ...call.named },
    absolute,
    hostValues: Object.fromEntries(inHost.map((name) => [name, 'host'])),
  };
}

function ourParams({ list, named }) {
  const entries = Object.entries(named).map(([key, it]) => [key, it?.$keyedById ?? it?.$keyedBySlug ?? it]);
  return list.length
    ? [...list, { ...Object.fromEntries(entries), _query: {} }]
    : Object.fromEntries(entries);
}

/** What a browser asks for when it follows a link. A relative one is followed on a host that fits the route. */
function follow(url, { domain, scheme }, app) {
  const base = new URL(app.url);
  if (!url.startsWith('/')) return URL.parse(url);

  const host = domain?.replace(/\{\w+\}/g, 'host') ?? base.host;
  const folder = domain ? '' : base.pathname.replace(/\/$/, '');
  return URL.parse(`${scheme ?? 'https'}://${host}${folder}${url}`);
}

/** Our answer to each call in each encoding, beside Laravel's. `send` has a route read a URL back, into `received`. */
function buildLinks(app, { config, links }, send) {
  return ENCODINGS.flatMap((encoding) => {
    const builders = [createRoute, createUrl].map((create) => create({ ...config, encoding }));

    return app.calls.map((call, index) => {
      const [ours, small] = builders.map((build) =>
        outcome(() => build(call.name, ourParams(call), call.absolute)),
      );
      const [route, link, absolute] = [linkedRoute(app, call.name), links[index], isAbsolute(call, app)];
      const facts = { ours, small, encoding, route, link, absolute, call, app };
      if (encoding !== 'strict') return facts;

      if (typeof ours !== 'string') {
        for (const theirs of [link, ...link.withHost]) send(theirs.strict, route, theirs);
      } else if (absolute) {
        send(ours, route, facts);
      }
      return facts;
    });
  });
}

function visit(config, location) {
  const route = createRoute({ ...config, location });
  const name = route.current() ?? null;
  return name === null ? { name } : { name, params: route.routeParams, query: route.queryParams };
}

/** Asks Laravel and us about these apps. Each result has a `kind`, a `verdict` and the `facts` behind it. */
export function compare(apps, vary) {
  const built = askPhp(
    'ask-laravel.php',
    apps.map((app) => ({ ...app, calls: app.calls.map((call) => toPhpCall(call, app)) })),
  );

  const rounds = apps.map((app, index) => {
    const sent = [];
    const links = buildLinks(app, built[index], (url, route, sender) => {
      const target = url && follow(url, route, app);
      if (target) sent.push({ name: route.name, url: asServed(target, app), sender });
    });
    return { links, sent, visits: built[index].links.map((link) => vary(link.strict, app)) };
  });

  const answers = askPhp(
    'ask-laravel.php',
    apps.map((app, index) => ({
      ...app,
      calls: [],
      sent: rounds[index].sent.map(({ name, url }) => ({ name, url })),
      visits: rounds[index].visits,
    })),
  );

  return apps.flatMap((app, index) => {
    const [{ links, sent, visits }, { config, matches, received }] = [rounds[index], answers[index]];
    sent.forEach(({ sender }, at) => (sender.received = received[at]));

    return [
      ...links.map((facts) => {
        const buildersAgree = JSON.stringify(facts.small) === JSON.stringify(facts.ours);
        return { kind: facts.encoding, verdict: buildersAgree && judgeLink(facts), facts };
      }),
      ...visits.map((location, at) => {
        const facts = { ours: visit(config, location), theirs: matches[at], location, app, config };
        return { kind: 'visit', verdict: judgeVisit(facts), facts };
      }),
    ];
  });
}
