import { route } from 'ziggy-js';
import { comment, draft } from '../../fixtures/models';

route('404');

// With no binding, a model needs an id.
route('tags.show', comment);
route('tags.show', { tag: comment });
route('tags.show', { tag: true });
// @ts-expect-error: no id
route('tags.show', { tag: draft });

// A required parameter, then an optional one
route('photos.show', 1);
route('photos.show', comment);
route('photos.show', [1]);
route('photos.show', [1, { uuid: 'a' }]);
route('photos.show', [1, undefined, { page: 2 }]);
// @ts-expect-error: no album
route('photos.show', []);
// @ts-expect-error: the photo is bound by uuid
route('photos.show', [1, { id: 2 }]);

// An optional parameter, then a required one
route('items.show', { item: 1 });
route('items.show', [null, 1]);
route('items.show', ['top', 1]);
// @ts-expect-error: no item
route('items.show', { shelf: 'top' });
// @ts-expect-error: no item
route('items.show', [null]);
