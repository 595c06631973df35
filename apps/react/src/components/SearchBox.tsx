import { useEffect, useState } from 'react';

interface Props {
  value: string;
  onChange: (text: string) => void;
}

export function SearchBox({ value, onChange }: Props) {
  // React moves the caret unless an input's state is set during its event, and the URL reports back later.
  const [text, setText] = useState(value);
  useEffect(() => setText(value), [value]);

  return (
    <input
      type="search"
      aria-label="Search"
      placeholder="Search"
      value={text}
      onChange={({ target }) => {
        setText(target.value);
        onChange(target.value);
      }}
    />
  );
}
