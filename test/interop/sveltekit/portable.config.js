import { sveltekit } from '@sveltejs/kit/vite';
import { svelteTesting } from '@testing-library/svelte/vite';
import sveltekitMocks from 'previewkit/sveltekit/vite';
import { storybookImports } from 'previewkit/vite';

export default {
  plugins: [sveltekit(), svelteTesting(), sveltekitMocks(), storybookImports()],
  test: { environment: 'happy-dom', include: ['src/**/*.check.js'] },
};
