/** Any JavaScript file may hold JSX. In a `.ts` file, `<T>value` is a type assertion instead. */
export const getLanguage = (file: string): 'tsx' | 'ts' | 'jsx' =>
  file.endsWith('.tsx') ? 'tsx' : /\.[cm]?ts$/.test(file) ? 'ts' : 'jsx';
