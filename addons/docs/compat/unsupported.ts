// The rest of Storybook's exports. Without them, one import in a preview file would stop every story.
import { defineBlock } from '../blocks/define-block.tsx';

const unsupported = (name: string) => (): never => {
  throw new Error(`previewkit: ${name} of Storybook's blocks is not supported.`);
};

/** The message takes the component's place, and the rest of the page shows. */
const unsupportedBlock = (name: string) => defineBlock(name, unsupported(name));

export const BooleanControl = unsupportedBlock('BooleanControl');
export const ColorControl = unsupportedBlock('ColorControl');
export const DateControl = unsupportedBlock('DateControl');
export const Docs = unsupportedBlock('Docs');
export const ExternalDocs = unsupportedBlock('ExternalDocs');
export const ExternalDocsContainer = unsupportedBlock('ExternalDocsContainer');
export const FilesControl = unsupportedBlock('FilesControl');
export const NumberControl = unsupportedBlock('NumberControl');
export const ObjectControl = unsupportedBlock('ObjectControl');
export const OptionsControl = unsupportedBlock('OptionsControl');
export const RangeControl = unsupportedBlock('RangeControl');
export const TextControl = unsupportedBlock('TextControl');

export const DocsRenderer = unsupported('DocsRenderer');
export const SourceContext = unsupported('SourceContext');
export const argsHash = unsupported('argsHash');
export const assertIsFn = unsupported('assertIsFn');
export const format = unsupported('format');
export const formatDate = unsupported('formatDate');
export const formatTime = unsupported('formatTime');
export const getStoryProps = unsupported('getStoryProps');
export const normalizeOptions = unsupported('normalizeOptions');
export const parse = unsupported('parse');
export const parseDate = unsupported('parseDate');
export const parseTime = unsupported('parseTime');
export const useSourceProps = unsupported('useSourceProps');
