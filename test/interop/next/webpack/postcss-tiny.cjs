module.exports = ({ size }) => ({
  postcssPlugin: 'tiny',
  Declaration(declaration) {
    if (declaration.value === 'tiny') declaration.value = size;
  },
});
module.exports.postcss = true;
