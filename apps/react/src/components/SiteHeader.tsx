import { activeLocale, ariaCurrent, locales, switchLocale, traceRender } from '@ziggy/blog';
import { Link, useNavigate, useParams } from 'react-router';
import { useRoute } from 'ziggy-js/react';

export function SiteHeader() {
  const route = useRoute();
  const navigate = useNavigate();
  traceRender('menu', route, useParams());

  return (
    <header className="masthead">
      <Link className="brand" to={route('home')}>
        Named Routes <small>React</small>
      </Link>
      <nav className="pills" aria-label="Main">
        <Link to={route('home')} aria-current={ariaCurrent(route.current('home'))}>
          Home
        </Link>
        <Link to={route('posts.index')} aria-current={ariaCurrent(route.current('posts.*'))}>
          Posts
        </Link>
        <Link to={route('archive')} aria-current={ariaCurrent(route.current('archive'))}>
          Archive
        </Link>
        <Link to={route('about')} aria-current={ariaCurrent(route.current('about'))}>
          About
        </Link>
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
