// Each verdict is 'same', or a difference that docs/laravel-differences.md lists. No verdict is a failure.
import { asPhp, withRawBrackets } from '../../packages/core/test/support';
import { parametersOf } from './random-apps';

const sortedJson = (object) => JSON.stringify(Object.entries(object).sort(([a], [b]) => a.localeCompare(b)));

const filled = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value));

/** Whether the route read back from a URL the values that it was built from. */
const cameBack = (received, values) => !!received && sortedJson(received) === sortedJson(filled(values));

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
  return !cameBack(link.received, link.values) && "Laravel's URL does not come back as the same values";
}

function judgeUrl({ ours, encoding, route, absolute, app, received }, link) {
  const theirs = link[encoding] && withRawBrackets(link[encoding]);
  if (theirs === null) return undefined;

  const { uri, domain } = route;
  const values = parametersOf(uri).map((name) => link.values[name]);
  const hasGap = values.some((value, index) => !value && (index < values.length - 1 || !uri.endsWith('}')));
  const isOptionalInSegment = /[^/.-]\{[\w:]+\?\}$/.test(uri) && !values.at(-1);
  // Laravel matches no URL with a gap, though we do. What it does match, it must not misread.
  const mayBeUnmatched = (hasGap || isOptionalInSegment) && received === null;
  if (encoding === 'strict' && absolute && !mayBeUnmatched && !cameBack(received, link.values))
    return undefined;

  if (ours === theirs)
    return link.reducesDefault ? 'a model or an enum as a default gives its value' : 'same';
  if (link.hasSurplus && looseQuery(ours) === looseQuery(theirs)) return 'a value is left over in a list';

  const [path, rest = ''] = theirs.split(/(?=\?)/);
  if (encoding === 'strict' && !values.at(-1) && ours === path.replace(/\/?[.@-]$/, '') + rest) {
    return 'the separator of an omitted parameter is dropped';
  }
  if (/^\{[\w:]+\?\}\/\{[\w:]+\?\}/.test(uri) && ours.replace(/(?<=[^:/])\/\/+/, '/') === theirs) {
    return 'one slash is dropped after the origin';
  }
  const folder = new URL(app.url).pathname;
  if (!absolute && domain && ours.startsWith(folder)) {
    const cut = ours.slice(folder.length).replace(/^\/*/, '/');
    const isSame = cut === theirs || (link.hasSurplus && looseQuery(cut) === looseQuery(theirs));
    return isSame && "Laravel cuts the app's folder from a domain route";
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
