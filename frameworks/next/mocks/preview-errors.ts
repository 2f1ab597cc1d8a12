/** The one error of Storybook's that the plugin's mocks import. */
export class NextjsRouterMocksNotAvailable extends Error {
  constructor({ importType }: { importType: string }) {
    super(
      `previewkit: this story has no router of ${importType} yet. Ask for it in \`beforeEach\` or \`play\`. \`parameters.nextjs.appDirectory\` says which router a story has.`,
    );
  }
}
