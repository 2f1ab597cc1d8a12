import '../src/page.css';

export default { parameters: { a11y: { test: 'error' } } };
