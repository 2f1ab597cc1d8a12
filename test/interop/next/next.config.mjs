export default {
  env: { SHOP_NAME: 'Greenhouse' },
  sassOptions: { includePaths: ['webpack/styles'], additionalData: '@use "colors" as *;' },
};
