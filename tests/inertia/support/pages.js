// What `expectPage` checks on each of the example's pages.

export const home = { path: '', menu: 'Home', name: 'home' };
export const teams = { path: '/teams', menu: 'Teams', name: 'teams' };
export const posts = { path: '/posts', menu: 'Posts', name: 'posts.index' };
export const post = (slug) => ({
  path: `/posts/${encodeURIComponent(slug)}`,
  menu: 'Posts',
  name: 'posts.show',
  params: `post=${slug}`,
});

export const account = {
  path: '/acme/account',
  menu: 'Account',
  name: 'member.account',
  params: 'team=acme',
};
