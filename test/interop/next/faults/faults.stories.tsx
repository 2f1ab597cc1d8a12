import { notFound, redirect } from 'next/navigation';

export default { parameters: { nextjs: { appDirectory: true } } };

function fail(place: string): never {
  throw new Error(`fault in ${place}`);
}

export const NotFound = { render: () => notFound() };

export const InAction = {
  render: () => (
    <form action={() => fail('action')}>
      <button type="submit">Send</button>
    </form>
  ),
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button')),
};

export const InRouter = {
  parameters: { nextjs: { router: { push: () => fail('router'), replace: () => fail('router') } } },
  render: () => redirect('/away'),
};

export const Sound = { render: () => <p>Sound</p> };
