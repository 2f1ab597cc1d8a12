import { addons } from 'previewkit/manager-api';
import setup from '../addon/manager.tsx';

addons.register('headings', setup);
