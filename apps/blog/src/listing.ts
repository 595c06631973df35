import { posts, type Post } from './posts';

const POSTS_PER_PAGE = 3;

export interface Listing {
  search: string;
  tag: string;
  page: number;
  pages: number[];
  posts: Post[];
}

/** The posts that a query asks for. Anyone can edit a URL, so a value of the wrong shape is ignored. */
export function listPosts(query: Record<string, unknown>): Listing {
  const search = textOf(query.search);
  const tag = textOf(query.tag);
  const matches = posts.filter(
    (post) =>
      (!tag || post.tag === tag) &&
      `${post.title} ${post.summary}`.toLowerCase().includes(search.trim().toLowerCase()),
  );

  const pageCount = Math.ceil(matches.length / POSTS_PER_PAGE);
  const page = Math.max(1, Math.min(parseInt(textOf(query.page)) || 1, pageCount));

  return {
    search,
    tag,
    page,
    pages: Array.from({ length: pageCount }, (_, index) => index + 1),
    posts: matches.slice((page - 1) * POSTS_PER_PAGE, page * POSTS_PER_PAGE),
  };
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
