export const Ziggy = {
  url: 'https://app.test',
  routes: { 'posts.show': { uri: 'posts/{post}', methods: ['GET'] } },
  location: '/posts/1?tab[]=a',
};

export const describe = (route) => `${route('posts.show', 2)} ${route.current()} ${route.params.tab}`;
