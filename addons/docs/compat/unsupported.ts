// The rest of Storybook's exports. Without them, one import in a preview file would stop every story.

const unsupported = (name: string) => (): never => {
  throw new Error(`previewkit: ${name} of Storybook's blocks is not supported.`);
};

export const AddContext = unsupported('AddContext');
export const BooleanControl = unsupported('BooleanControl');
export const ColorControl = unsupported('ColorControl');
export const DateControl = unsupported('DateControl');
export const Docs = unsupported('Docs');
export const DocsRenderer = unsupported('DocsRenderer');
export const ExternalDocs = unsupported('ExternalDocs');
export const ExternalDocsContainer = unsupported('ExternalDocsContainer');
export const FilesControl = unsupported('FilesControl');
export const NumberControl = unsupported('NumberControl');
export const ObjectControl = unsupported('ObjectControl');
export const OptionsControl = unsupported('OptionsControl');
export const RangeControl = unsupported('RangeControl');
export const SourceContainer = unsupported('SourceContainer');
export const SourceContext = unsupported('SourceContext');
export const TableOfContents = unsupported('TableOfContents');
export const TextControl = unsupported('TextControl');
export const getStoryId = unsupported('getStoryId');
export const getStoryProps = unsupported('getStoryProps');
export const useSourceProps = unsupported('useSourceProps');
