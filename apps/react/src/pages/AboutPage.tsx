import { about, activeLocale } from '@ziggy/blog';
import { useRoute } from 'ziggy-js/react';

export function AboutPage() {
  const locale = activeLocale(useRoute());

  return (
    <article lang={locale}>
      <h1>{about[locale].title}</h1>
      {about[locale].paragraphs.map((paragraph) => (
        <p key={paragraph} className="prose">
          {paragraph}
        </p>
      ))}
    </article>
  );
}
