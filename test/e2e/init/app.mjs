/** An app whose components each need something from around them. */
export const APP = {
  '.gitignore': 'node_modules\r\ndist',
  'package.json':
    '{\r\n\t"type": "module",\r\n\t"dependencies": { "react": "*" },\r\n\t"scripts": {\r\n\t\t"stories:build": "mine"\r\n\t}\r\n}\r\n',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      ...{ strict: true, noEmit: true, skipLibCheck: true, noUnusedLocals: true, jsx: 'react-jsx' },
      ...{ module: 'preserve', verbatimModuleSyntax: true, types: ['vite/client'] },
      paths: {
        '@/*': ['./src/*'],
        'previewkit/react': ['../../dist/frameworks/react/index.d.ts'],
        'previewkit/test': ['../../dist/stories/test-api/index.d.ts'],
      },
    },
    include: ['src', '.storybook/*'],
  }),
  'vite.config.js': "export default { resolve: { alias: { '@': import.meta.dirname + '/src' } } };",
  'index.html': `<link rel=stylesheet href="/font.css"><body class="app">
    <div id="root"></div><!-- <div id="old"></div> --><div id="toasts"></div>
    <script type="module" src="/src/start.tsx"></script>`,
  'public/font.css': 'body { word-spacing: 3px }',
  'src/app.css': '.app { letter-spacing: 2px }',
  'src/start.tsx': `import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import '@/app.css';
    import App from './app';
    import { Shop } from './contexts';
    type Settings = { name: string };
    const settings: Settings = { name: 'north' };
    createRoot(document.getElementById('root')!).render(
      <StrictMode><Shop.Provider value={settings.name}><App /></Shop.Provider></StrictMode>,
    );`,
  'src/contexts.tsx': `import { type Context, createContext, useContext } from 'react';
    export const Shop = createContext('');
    export const Theme = createContext('');
    export function useNeeded(context: Context<string>) {
      if (!useContext(context)) throw new Error('A provider is missing');
      return useContext(context);
    }`,
  'src/app.tsx': `import type { ReactNode } from 'react';
    import { Shop, Theme, useNeeded } from '@/contexts';
    import { Page } from './page';
    const SignedIn = ({ children }: { children: ReactNode }) => localStorage.getItem('token') && <>{children}</>;
    export default function App() {
      const theme = useNeeded(Shop) + '-dark';
      return <Theme.Provider value={theme}><SignedIn><Page /></SignedIn></Theme.Provider>;
    }`,
  'src/page.tsx': `import { createPortal } from 'react-dom';
    import { Theme, useNeeded } from '@/contexts';
    export const Page = () => <h1>{useNeeded(Theme)}</h1>;
    export const Toast = () => createPortal(<p />, document.getElementById('toasts')!);
    export const save = (id: string) => fetch(\`/api/plants/\${id}?a=1\`, { method: 'put' });`,
  'src/badge.tsx': `interface Props { label: string; tone: 'good' | 'bad'; size?: number; onClose(): void }
    export const Badge = ({ label, tone }: Props) => <b className={tone}>{label}</b>;`,
};
