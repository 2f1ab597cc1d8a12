// Next.js reads the answers of Google Fonts from here, by their address.
module.exports = new Proxy(
  {},
  { get: () => "@font-face { font-family: 'Inter'; src: local('Arial'); }" },
);
