export const getGreeting = () => 'Real';
