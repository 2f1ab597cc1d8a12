import { mount } from 'previewkit';
import { action } from 'previewkit/actions';
import { HIGHLIGHT } from 'previewkit/highlight';
import { StrictMode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import headings from '../addon/index.ts';
import { PLANTS } from '../components/plants.ts';
import { ProductGrid } from '../components/product-grid.tsx';
import '../components/shop.css';

function App() {
  useEffect(() => {
    const { channel, unmount } = mount({ addons: ['actions', 'highlight', 'measure', headings] });
    channel.emit(HIGHLIGHT, { selectors: ['.sold-out'] });
    return unmount;
  }, []);
  return (
    <main className="shop">
      <ProductGrid title="House plants" plants={PLANTS} onAdd={action('onAdd')} />
    </main>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
