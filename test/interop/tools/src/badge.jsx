import './badge.css';

export const Badge = ({ label, className = '' }) => (
  <div className={`badge calm ${className}`}>{label}</div>
);
