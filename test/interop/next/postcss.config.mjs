export default { plugins: [['./webpack/postcss-tiny.cjs', { size: '3px' }]] };
