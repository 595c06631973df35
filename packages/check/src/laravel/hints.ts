// A look at the app's PHP, by text alone. It can only hold a finding back, never cause one.
import type { PhpFile } from './php-files';

export interface LaravelHints {
  /** Parameters that `URL::defaults` may fill during a request. */
  defaults: string[];
  /** Props that say whether a route exists, each with that route. */
  flags: [flag: string, route: string][];
}

/** Jetstream and the starter kits pass these, from features that also register the route. */
const STARTER_KIT_FLAGS = {
  canLogin: 'login',
  canRegister: 'register',
  canResetPassword: 'password.request',
  mustVerifyEmail: 'verification.send',
  hasEmailVerification: 'verification.send',
  hasApiFeatures: 'api-tokens.index',
  hasTeamFeatures: 'teams.show',
  hasTermsAndPrivacyPolicyFeature: 'terms.show',
};

/** `defaults` are those that the user names. */
export function readLaravelHints(files: PhpFile[], defaults: readonly string[]): LaravelHints {
  const hints: LaravelHints = { defaults: [...defaults], flags: Object.entries(STARTER_KIT_FLAGS) };

  for (const { text: php } of files) {
    hints.defaults.push(...defaultsIn(php), ...configDefaultsIn(php));
    if (!php.includes('Route::has')) continue;
    for (const [, flag, route] of php.matchAll(/(\w+)['"]\s*=>\s*[\w\\]*Route::has\(\s*['"]([^'"]+)/g)) {
      hints.flags.push([flag!, route!]);
    }
  }
  return hints;
}

function defaultsIn(php: string): string[] {
  return [
    ...php.matchAll(/(?:URL::|url(?:\([^()]*\)|['"]\)|['"]\]|Generator)?\s*->\s*)defaults\(([^;]*)/gi),
  ].flatMap(([, argument]) => {
    // An array that is put together elsewhere may have any of the file's keys.
    const arrays = argument!.trimStart().startsWith('[') ? argument! : php;
    return [...arrays.matchAll(/['"](\w+)(?::\w+)?['"]\s*(?:=>|\]\s*=|\))/g)].map(([, key]) => key!);
  });
}

/** A view's script may set `Ziggy.defaults`, and PHP may add `'defaults'` to the config that it shares. */
function configDefaultsIn(php: string): string[] {
  if (!php.includes('Ziggy')) return [];
  return [...php.matchAll(/(?:Ziggy\.defaults|['"]defaults['"])([^;]{0,500})/g)].flatMap(
    ([, rest]) => rest!.match(/\w+/g) ?? [],
  );
}
