import '../panels.jsx';
