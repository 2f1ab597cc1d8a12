import { createFileRoute, notFound, useRouter } from '@tanstack/react-router';
import { listPlants, waterPlant } from '../../server/functions.ts';

export const Route = createFileRoute('/_member/plants/$plantId')({
  async loader({ params }) {
    const plant = (await listPlants()).find(({ id }) => id === params.plantId);
    if (!plant) throw notFound();
    return plant;
  },
  component: PlantPage,
  notFoundComponent: () => <h1>We do not grow that plant</h1>,
});

function PlantPage() {
  const { id, name, light, waterings } = Route.useLoaderData();
  const router = useRouter();
  const water = () => waterPlant({ data: id }).then(() => router.invalidate());
  return (
    <section className="card stack">
      <h1>{name}</h1>
      <p className="muted">
        {light}, watered {waterings} times
      </p>
      <button type="button" className="button" onClick={water}>
        Water it
      </button>
    </section>
  );
}
