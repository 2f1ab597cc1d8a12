import { mount } from 'previewkit';
import { buildPage } from './page.js';

buildPage();
mount({ addons: ['measure'], panel: false, globals: { measureEnabled: true } });
