const svg = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="120" height="28"><rect width="120" height="28" rx="6" fill="${fill}"/></svg>`;

/** A project with a brand: a dark sidebar beside light panels, a logo, an icon and a head. */
export const FILES = {
  // As most design systems say. A build must keep `manager.js` all the same.
  'package.json': '{ "type": "module", "sideEffects": false }',
  'brand/logo.svg': svg('#ffd166'),
  'brand/favicon.svg': svg('#b4235a'),
  'brand/head.css':
    '.sidebar-header img { outline-width: 7px; outline-style: dotted; outline-color: transparent }',
  '.storybook/main.js': `export default {
    stories: ['../*.stories.jsx'],
    staticDirs: ['../brand'],
    env: (env) => ({ ...env, STORYBOOK_TEAM: 'growers' }),
    managerHead: (head) => head + '<script>window.fromMain = "$& </body>"</script>',
  };`,
  '.storybook/manager-head.html': `<meta name="team" content="%STORYBOOK_TEAM%">
    <link rel="stylesheet" href="./head.css">
    <style>.sidebar-item[data-selected="true"][data-nodetype=story], .sidebar-item > a { word-spacing: 3px }</style>`,
  '.storybook/manager.js': `import { addons } from 'storybook/manager-api';
    import { create, themes } from 'storybook/theming/create';
    const theme = create({
      base: 'light', brandTitle: 'Plant shop', brandImage: './logo.svg', brandUrl: './about', brandTarget: '_self',
      colorSecondary: '#b4235a', appBg: '#12352b', appContentBg: '#fffdf5', barBg: '#f4ecd0', appPreviewBg: '#fafaf0',
      fontBase: 'Georgia, serif', inputBorderRadius: 11,
    });
    addons.setConfig({
      theme,
      panelPosition: 'right', rightPanelWidth: 333, navSize: 222, selectedPanel: 'storybook/actions/panel',
      toolbar: { eject: { hidden: true }, 'storybook/background': { hidden: true } },
      layoutCustomisations: {
        showSidebar: ({ index, storyId }, shows) => index[storyId].tags.includes('landing') ? false : shows,
      },
    });
    window.goDark = () => addons.setConfig({ theme: { ...themes.dark, brandTitle: '<b onclick="x()">Night</b> shop' } });`,
  'pot.stories.jsx': `export default {
      title: 'Pot', tags: ['autodocs'], args: { label: 'Fern', wet: false },
      render: ({ label }) => <button style={{ width: 100 }}>{label}</button>,
    };
    export const Plain = {};
    export const Quiet = { parameters: { options: { showPanel: false }, toolbar: { zoom: { hidden: true }, eject: { hidden: false } } } };
    export const Landing = { tags: ['landing'] };
    export const Sized = { parameters: { viewport: { options: { s: { name: 'S', styles: { width: '200px', height: '150px' } } } } } };`,
  'seed.stories.jsx': `export default {
      title: 'Seed', tags: ['autodocs'], args: { label: 'Bean' }, render: ({ label }) => <button>{label}</button>,
      parameters: { docs: { theme: { base: 'light', appContentBg: '#201030', textColor: 'oklch(1 0 0)', inputBg: 'bleu', fontBase: 'Courier' } } },
    };
    export const Plain = {};`,
};
