import type { Decorator } from 'previewkit/react';
import '../../components/shop.css';

/** Puts a story on the shop's page. */
export const withShop: Decorator = (Story) => (
  <main className="shop">
    <Story />
  </main>
);
