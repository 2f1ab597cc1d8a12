import { Boundary } from '../src/parts.jsx';

export default {
  decorators: [
    (Story, { parameters }) =>
      parameters.inAppBoundary ? (
        <Boundary>
          <Story />
        </Boundary>
      ) : (
        <Story />
      ),
  ],
};
