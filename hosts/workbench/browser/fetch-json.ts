export async function fetchJson<Value>(file: string): Promise<Value> {
  const response = await fetch(encodeURI(file));
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${file}.`);
  return response.json();
}
