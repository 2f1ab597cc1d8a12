import { useState } from 'react';

export function Counter({ label = 'Count', handlers }) {
  const [count, setCount] = useState(0);
  const onClick = () => {
    setCount(count + 1);
    handlers?.onClick();
  };
  return (
    <button type="button" onClick={onClick}>
      {label} {count}
    </button>
  );
}
