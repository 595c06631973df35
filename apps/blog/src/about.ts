import type { Locale } from './locale';

export const about: Record<Locale, { title: string; paragraphs: string[] }> = {
  en: {
    title: 'About this blog',
    paragraphs: [
      'Every link here is built from a Laravel route table, and every highlight comes from current().',
      'The language switch calls configure() to change the default locale. Watch the About link follow it.',
    ],
  },
  fr: {
    title: 'À propos de ce blog',
    paragraphs: [
      'Chaque lien est construit à partir d’une table de routes Laravel, et current() désigne celui qui est actif.',
      'Le sélecteur de langue appelle configure() pour changer la langue par défaut. Le lien About suit.',
    ],
  },
};
