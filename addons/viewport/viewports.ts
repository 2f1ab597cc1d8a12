import type { Viewport, ViewportMap, ViewportType } from './types.ts';

const device = (type: ViewportType) => (name: string, width: number, height: number) => ({
  name,
  styles: { width: `${width}px`, height: `${height}px` },
  type,
});
const phone = device('mobile');
const tablet = device('tablet');

/** Two phones, a tablet and a desktop. */
export const MINIMAL_VIEWPORTS = {
  mobile1: phone('Small mobile', 320, 568),
  mobile2: phone('Large mobile', 414, 896),
  tablet: tablet('Tablet', 834, 1112),
  desktop: device('desktop')('Desktop', 1280, 1024),
} satisfies ViewportMap;

/** Phones and tablets by model, under the keys that stories written for Storybook use. */
export const INITIAL_VIEWPORTS = {
  iphone5: phone('iPhone 5', 320, 568),
  iphone6: phone('iPhone 6', 375, 667),
  iphone6p: phone('iPhone 6 Plus', 414, 736),
  iphone8p: phone('iPhone 8 Plus', 414, 736),
  iphonex: phone('iPhone X', 375, 812),
  iphonexr: phone('iPhone XR', 414, 896),
  iphonexsmax: phone('iPhone XS Max', 414, 896),
  iphonese2: phone('iPhone SE (2nd generation)', 375, 667),
  iphone12mini: phone('iPhone 12 mini', 375, 812),
  iphone12: phone('iPhone 12', 390, 844),
  iphone12promax: phone('iPhone 12 Pro Max', 428, 926),
  iphoneSE3: phone('iPhone SE 3rd generation', 375, 667),
  iphone13: phone('iPhone 13', 390, 844),
  iphone13pro: phone('iPhone 13 Pro', 390, 844),
  iphone13promax: phone('iPhone 13 Pro Max', 428, 926),
  iphone14: phone('iPhone 14', 390, 844),
  iphone14pro: phone('iPhone 14 Pro', 393, 852),
  iphone14promax: phone('iPhone 14 Pro Max', 430, 932),
  ipad: tablet('iPad', 768, 1024),
  ipad10p: tablet('iPad Pro 10.5-in', 834, 1112),
  ipad11p: tablet('iPad Pro 11-in', 834, 1194),
  ipad12p: tablet('iPad Pro 12.9-in', 1024, 1366),
  galaxys5: phone('Galaxy S5', 360, 640),
  galaxys9: phone('Galaxy S9', 360, 740),
  nexus5x: phone('Nexus 5X', 412, 660),
  nexus6p: phone('Nexus 6P', 412, 732),
  pixel: phone('Pixel', 540, 960),
  pixelxl: phone('Pixel XL', 720, 1280),
} satisfies ViewportMap;

/** All the room there is, for a project that lists it among its own viewports. */
export const responsiveViewport: Viewport = {
  name: 'Responsive',
  styles: { width: '100%', height: '100%' },
  type: 'desktop',
};
