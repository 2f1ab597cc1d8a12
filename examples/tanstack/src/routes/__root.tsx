import type { QueryClient } from '@tanstack/react-query';
import {
  createRootRouteWithContext,
  HeadContent,
  Link,
  Outlet,
  Scripts,
} from '@tanstack/react-router';
import '../app.css';

export const Route = createRootRouteWithContext<{ queryClient: QueryClient }>()({
  shellComponent: ({ children }) => (
    <html lang="en">
      <head>
        <HeadContent />
      </head>
      <body>
        {children}
        <Scripts />
      </body>
    </html>
  ),
  component: () => (
    <div className="shop stack">
      <nav>
        <Link to="/">Greenhouse</Link>
      </nav>
      <main>
        <Outlet />
      </main>
    </div>
  ),
});
