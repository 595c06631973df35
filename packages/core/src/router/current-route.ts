import { readLocation } from '../location/read-location';
import { matchRoute, paramsOf } from '../match/match-route';
import { matchesPattern } from '../match/matches-pattern';
import type { Match } from '../match/search';
import type { ConfigInput } from '../types';
import { matchesParams } from './matches-params';

function currentMatch(config: ConfigInput, readsOrigin: boolean): Match | undefined {
  const place = readLocation(config);
  return place && matchRoute(config, place, readsOrigin);
}

/** Its name or, given a pattern, whether it fits. */
export function currentRoute(
  config: ConfigInput,
  readsOrigin: boolean,
  pattern?: string | string[],
  params?: unknown,
): string | boolean | undefined {
  const match = currentMatch(config, readsOrigin);
  if (!pattern) return match?.candidate.name;
  if (!match) return false;

  const { name } = match.candidate;
  const isNamed = Array.isArray(pattern)
    ? pattern.some((one) => matchesPattern(String(one), name))
    : matchesPattern(String(pattern), name);
  return isNamed && (params == null || matchesParams(match, params, config, readsOrigin));
}

export const currentParams = (config: ConfigInput, readsOrigin: boolean): Record<string, string> =>
  paramsOf(currentMatch(config, readsOrigin));
