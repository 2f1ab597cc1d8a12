export default function LazyNote() {
  return <p>Loaded late</p>;
}
