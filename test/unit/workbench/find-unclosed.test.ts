// @vitest-environment node
import { expect, test } from 'vitest';
import { findUnclosed } from '../../../server/project/find-unclosed.ts';

const BEFORE = '<meta name="a">\n<style>\n</style>\n';

test.each([
  ['<!-- fonts\n<link rel="x">', '<!--'],
  ['<script>\nrun()', '<script>'],
  ['<script src="a.js" />', '<script>'],
  ['<style>\nb {}', '<style>'],
  ['<textarea>', '<textarea>'],
  ['<title>Shop', '<title>'],
  ['<noscript>', '<noscript>'],
  ['<iframe src="a">', '<iframe>'],
  ['<template><p>', '<template>'],
  ['<select>', '<select>'],
  ['<div hidden>\n<p>', '<div>'],
  ['<link href="a.css>\n', 'a tag or a quote'],
  ['<link href="a.css"', 'a tag or a quote'],
])('%j would swallow the page', (html, what) => {
  expect(findUnclosed(BEFORE + html)).toEqual({ what, line: 4 });
});

test.each([
  '<!-- <script> -->',
  '<script>const open = "<!-- <style>";</script>',
  '<svg><symbol id="a"><path/></symbol></svg><template><p></template>',
  '<div class="around-the-story">',
  '<div hidden></div><p>a < b',
  '</head><body class="dark"></body></html>',
])('%j is sound', (html) => {
  expect(findUnclosed(BEFORE + html)).toBeUndefined();
});
