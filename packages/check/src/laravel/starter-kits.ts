// Jetstream, Breeze and the starter kits come with the pages of features that an app may have turned off.

/** Props that say whether a feature is on, each with a route that the feature registers. */
export const FEATURE_FLAGS: Record<string, string> = {
  canLogin: 'login',
  canRegister: 'register',
  canResetPassword: 'password.request',
  mustVerifyEmail: 'verification.send',
  hasEmailVerification: 'verification.send',
  canManageTwoFactorAuthentication: 'two-factor.enable',
  canUpdatePassword: 'user-password.update',
  canUpdateProfileInformation: 'user-profile-information.update',
  managesProfilePhotos: 'current-user-photo.destroy',
  hasAccountDeletionFeatures: 'current-user.destroy',
  hasApiFeatures: 'api-tokens.index',
  hasTeamFeatures: 'teams.show',
  canCreateTeams: 'teams.create',
  hasTermsAndPrivacyPolicyFeature: 'terms.show',
};

interface Feature {
  pages: RegExp;
  /** The route that serves them. */
  servedBy: string;
  routes: RegExp;
  /** Jetstream renders these itself. An app that does so has pages of its own with the same names. */
  rendered?: string[];
}

const FEATURES: Feature[] = [
  { pages: /^auth\/register$/i, servedBy: 'register', routes: /^register(\.store)?$/ },
  { pages: /^auth\/verify-?email$/i, servedBy: 'verification.notice', routes: /^verification\./ },
  { pages: /^auth\/forgot-?password$/i, servedBy: 'password.request', routes: /^password\./ },
  { pages: /^auth\/reset-?password$/i, servedBy: 'password.reset', routes: /^password\./ },
  { pages: /^auth\/confirm-?password$/i, servedBy: 'password.confirm', routes: /^password\.confirm/ },
  { pages: /^auth\/two-?factor-?challenge$/i, servedBy: 'two-factor.login', routes: /^two-factor\./ },
  {
    pages: /^API\/(Index$|Partials\/)/,
    servedBy: 'api-tokens.index',
    routes: /^api-tokens\./,
    rendered: ['API/Index'],
  },
  {
    pages: /^Teams\/(Create$|Show$|Partials\/)/,
    servedBy: 'teams.show',
    routes: /^(teams|team-members|team-invitations|current-team)\./,
    rendered: ['Teams/Create', 'Teams/Show'],
  },
];

/** Whether a page that no route serves names a route of its own feature. `ownPages` are those that the app renders. */
export function isOfAbsentFeature(
  page: string | undefined,
  name: string,
  hasRoute: (name: string) => boolean,
  ownPages: ReadonlySet<string>,
): boolean {
  return FEATURES.some(
    ({ pages, servedBy, routes, rendered }) =>
      pages.test(page ?? '') &&
      routes.test(name) &&
      !hasRoute(servedBy) &&
      !rendered?.some((one) => ownPages.has(one)),
  );
}
