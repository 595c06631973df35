export interface Comment {
  id: number;
  text: string;
}

export interface Post {
  id: number;
  slug: string;
  title: string;
  date: string;
  tag: string;
  summary: string;
  body: string;
  comments: Comment[];
}

/** Newest first. */
export const posts: Post[] = [
  {
    id: 7,
    slug: 'menus-that-keep-up',
    title: 'Menus that keep up',
    date: '2026-05-12',
    tag: 'matching',
    summary: 'The menu above is mounted once, and still knows where you are.',
    body: 'It asks current() which route is showing, and the adapter asks again whenever the router shows another page. While that page is still loading, the menu stays with this one.',
    comments: [
      { id: 11, text: 'Does it follow the back button too?' },
      { id: 12, text: 'It does, and replaceState as well. Try the search box on the list of posts.' },
    ],
  },
  {
    id: 6,
    slug: 'pass-the-whole-model',
    title: 'Pass the whole model',
    date: '2026-02-03',
    tag: 'links',
    summary: 'The route table knows that posts are bound by slug, so your code need not.',
    body: 'The link to this page was built from the post object. Bind the route by another column in Laravel, and every link changes with it.',
    comments: [{ id: 10, text: 'A comment’s link takes two models: the post by slug, the comment by id.' }],
  },
  {
    id: 5,
    slug: 'filters-belong-in-the-url',
    title: 'Filters belong in the URL',
    date: '2025-11-18',
    tag: 'queries',
    summary: 'A filtered list should survive a reload and be easy to share.',
    body: 'withQuery() merges a few keys into the current URL and keeps the others. A null removes one, which is how picking a tag goes back to the first page.',
    comments: [{ id: 9, text: 'So the list keeps no state of its own.' }],
  },
  {
    id: 4,
    slug: 'c#-and-100%',
    title: 'C# and 100%',
    date: '2025-08-07',
    tag: 'links',
    summary: 'This post’s slug holds two characters that usually break a link.',
    body: 'With strict encoding, a path value reaches the controller exactly as it was passed. Compare the address bar with the params in the panel.',
    comments: [{ id: 8, text: 'Without it, everything after the # would never leave the browser.' }],
  },
  {
    id: 3,
    slug: 'whose-link-is-it',
    title: 'Whose link is it?',
    date: '2025-03-21',
    tag: 'matching',
    summary: 'Ask which route a URL leads to before you follow it.',
    body: 'Hand a URL to resolve(), and it answers with a name and params. A link to one of your routes can be followed in place, and any other left to the browser.',
    comments: [{ id: 7, text: 'The broken link in the footer is one of the others.' }],
  },
  {
    id: 2,
    slug: 'the-method-comes-too',
    title: 'The method comes too',
    date: '2024-10-09',
    tag: 'links',
    summary: 'A route is a URL and a verb. Keep them together.',
    body: 'request() returns both, ready for fetch or Inertia. form() returns the attributes of an HTML form, and spoofs the methods that a form cannot send.',
    comments: [{ id: 6, text: 'Both are printed on every post’s page.' }],
  },
  {
    id: 1,
    slug: 'leave-it-out',
    title: 'Leave it out',
    date: '2024-04-15',
    tag: 'links',
    summary: 'Optional parameters and defaults keep calls short.',
    body: 'The archive takes a year or does without. The About page needs a locale, but its link names none, because a default fills it in.',
    comments: [{ id: 5, text: 'Switch the language and look at that link again.' }],
  },
];

export const latestPosts = posts.slice(0, 3);

export const tags = [...new Set(posts.map((post) => post.tag))].sort();

export const years = [...new Set(posts.map((post) => post.date.slice(0, 4)))];

export function findPost(slug: string | undefined): Post | undefined {
  return posts.find((post) => post.slug === slug);
}

/** The next older post. After the oldest comes the newest. */
export function nextPost(post: Post): Post {
  return posts[(posts.findIndex(({ id }) => id === post.id) + 1) % posts.length]!;
}

export function findComment(post: Post | undefined, id: string | undefined): Comment | undefined {
  return post?.comments.find((comment) => String(comment.id) === id);
}

/** The posts of one year, or of all years. */
export function postsOfYear(year: string | undefined): Post[] {
  return posts.filter((post) => post.date.startsWith(year ?? ''));
}

export function formatDate(date: string): string {
  return new Date(date).toLocaleDateString('en', { dateStyle: 'long', timeZone: 'UTC' });
}
