/** What the panel says before the first call. */
export const EmptyPanel = () => (
  <div className="pk-empty">
    <strong>No actions yet</strong>
    <p>Use an action as a callback, and each of its calls shows here.</p>
    <pre>
      <span className="pka-keyword">import</span> {'{ action } '}
      <span className="pka-keyword">from</span>{' '}
      <span className="pka-string">'previewkit/actions'</span>
      {';\n'}
      <span className="pka-keyword">const</span> onClick = <span className="pka-type">action</span>(
      <span className="pka-string">'clicked'</span>);
    </pre>
  </div>
);
