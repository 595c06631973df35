import { useState } from 'react';
import { useRoute } from 'ziggy-js/react';
import { describeLocation } from '../describe-location';

export default function PageHeading({ title }: { title: string }) {
  const route = useRoute();
  const [firstLocation] = useState(() => describeLocation(route));

  return (
    <>
      <h1>{title}</h1>
      <p>
        First rendered at <code id="first-location">{firstLocation}</code>
      </p>
    </>
  );
}
