export default function LateChild({ message }) {
  if (message) throw new Error(message);
  return <p>Late</p>;
}
