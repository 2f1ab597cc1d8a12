// What only Storybook's own code has. An addon gets Storybook's, and `manager.*` gets these, which
// let it compile and run. Only the panel or tool that calls one fails.

const unsupported = (name: string) =>
  Object.assign(
    (): never => {
      throw new Error(
        `previewkit: ${name} from storybook/manager-api needs Storybook's own manager.`,
      );
    },
    { isStandIn: true },
  );

export const Provider = /* @__PURE__ */ unsupported('Provider');
export const RequestResponseError = /* @__PURE__ */ unsupported('RequestResponseError');
export const experimental_MockUniversalStore = /* @__PURE__ */ unsupported(
  'experimental_MockUniversalStore',
);
export const experimental_UniversalStore = /* @__PURE__ */ unsupported(
  'experimental_UniversalStore',
);
export const experimental_getTestProviderStore = /* @__PURE__ */ unsupported(
  'experimental_getTestProviderStore',
);
export const experimental_requestResponse = /* @__PURE__ */ unsupported(
  'experimental_requestResponse',
);
export const experimental_useTestProviderStore = /* @__PURE__ */ unsupported(
  'experimental_useTestProviderStore',
);
export const experimental_useUniversalStore = /* @__PURE__ */ unsupported(
  'experimental_useUniversalStore',
);
export const getService = /* @__PURE__ */ unsupported('getService');
export const internal_UniversalStore = /* @__PURE__ */ unsupported('internal_UniversalStore');
export const internal_checklistStore = /* @__PURE__ */ unsupported('internal_checklistStore');
export const internal_fullStatusStore = /* @__PURE__ */ unsupported('internal_fullStatusStore');
export const internal_fullTestProviderStore = /* @__PURE__ */ unsupported(
  'internal_fullTestProviderStore',
);
export const internal_universalChecklistStore = /* @__PURE__ */ unsupported(
  'internal_universalChecklistStore',
);
export const internal_universalStatusStore = /* @__PURE__ */ unsupported(
  'internal_universalStatusStore',
);
export const internal_universalTestProviderStore = /* @__PURE__ */ unsupported(
  'internal_universalTestProviderStore',
);
export const internal_useUniversalStore = /* @__PURE__ */ unsupported('internal_useUniversalStore');
export const registerService = /* @__PURE__ */ unsupported('registerService');
export const useServiceCommand = /* @__PURE__ */ unsupported('useServiceCommand');
export const useServiceQuery = /* @__PURE__ */ unsupported('useServiceQuery');
