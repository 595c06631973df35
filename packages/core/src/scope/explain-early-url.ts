import type { ZiggyError } from '../error';
import { urlJustChanged } from '../location/watch-location';
import { unwrap, type LocationSource } from './page-location';

/** A page that is rendered at the next page's URL lacks its params, and the link's own error hides why. */
export function explainEarlyUrl(error: ZiggyError, location: LocationSource, howToConnect: string): void {
  if (error.code !== 'missing-parameter' || !urlJustChanged() || unwrap(location)) return;
  const { message } = error;
  error.message += ` The URL has just changed, maybe before the page did. Connect your router: ${howToConnect}`;
  // Consoles print the stack, which has its own copy of the message.
  error.stack = error.stack?.replace(message, () => error.message);
}
