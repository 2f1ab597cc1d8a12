export default { initialGlobals: { locale: 'nl' } };
