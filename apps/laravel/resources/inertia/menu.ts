export const menu = [
  { label: 'Home', name: 'inertia.home' },
  { label: 'Posts', name: 'inertia.posts.index', section: 'inertia.posts.*' },
  { label: 'Teams', name: 'inertia.teams' },
  { label: 'Account', name: 'inertia.member.account' },
];
