import { createFileRoute, useNavigate } from '@tanstack/react-router';
import { signIn } from '../server/functions.ts';

export const Route = createFileRoute('/sign-in')({ component: SignIn });

function SignIn() {
  const navigate = useNavigate();
  return (
    <section className="card stack">
      <h1>Members only</h1>
      <button
        type="button"
        className="button"
        onClick={() => signIn().then(() => navigate({ to: '/' }))}
      >
        Sign in as a guest
      </button>
    </section>
  );
}
