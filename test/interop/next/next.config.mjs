import { fileURLToPath } from 'node:url';

process.env.NEXT_FONT_GOOGLE_MOCKED_RESPONSES = fileURLToPath(
  new URL('google-fonts.cjs', import.meta.url),
);

export default {
  env: { SHOP_NAME: 'Greenhouse' },
  sassOptions: { includePaths: ['webpack/styles'], additionalData: '@use "colors" as *;' },
};
