export default function HomePage() {
  return <h1>Call your routes by name</h1>;
}
