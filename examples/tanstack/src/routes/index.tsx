import { useSuspenseQuery } from '@tanstack/react-query';
import { createFileRoute, Link } from '@tanstack/react-router';
import { plantsQuery } from '../plants-query.ts';

export const Route = createFileRoute('/')({
  validateSearch: (search): { light?: string } => ({ light: search.light as string | undefined }),
  loader: ({ context }) => context.queryClient.ensureQueryData(plantsQuery),
  component: PlantList,
});

function PlantList() {
  const { light } = Route.useSearch();
  const { data: plants } = useSuspenseQuery(plantsQuery);
  return (
    <section className="card stack">
      <h1>{light ? `Plants for ${light.toLowerCase()}` : 'All plants'}</h1>
      {plants
        .filter((plant) => !light || plant.light === light)
        .map(({ id, name }) => (
          <Link key={id} to="/plants/$plantId" params={{ plantId: id }}>
            {name}
          </Link>
        ))}
    </section>
  );
}
