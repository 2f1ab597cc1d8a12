/** A text file that Vite compiles into a module. */
export const SOURCE_FILE = /\.([cm]?[jt]sx?|vue|svelte|json|css|s[ac]ss|less|mdx)$/;
