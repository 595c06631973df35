export const dynamicParams = false;

export const generateStaticParams = () => [{ locale: 'en' }];

export default function AboutPage() {
  return <h1>About this blog</h1>;
}
