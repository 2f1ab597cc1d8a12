import { createFileRoute, Outlet, redirect } from '@tanstack/react-router';
import { getMember } from '../server/functions.ts';

export const Route = createFileRoute('/_member')({
  async beforeLoad() {
    const member = await getMember();
    if (!member) throw redirect({ to: '/sign-in' });
    return { member };
  },
  component: MemberLayout,
});

function MemberLayout() {
  const { member } = Route.useRouteContext();
  return (
    <div className="stack">
      <p className="muted">Signed in as {member}</p>
      <Outlet />
    </div>
  );
}
