export const NoOptions = () => (
  <p className="pkt-note">
    This control needs <code>options</code> in its entry of <code>argTypes</code>.
  </p>
);
