import { definePreview } from '@storybook/react-vite';
import previewkit from 'previewkit/storybook';

export default definePreview({ addons: [previewkit(), previewkit()] });
