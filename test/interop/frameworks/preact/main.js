import { createElement, render } from 'preact';
import { action } from 'previewkit/actions';

action('early')();
render(createElement('h1', {}, 'Preact'), document.getElementById('app'));
