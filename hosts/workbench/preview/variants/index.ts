export { offerArgs } from './offer-args.ts';
export { startVariant } from './start-variant.ts';
