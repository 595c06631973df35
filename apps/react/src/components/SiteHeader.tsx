import { activeLocale, locales, switchLocale, withTo } from '@ziggy/blog';
import { Link, useNavigate } from 'react-router';
import { useRoute } from 'ziggy-js/react';

export function SiteHeader() {
  const route = useRoute();
  const navigate = useNavigate();

  return (
    <header className="masthead">
      <Link className="brand" to={route('home')}>
        Named Routes <small>React</small>
      </Link>
      <nav className="pills" aria-label="Main">
        <Link {...withTo(route.link('home'))}>Home</Link>
        <Link {...withTo(route.link('posts.index', undefined, { section: 'posts.*' }))}>Posts</Link>
        <Link {...withTo(route.link('archive'))}>Archive</Link>
        <Link {...withTo(route.link('about'))}>About</Link>
      </nav>
      <div className="pills" role="group" aria-label="Language">
        {locales.map((locale) => (
          <button
            key={locale}
            aria-pressed={locale === activeLocale(route)}
            onClick={() => switchLocale(route, locale, navigate)}
          >
            {locale.toUpperCase()}
          </button>
        ))}
      </div>
    </header>
  );
}
