// An app with no router, so that the library alone has to notice where the browser is.
import { createApp, h } from 'vue';
import { useRoute, ZiggyVue } from 'ziggy-js/vue';

const get = (uri, rest) => ({ uri, methods: ['GET', 'HEAD'], ...rest });

const config = {
  url: '',
  encoding: 'strict',
  routes: {
    team: get('home', { domain: '{team}.app.test' }),
    home: get('/'),
    'posts.show': get('posts/{post}'),
    word: get('words/{word}', { wheres: { word: String.raw`\b[\pL\-]+` } }),
    other: get('words/{other}'),
    either: get('a|b/{choice}'),
  },
};

/** A link to another host loads its page. */
function visit(event) {
  if (event.currentTarget.origin !== location.origin) return;
  event.preventDefault();
  history.pushState(null, '', event.currentTarget.href);
}

const Page = {
  setup() {
    const route = useRoute();
    const link = (id, href) => h('p', h('a', { id, href, onClick: visit }, href));

    return () => [
      link('post', route('posts.show', { post: 'C# é', tags: ['a b'] })),
      link('word', route('word', 'été-лето')),
      link('other', route('other', 'été1')),
      link('either', route('either', 'x|y')),
      link('team', route('team', 'Acme')),
      h('button', { onClick: () => history.replaceState(null, '', route.withQuery({ page: 2 })) }, 'Page 2'),
      h('pre', JSON.stringify({ name: route.current(), params: route.params })),
    ];
  },
};

createApp(Page).use(ZiggyVue, config).mount('main');
