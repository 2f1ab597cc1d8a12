import classic from '../classic/main.js';

export default { ...classic, features: { highlight: false } };
