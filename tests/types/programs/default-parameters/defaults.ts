import { route } from 'ziggy-js';
import { post } from '../../fixtures/models';

declare module 'ziggy-js' {
  interface TypeConfig {
    defaultParameters: 'locale' | 'team';
  }

  // A second declaration, beside the generated one.
  interface RouteList {
    search: [{ name: 'locale'; required: true }, { name: 'term'; required: true }];
  }
}

route('about');
route('about', 'fr');
route('about', { locale: 'fr' });
route('about', [{ page: 2 }]);
route.request('about');

route('search', 'ziggy');
// @ts-expect-error: the term has no default
route('search');

route('teams.posts.show', post);
route('teams.posts.show', 'hello');
route('teams.posts.show', { post });
route('teams.posts.show', { post, team: { handle: 'core' }, locale: null });
route('teams.posts.show', [post]);
route('teams.posts.show', [{ handle: 'core' }, post]);
route('teams.posts.show', ['fr', { handle: 'core' }, post]);
// @ts-expect-error: the post has no default
route('teams.posts.show');
// @ts-expect-error: the post has no default
route('teams.posts.show', { locale: 'fr' });
// @ts-expect-error: the post has no default
route('teams.posts.show', [{ handle: 'core' }]);
// @ts-expect-error: the team is bound by handle
route('teams.posts.show', { post, team: { id: 1 } });
