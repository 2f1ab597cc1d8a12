import next from 'previewkit/next/vite';
import { storybookImports } from 'previewkit/vite';

export default {
  plugins: [next(), storybookImports()],
  test: { environment: 'happy-dom', include: ['portable.check.jsx'] },
};
