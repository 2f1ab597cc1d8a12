export * from 'next/link.js';
export { default, default as Link } from 'next/link.js';
