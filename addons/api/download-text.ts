/** Safari reads the file's address after the click has returned, so it is kept for this long. */
const KEEP_URL_MS = 10_000;

/** Saves a text as a file, from the page in which the user asked for it. */
export function downloadText(page: Document, name: string, text: string, type: string): void {
  const link = page.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
