import './button.css';

const SKETCH = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="120" height="40"><rect width="120" height="40" rx="8" fill="teal"/></svg>',
)}`;

export default {
  title: 'Button',
  render: (_args, { globals }) => (
    <button type="button" className="button">
      {globals.locale === 'fr' ? 'Envoyer' : 'Send'}
    </button>
  ),
};

export const Plain = { parameters: { design: { type: 'image', url: SKETCH } } };

export const Tagged = { tags: ['deprecated'] };
