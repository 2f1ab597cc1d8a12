export interface Plant {
  id: string;
  name: string;
  care: string;
  price: number;
  stock: number;
  hue: number;
}

export const PLANTS: Plant[] = [
  { id: 'fern', name: 'Boston fern', care: 'Shade, moist soil', price: 18, stock: 12, hue: 140 },
  { id: 'aloe', name: 'Aloe vera', care: 'Full sun, little water', price: 12, stock: 30, hue: 175 },
  {
    id: 'calathea',
    name: 'Calathea',
    care: 'Soft light, humid air',
    price: 26,
    stock: 0,
    hue: 325,
  },
  { id: 'snake', name: 'Snake plant', care: 'Any light, dry soil', price: 22, stock: 7, hue: 85 },
];
