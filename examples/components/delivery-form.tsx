import { Button } from './button.tsx';

export interface DeliveryFormProps {
  street: string;
  onStreetChange?(street: string): void;
  onSubmit?(data: FormData): void;
}

export const DeliveryForm = ({ street, onStreetChange, onSubmit }: DeliveryFormProps) => (
  <form
    className="card form stack"
    onSubmit={(event) => {
      event.preventDefault();
      onSubmit?.(new FormData(event.currentTarget));
    }}
  >
    <div>
      <h1>Delivery</h1>
      <p className="muted">Plants travel upright, in one to three days.</p>
    </div>
    <label className="field">
      Street
      <input
        name="street"
        value={street}
        onChange={(event) => onStreetChange?.(event.target.value)}
      />
    </label>
    <label className="field">
      Speed
      <select name="speed">
        <option value="standard">Standard, free</option>
        <option value="morning">Morning, €6</option>
      </select>
    </label>
    <label className="check">
      <input type="checkbox" name="gift" /> Wrap it as a gift
    </label>
    <div className="row end">
      <Button type="submit" tone="primary">
        Place order
      </Button>
    </div>
  </form>
);
