// Each verdict is 'same', or a difference that docs/laravel-differences.md lists. No verdict is a failure.
import { asPhp, withRawBrackets } from '../../packages/core/test/support';
import { parametersOf } from './random-apps';

const sortedJson = (object) => JSON.stringify(Object.entries(object).sort(([a], [b]) => a.localeCompare(b)));

const filled = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value));

/** Without what is not text: a host's capitals, and slashes at the ends of a path whose `where` allows them. */
function asText(values, { uri, domain, wheres = {} }) {
  const text = filled(values);
  for (const name of parametersOf(domain)) text[name] &&= text[name].toLowerCase();

  const trim = (name, slashes) => wheres[name] && (text[name] &&= text[name].replace(slashes, ''));
  // A value of only slashes brings its neighbour to the end.
  parametersOf(uri).forEach(() => {
    const written = uri.replace(/\{(\w+)[^}]*\}/g, (_, name) => (text[name] ? `{${name}}` : ''));
    trim(/^\/*\{(\w+)/.exec(written)?.[1], /^\/+/);
    trim(/\{(\w+)\}\/*[.@-]?$/.exec(written)?.[1], /\/+$/);
  });
  return filled(text);
}

/** Whether the route read back from a URL the values that it was built from. */
const cameBack = (received, values, route) =>
  !!received && sortedJson(filled(received)) === sortedJson(asText(values, route));

/** Laravel writes values that are left over as `?x&1`, last. We write `?x=&true=`, where they were given. */
function looseQuery(url) {
  const pieces = url.split(/[?&#]/).map((piece) => (piece === 'true=' ? '1' : piece.replace(/=$/, '')));
  return String([...new Set(pieces)].sort());
}

const namedParameter = (error) => /'(\w+)' parameter/.exec(error.message)?.[1];

function judgeRefusal({ ours, encoding, route }, link) {
  const parameter = namedParameter(ours);
  const value = link.values[parameter];

  if (ours.code === 'missing-parameter') return value === '' && link[encoding] === null && 'same';
  if (ours.code === 'format-mismatch')
    return link.breaksWhere.includes(parameter) && 'a value breaks its where';
  if (ours.code !== 'unsafe-value') return undefined;

  if (parametersOf(route.domain).includes(parameter) && /[^\w.\x80-\uffff-]/.test(value)) {
    return 'a value would change the host';
  }
  if (encoding !== 'strict') return undefined;
  if (link.strict === null) return 'both refuse';
  return (
    !cameBack(link.received, link.values, route) && "Laravel's URL does not come back as the same values"
  );
}

function judgeUrl(facts, link) {
  const { ours, encoding, route, absolute, app, received } = facts;
  const theirs = link[encoding] && withRawBrackets(link[encoding]);
  if (theirs === null) return undefined;

  const { uri, domain } = route;
  const values = parametersOf(uri).map((name) => link.values[name]);
  const hasGap = values.some((value, index) => !value && (index < values.length - 1 || !uri.endsWith('}')));
  const isOptionalInSegment = /[^/.-]\{[\w:]+\?\}$/.test(uri) && !values.at(-1);
  // Laravel matches no URL with a gap, though we do. What it does match, it must not misread.
  const mayBeUnmatched = (hasGap || isOptionalInSegment) && received === null;
  if (encoding === 'strict' && absolute && !mayBeUnmatched && !cameBack(received, link.values, route))
    return undefined;

  if (ours === theirs)
    return link.reducesDefault ? 'a model or an enum as a default gives its value' : 'same';
  const isSameUrl = (url) => url === theirs || (link.hasSurplus && looseQuery(url) === looseQuery(theirs));
  if (isSameUrl(ours)) return 'a value is left over in a list';

  const [path, rest = ''] = theirs.split(/(?=\?)/);
  const lacksSeparator = (url) =>
    encoding === 'strict' && !values.at(-1) && url === path.replace(/\/*[.@-]$/, '') + rest;
  if (lacksSeparator(ours)) return 'the separator of an omitted parameter is dropped';

  const written = uri.replace(/\{(\w+)[^}]*\}/g, (_, name) => link.values[name]);
  if (encoding === 'laravel' && written.startsWith('//')) {
    const trimmed = ours.replace(/(?<=[^:/])\/\/+/, '/');
    if (isSameUrl(trimmed)) return 'one slash is dropped after the origin';
  }
  const folder = new URL(app.url).pathname;
  const isForcedFolder = folder !== '/' && app.requestRoot?.endsWith(folder) === false;
  if (!absolute && !domain && isForcedFolder) {
    const withoutFolder = theirs.slice(folder.length).replace(/^\/*/, '/');
    const verdict =
      theirs.startsWith(folder) &&
      judgeUrl({ ...facts, app: { url: app.url } }, { ...link, [encoding]: withoutFolder });
    return verdict && 'a relative URL leaves a forced folder out';
  }
  if (!absolute && domain && ours.startsWith(folder)) {
    const cut = ours.slice(folder.length).replace(/^\/*/, '/');
    return (isSameUrl(cut) || lacksSeparator(cut)) && "Laravel cuts the app's folder from a domain route";
  }
  return undefined;
}

const judgeAgainst = (facts, link) => (typeof facts.ours === 'string' ? judgeUrl : judgeRefusal)(facts, link);

export function judgeLink(facts) {
  const { link, absolute, route } = facts;
  const verdict = judgeAgainst(facts, link);
  if (verdict || absolute) return verdict;

  // The path must be the one that Laravel builds once it is given a host.
  const hostIsUnusable =
    link.strict === null || parametersOf(route.domain).some((name) => /[/?#]/.test(link.values[name]));
  return (
    hostIsUnusable &&
    link.withHost.some((withHost) => judgeAgainst(facts, withHost)) &&
    'a relative URL needs no domain values'
  );
}

const comparable = ({ name, params = {}, query }) =>
  JSON.stringify([name, sortedJson(asPhp(params)), asPhp(query)]);

export function judgeVisit({ ours, theirs, location, app }) {
  if (comparable(ours) === comparable(theirs)) return 'same';

  const folder = new URL(app.url).pathname.replace(/\/$/, '');
  // Symfony guesses at a base URL here. A web server would not have sent the request to the app.
  if (!`${new URL(location).pathname}/`.startsWith(`${folder}/`)) return "outside the app's folder";

  const isUnmatched = theirs.name === null || app.routes.some((it) => it.fallback && it.name === theirs.name);
  const lacksOptional = ({ name, uri, defaults = {} }) =>
    name === ours.name &&
    parametersOf(uri).some(
      (key) =>
        new RegExp(String.raw`\{${key}(:slug)?\?\}.|[^/]\{${key}(:slug)?\?\}`).test(uri) &&
        (ours.params[key] === undefined || key in defaults),
    );
  return isUnmatched && app.routes.some(lacksOptional) && 'an optional is missing from the middle';
}
