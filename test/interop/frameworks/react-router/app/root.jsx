import { useState } from 'react';
import { Scripts } from 'react-router';

export default function Root() {
  const [count, setCount] = useState(0);
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <button type="button" onClick={() => setCount(count + 1)}>
          Count {count}
        </button>
        <Scripts />
      </body>
    </html>
  );
}
