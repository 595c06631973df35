import { useRoute } from 'ziggy-js/react';

export function EditLink() {
  const route = useRoute();
  return <a href={route('posts.edit', route.params.post)}>Edit</a>;
}
