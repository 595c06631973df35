import { readSearch } from '../location/read-location';
import { parseQuery } from '../query/parse-query';
import type { ConfigInput, ParsedQs } from '../types';

export const currentQuery = (config: ConfigInput): ParsedQs => parseQuery(readSearch(config));
