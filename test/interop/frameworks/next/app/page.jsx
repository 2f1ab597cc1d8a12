'use client';
import { useState } from 'react';

export default function Page() {
  const [count, setCount] = useState(0);
  function onClick(event) {
    setCount(count + 1);
    if (process.env.NODE_ENV === 'development') {
      import('previewkit/actions').then(({ action }) => action('clicked')(event.target.localName));
    }
  }
  return (
    <button type="button" onClick={onClick}>
      Count {count}
    </button>
  );
}
