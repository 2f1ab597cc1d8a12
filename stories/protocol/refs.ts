/** Another Storybook or workbench whose stories this one lists: an entry of `refs` in `main.*`. */
export interface RefConfig {
  /** In small letters. The address of one of its stories has `ID_` before the story's own id. */
  id: string;
  title: string;
  /** Of its folder, with no slash at the end. It may be relative to the workbench's page. */
  url: string;
  /** For a ref that a package declares, that package's version. @default none */
  version?: string;
  /** Whether its rows show from the start. @default true */
  expanded?: boolean;
}
