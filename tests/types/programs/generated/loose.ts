// Without strict mode, whatever a default or an unlisted route might make right compiles.
import { route } from 'ziggy-js';
import { post, text } from '../../fixtures/models';

route('not.listed');
route('not.listed', { any: 'thing' });
route(text, [1, post]);
route('posts.show');
route('posts.show', undefined);
route('posts.show', { id: 1 });
route('posts.comments.show', 1);
route('posts.comments.show', { slug: 'hello' });
route.request('posts.update');
route.form('not.listed');
route.current('nothing.*');
route.has('not.listed');
