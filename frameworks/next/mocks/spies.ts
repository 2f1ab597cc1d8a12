import type { Mock, Procedure } from '@vitest/spy';

/** A module or an object, with a spy in the place of each function. */
export type Spies<Real> = {
  [Name in keyof Real]: NonNullable<Real[Name]> extends Procedure
    ? Mock<NonNullable<Real[Name]>>
    : Real[Name];
};
