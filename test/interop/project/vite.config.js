// What @vitejs/plugin-react would set up in a real project.
export default {
  esbuild: { jsx: 'automatic' },
  optimizeDeps: { include: ['react', 'react-dom', 'react-dom/client', 'react/jsx-dev-runtime'] },
};
