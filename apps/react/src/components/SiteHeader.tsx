import { activeLocale, ariaCurrent, locales, switchLocale } from '@ziggy/blog';
import { useRoute } from 'ziggy-js/react';

export function SiteHeader() {
  const route = useRoute();

  return (
    <header className="masthead">
      <a className="brand" href={route('home')}>
        Named Routes <small>React</small>
      </a>
      <nav className="pills" aria-label="Main">
        <a href={route('home')} aria-current={ariaCurrent(route.current('home'))}>
          Home
        </a>
        <a href={route('posts.index')} aria-current={ariaCurrent(route.current('posts.*'))}>
          Posts
        </a>
        <a href={route('archive')} aria-current={ariaCurrent(route.current('archive'))}>
          Archive
        </a>
        <a href={route('about')} aria-current={ariaCurrent(route.current('about'))}>
          About
        </a>
      </nav>
      <div className="pills" role="group" aria-label="Language">
        {locales.map((locale) => (
          <button
            key={locale}
            aria-pressed={locale === activeLocale(route)}
            onClick={() => switchLocale(route, locale)}
          >
            {locale.toUpperCase()}
          </button>
        ))}
      </div>
    </header>
  );
}
