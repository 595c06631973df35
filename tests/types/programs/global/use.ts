import { draft, post } from '../../fixtures/models';

route('posts.show', post);
window.route.current('posts.*');
// @ts-expect-error: no binding key
route('posts.show', { post: draft });
