import { read } from '../guards';
import { arrangeParams } from '../link/arrange-params';
import { valueFor, type Arranged } from '../link/arranged';
import { defaultOf } from '../link/defaults';
import { takeQuery } from '../link/link-query';
import { parameterValue } from '../link/models';
import { valueToText } from '../link/parameter-text';
import { paramsOf } from '../match/match-route';
import type { Match } from '../match/search';
import { isSubset, readBack } from '../query/is-subset';
import { parseQuery } from '../query/parse-query';
import { templateOf, type Parameter } from '../template/template';
import type { ConfigInput } from '../types';
import { trimsTo } from '../url-text/split-url';
import { holdsPairs, toText, type Pair } from '../url-text/to-data';
import { unbox } from '../url-text/unbox';
import { currentQuery } from './current-query';

/** The query that `params` would give a link, key by key. */
function askedPairs(params: Arranged, parameters: Parameter[]): Pair[] {
  if (Array.isArray(params)) return [];
  const pairs: Pair[] = [];
  const written = takeQuery(params, parameters, pairs, (target, ...pair) => target.push(pair));
  const fromText = Object.entries(parseQuery(written));
  const isFlat =
    holdsPairs(unbox(params._query)) || pairs.some(([key]) => toText(key, '_query').includes('['));
  if (!isFlat) return [...pairs, ...fromText];

  // A URL cannot carry the `null`s, which ask for a key to be absent.
  const absent = pairs.filter(([, value]) => unbox(value) == null);
  return [...absent, ...Object.entries(readBack(pairs)), ...fromText];
}

/** A link loses a host's capitals, and slashes at the ends of a path. */
function isRespelled({ inHost, where }: Parameter, value: unknown, found: unknown = ''): boolean {
  if (typeof value !== 'string' || typeof found !== 'string') return false;
  return inHost ? value.toLowerCase() === found : !!where && trimsTo(value, found);
}

/** Whether every value in `given` is also in the URL. */
export function matchesParams(
  match: Match,
  given: unknown,
  config: ConfigInput,
  readsOrigin: boolean,
): boolean {
  const template = templateOf(match.candidate.name, match.definition);
  const { parameters } = template;
  const params = arrangeParams(given, template, config, readsOrigin);
  const query = currentQuery(config);
  const actual = { ...paramsOf(match), ...query };

  const agrees = (parameter: Parameter): boolean => {
    const { name } = parameter;
    const value = valueFor(params, parameter) ?? parameterValue(parameter, defaultOf(parameter, config));
    const isAsked = value != null || Array.isArray(params) || Object.hasOwn(params, name);
    if (!isAsked || (parameter.inHost && !readsOrigin)) return true;

    const found = read(actual, name);
    if (isSubset(value, found, name) || isRespelled(parameter, value, found)) return true;
    if (Array.isArray(value)) return valueToText(parameter, value) === found;
    // An optional that reads as its route's default is still absent from the URL.
    const isOmitted = !match.values[match.parameters.indexOf(parameter)] && !Object.hasOwn(query, name);
    return isOmitted && isSubset(value, undefined, name);
  };

  // As in ziggy-js, an empty value asks for `?key=`, except on a URL that has no values at all.
  const isBare = Object.values(actual).every((value) => value === undefined);
  const isInQuery = ([key, value]: Pair): boolean => {
    const name = toText(key, '_query');
    const found = read(actual, name);
    return unbox(value) === '' && !isBare ? found === '' : isSubset(value, found, name);
  };
  // A link drops a surplus `''`. Here, as in ziggy-js, it asks for a URL with no values.
  const hasSurplusEmpty = [given].flat().includes('', parameters.length);

  return (
    (isBare || !hasSurplusEmpty) &&
    parameters.every(agrees) &&
    askedPairs(params, parameters).every(isInQuery)
  );
}
