if (process.env.NODE_ENV === 'development') {
  import('previewkit').then(({ mount }) => mount());
}
